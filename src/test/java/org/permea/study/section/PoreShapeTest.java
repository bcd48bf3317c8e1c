package org.permea.study.section;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.permea.Fixtures.assertRelative;
import static org.permea.Fixtures.mask;

import java.util.List;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.permea.Family;
import org.permea.GrainPack;
import org.permea.core.Progress;
import org.permea.image.Mask;
import org.permea.image.Morphology;
import org.permea.image.PoreGrid;
import org.permea.image.RandomMedia;
import org.permea.image.Shape;

/** The measures of shape, and the warnings that rest on the tiles. */
class PoreShapeTest {
    private static final Shape SQUARE = new Shape(400, 400, 1);
    private static final Mask DISCS = RandomMedia.spheres(SQUARE, 8, 0.2, 1, Progress.NONE);

    private static boolean isPore(Mask pores, int x, int y) {
        return pores.runAt(x, y, 0) >= 0;
    }

    /** From the centre of the nearest cell of a square lattice. */
    private static double distance(int x, int y, int cell) {
        return Math.hypot(x % cell - cell / 2 + 0.3, y % cell - cell / 2 + 0.4);
    }

    /** With a correlation length of 3. */
    private static TileSums sums(PoreGrid grid) {
        return TileStatistics.of(List.of(grid), 3, 1, Progress.NONE).whole();
    }

    private static double eulerDensity(PoreGrid grid) {
        TileSums sums = sums(grid);
        return sums.shape().eulerNumber() * sums.porosity() / 9;
    }

    private static PoreGrid grid(Mask.Rule isPore) {
        return PoreGrid.of(mask(SQUARE, isPore));
    }

    private static Estimate estimate(List<PoreGrid> sections) {
        Morphology morphology = SectionStudy.measure(sections, Progress.NONE);
        TileStatistics tiles = TileStatistics.of(sections, morphology.halfLength(), 1, Progress.NONE);
        return Estimate.of(morphology, tiles, 0, OptionalDouble.empty(), SectionRegression.FITTED);
    }

    private static List<String> warnings(Mask.Rule isPore) {
        List<PoreGrid> sections = List.of(grid(isPore));
        Morphology morphology = SectionStudy.measure(sections, Progress.NONE);
        TileStatistics tiles = TileStatistics.of(sections, morphology.halfLength(), 1, Progress.NONE);
        double normalFlow = estimate(sections).normalFlow();
        Estimate estimate =
                Estimate.of(morphology, tiles, normalFlow, OptionalDouble.empty(), SectionRegression.FITTED);
        return SectionChecks.of(sections, morphology, tiles, estimate).codes();
    }

    private static List<PoreGrid> slices(Mask pores) {
        Shape plane = new Shape(pores.shape().nx(), pores.shape().ny(), 1);
        return IntStream.range(0, pores.shape().nz() / 8)
                .mapToObj(i -> PoreGrid.of(mask(plane, (x, y, z) -> pores.runAt(x, y, 8 * i) >= 0)))
                .toList();
    }

    @Test
    void bubblesCountUpAndGrainsDownWhereverTheFrameCutsThem() {
        PoreGrid bubbles = grid((x, y, z) -> distance(x, y, 40) < 12);
        PoreGrid grains = grid((x, y, z) -> distance(x, y, 40) > 12);
        assertRelative(1 / 1600.0, eulerDensity(bubbles), 0.01);
        assertRelative(-1 / 1600.0, eulerDensity(grains), 0.01);
        assertRelative(1 / 1600.0, eulerDensity(grid((x, y, z) -> distance(x + 20, y + 20, 40) < 12)), 0.02);
        PoreGrid half = new PoreGrid(SQUARE, (x, y, z) -> x > 220 ? PoreGrid.LEFT_OUT : bubbles.at(x, y, 0));
        assertRelative(1 / 1600.0, eulerDensity(half), 0.02);
        assertTrue(sums(bubbles).shape().grainConvexity() < 0.5);
        assertTrue(sums(grains).shape().grainConvexity() > 0.5);
    }

    @Test
    void theDispersionIsThatOfTubesOfTwoSizes() {
        assertEquals(0, sums(grid((x, y, z) -> distance(x, y, 40) < 12)).shape().dispersion(), 1e-3);
        // Radii of 2 and 1 have 0.8 and 0.2 of the area, and mean flows of 4 and 1.
        PoreGrid mixed = grid((x, y, z) -> distance(x, y, 50) < (x < 200 ? 22 : 11));
        assertEquals(Math.log(3.4) - 0.8 * Math.log(4), sums(mixed).shape().dispersion(), 0.005);
    }

    @Test
    void specksAndMagnificationChangeTheEstimateLittle() {
        Estimate clean = estimate(List.of(PoreGrid.of(DISCS)));
        Random random = new Random(1);
        Estimate specked = estimate(List.of(grid((x, y, z) -> isPore(DISCS, x, y) || random.nextDouble() < 0.002)));
        assertRelative(clean.shape().eulerNumber(), specked.shape().eulerNumber(), 0.05);
        assertRelative(clean.normalFlow(), specked.normalFlow(), 0.15);
        Mask fine = RandomMedia.spheres(new Shape(1200, 1200, 1), 24, 0.2, 1, Progress.NONE);
        Estimate coarse = estimate(List.of(grid((x, y, z) -> isPore(fine, 3 * x + 1, 3 * y + 1))));
        assertRelative(estimate(List.of(PoreGrid.of(fine))).normalFlow(), 9 * coarse.normalFlow(), 0.15);
    }

    /** At this porosity the field is at its percolation threshold, and the pack is far from it. */
    @Test
    void aCompactedPackIsToldFromARandomFieldOfTheSamePorosity() {
        Shape cell = new Shape(96, 96, 96);
        Estimate pack = estimate(slices(GrainPack.COMPACTED.pores(cell, 11, 0.13, 1)));
        Estimate field = estimate(slices(Family.FIELD.pores(cell, 11, 0.13, 1)));
        assertTrue(field.shape().eulerNumber() > 1.5 * pack.shape().eulerNumber());
        assertTrue(pack.shape().grainConvexity() > 1.5 * field.shape().grainConvexity());
        assertTrue(pack.normalFlow() / pack.kozenyCarman() > 3 * field.normalFlow() / field.kozenyCarman());
        assertTrue(field.modelError() > 2 * pack.modelError());
    }

    @Test
    void aWideFieldIsWarnedOfByWhatIsWrongWithIt() {
        assertEquals(List.of(), warnings((x, y, z) -> isPore(DISCS, x, y)));
        List<String> vug = warnings((x, y, z) -> isPore(DISCS, x, y) || Math.hypot(x - 150, y - 150) < 32);
        assertEquals("dominant_pore", vug.get(0));
        assertEquals(
                "uneven_porosity",
                warnings((x, y, z) -> isPore(DISCS, x, y) && (x < 200 || y < 100) && y < 300)
                        .get(0));
        Mask bubbles = RandomMedia.spheres(SQUARE, 6, 0.8, 1, Progress.NONE);
        assertTrue(warnings((x, y, z) -> !isPore(bubbles, x, y)).contains("connectivity_unknown"));
    }

    @Test
    void aSectionWithOnePoreHasAFiniteInterval() {
        Estimate lone = estimate(List.of(grid((x, y, z) -> Math.hypot(x - 50, y - 50) < 20)));
        assertTrue(lone.recommended() > 0 && Double.isFinite(lone.spread()) && lone.spread() > 10, lone.toString());
    }
}
