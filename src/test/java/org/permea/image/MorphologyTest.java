package org.permea.image;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.permea.Fixtures.assertRelative;
import static org.permea.Fixtures.mask;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.permea.core.Progress;

class MorphologyTest {
    private static final double[] CUBES = {1, 1, 1};

    private static Morphology measure(Mask pores, double... edges) {
        return Morphology.of(List.of(PoreGrid.of(pores)), edges, Progress.NONE);
    }

    private static Mask ball(Shape shape, double radius, double depth) {
        return mask(
                shape,
                (x, y, z) -> Math.hypot(
                                Math.hypot(x - shape.nx() / 2.0 + 0.2, y - shape.ny() / 2.0),
                                depth * (z - shape.nz() / 2))
                        < radius);
    }

    /** For overlapping spheres the surface is −3φ ln φ/R, and ln(S/φ²) follows the overlap of two of them. */
    @Test
    void overlappingSpheresHaveTheirKnownSurfaceCorrelationAndChordsAlsoInSections() {
        Mask pores = RandomMedia.spheres(new Shape(128, 128, 128), 8, 0.35, 1, Progress.NONE);
        double porosity = pores.fraction();
        double surface = -3 * porosity * Math.log(porosity) / 8;
        List<PoreGrid> sections = IntStream.range(0, 32)
                .mapToObj(i -> PoreGrid.of(mask(new Shape(128, 128, 1), (x, y, z) -> pores.runAt(x, y, 4 * i) >= 0)))
                .toList();
        for (Morphology found : List.of(measure(pores, CUBES), Morphology.of(sections, CUBES, Progress.NONE))) {
            assertEquals(porosity, found.porosity(), 0.003);
            assertRelative(surface, found.surface(), 0.08);
            assertRelative(4 * porosity / surface, found.poreChords().mean(), 0.08);
            assertTrue(found.anisotropy() < 1.05);
            for (double lag : new double[] {0, 2, 5, 9, 20}) {
                double x = Math.min(2, lag / 8);
                assertEquals(Math.pow(porosity, 1 + 3 * x / 4 - x * x * x / 16), found.correlationAt(lag), 0.005);
            }
        }
    }

    /** Counting the faces of the voxels would give 27 % too much in 2D, and 50 % in 3D. */
    @Test
    void theSurfaceOfARoundPoreIsNotThatOfItsSteps() {
        assertRelative(
                4 / Math.PI * 2 * Math.PI * 30 / 40_000,
                measure(ball(new Shape(200, 200, 1), 30, 1), CUBES).surface(),
                0.015);
        double sphere = 4 * Math.PI * 12 * 12 / Math.pow(100, 3);
        assertRelative(
                sphere, measure(ball(new Shape(100, 100, 100), 12, 1), CUBES).surface(), 0.03);
        assertRelative(
                sphere, measure(ball(new Shape(100, 100, 50), 12, 2), 1, 1, 2).surface(), 0.04);
    }

    @Test
    void whatIsLeftOutCountsAsIfItWereCropped() {
        Mask pores = RandomMedia.spheres(new Shape(90, 60, 1), 5, 0.4, 1, Progress.NONE);
        PoreGrid whole = PoreGrid.of(pores);
        PoreGrid masked = new PoreGrid(pores.shape(), (x, y, z) -> x < 70 ? whole.at(x, y, z) : PoreGrid.LEFT_OUT);
        Morphology found = Morphology.of(List.of(masked), CUBES, Progress.NONE);
        Morphology cropped = measure(mask(new Shape(70, 60, 1), (x, y, z) -> pores.runAt(x, y, z) >= 0), CUBES);
        assertEquals(cropped.porosity(), found.porosity());
        assertEquals(cropped.surface(), found.surface());
        assertArrayEquals(
                cropped.correlations().get(3).values(),
                found.correlations().get(3).values());
        assertArrayEquals(cropped.solidChords().counts(), found.solidChords().counts());
    }

    @Test
    void layersHaveTheirThicknessAsChordsAndNoCorrelationLengthAlongThem() {
        Morphology layers = measure(mask(new Shape(30, 40, 1), (x, y, z) -> y % 10 < 3), 1, 2, 1);
        assertEquals(6, layers.poreChords().mean());
        assertEquals(14, layers.solidChords().mean());
        assertEquals(3 * 30, layers.poreChords().counts()[6]);
        assertEquals(Double.POSITIVE_INFINITY, layers.anisotropy());
    }

    @ParameterizedTest
    @CsvSource({"1", "3", "7"})
    void aSlitIsInTheClassOfItsWidth(int width) {
        Mask slit = new RegularMedia(new Shape(9, 15, 1), Progress.NONE).slit(width);
        PoreSizes sizes = PoreSizes.of(PoreGrid.of(slit), CUBES, Progress.NONE);
        assertEquals(1, sizes.shares()[Arrays.binarySearch(sizes.diameters(), width)]);
    }

    @ParameterizedTest
    @CsvSource({"'120,60', 1", "'64,36,36', 1", "'64,36,18', 2"})
    void poreSizesAreTheDiametersOfBalls(String size, double depth) {
        Shape shape = Shape.parse(size);
        int middle = shape.ny() / 2;
        Mask pores = mask(shape, (x, y, z) -> {
            double off = Math.hypot(y - middle, depth * (z - shape.nz() / 2));
            return Math.hypot(x - 17, off) < 14.7 || Math.hypot(x - 48, off) < 6.2;
        });
        PoreSizes sizes = PoreSizes.of(PoreGrid.of(pores), new double[] {1, 1, depth}, Progress.NONE);
        assertEquals(1, Arrays.stream(sizes.shares()).sum(), 1e-12);
        assertRelative(29.4, sizes.median(), 0.1);
        double small = IntStream.range(0, sizes.shares().length)
                .filter(i -> sizes.diameters()[i] >= 10 && sizes.diameters()[i] <= 12.4)
                .mapToDouble(i -> sizes.shares()[i])
                .sum();
        double ratio = Math.pow(6.2 / 14.7, shape.dimensions());
        assertRelative(ratio / (1 + ratio), small, 0.1);
    }
}
