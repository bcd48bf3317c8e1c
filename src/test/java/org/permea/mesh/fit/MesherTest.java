package org.permea.mesh.fit;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.permea.Fixtures.assertRelative;
import static org.permea.Fixtures.mask;
import static org.permea.Fixtures.noise;
import static org.permea.Fixtures.realSample;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.permea.core.Progress;
import org.permea.core.VoxelSize;
import org.permea.image.Box;
import org.permea.image.Mask;
import org.permea.image.RandomMedia;
import org.permea.image.RegularMedia;
import org.permea.image.Sample;
import org.permea.image.Scan;
import org.permea.image.Segmentation;
import org.permea.image.Shape;
import org.permea.io.read.ImageFiles;
import org.permea.mesh.Measures;
import org.permea.mesh.Mesh;
import org.permea.mesh.PoreMesh;
import org.permea.mesh.Vector;
import org.permea.study.MeshSummary;

class MesherTest {
    private static List<Vector> wallVertices(Mesh mesh) {
        return mesh.boundarySides()
                .filter(side -> mesh.tag(side) == PoreMesh.WALL)
                .flatMap(side -> Arrays.stream(mesh.sideVertices(side)))
                .distinct()
                .mapToObj(vertex -> Measures.position(mesh, vertex))
                .toList();
    }

    private static void assertVolumeAndAngles(PoreMesh pores, Mask voxels) {
        MeshSummary summary = MeshSummary.of(pores);
        assertRelative(voxels.count(), summary.volume(), 0.01);
        assertTrue(summary.leastAngle() >= (voxels.shape().dimensions() == 2 ? 20 : 8), summary.leastAngle() + "");
    }

    private static PoreMesh mesh(Mask pores, double size, Optional<VoxelSize> voxelSize) {
        return new Mesher(Mesher.Kind.SMOOTH, size, false)
                .mesh(new Sample(pores, voxelSize, Box.whole(pores.shape())), pores, 0, Progress.NONE);
    }

    @ParameterizedTest
    @CsvSource({
        "'200,200', 5, 0.5, 1", "'200,200', 14, 0.3, 3", "'60,60', 3, 0.6, 0.25",
        "'32,32,32', 4, 0.2, 1", "'30,30,30', 7, 0.4, 2", "'12,12,12', 3, 0.4, 0.5"
    })
    void grainPacksKeepTheirVolumeAndHaveGoodAngles(String shape, double radius, double porosity, double size) {
        Mask pores = RandomMedia.spheres(Shape.parse(shape), radius, porosity, 3, Progress.NONE);
        assertVolumeAndAngles(mesh(pores, size, Optional.empty()), pores);
    }

    @ParameterizedTest
    @CsvSource({"'64,64', '1x2um'", "'24,24,12', '1,1,2um'"})
    void anisotropicVoxelsKeepVolumeAndAngles(String shape, String edges) {
        Mask pores = RandomMedia.spheres(Shape.parse(shape), 5, 0.4, 3, Progress.NONE);
        PoreMesh mesh =
                mesh(pores, 1, Optional.of(VoxelSize.parse(edges, pores.shape().dimensions())));
        assertVolumeAndAngles(mesh, pores);
        assertRelative(
                2.0 * pores.count(), mesh.fraction(cell -> true) * mesh.bounds().volume(), 0.01);
    }

    @ParameterizedTest
    @CsvSource({"berea-128.tif, 0, '0,0,0,48,48,48'", "berea-micromodel.tif, 255, '900,900,600,600'"})
    void realCropsKeepVolumeAndAngles(String name, String pore, String crop) {
        Scan scan = ImageFiles.at(realSample(name)).only();
        Mask pores = Segmentation.parse(pore).apply(scan, Box.parse(crop, scan.shape()), Progress.NONE);
        assertVolumeAndAngles(mesh(pores, 1, Optional.empty()), pores);
    }

    @Tag("study")
    @ParameterizedTest
    @CsvSource({"berea-128.tif, 0, '0,0,0,128,128,128'", "berea-micromodel.tif, 255, '0,0,2900,2320'"})
    void wholeRealSamplesKeepVolumeAndAngles(String name, String pore, String crop) {
        realCropsKeepVolumeAndAngles(name, pore, crop);
    }

    @ParameterizedTest
    @CsvSource({"1, 1", "2, 1", "7, 1", "14, 3"})
    void flatWallsAndTheirCornersStayWhereTheyAre(int width, double size) {
        RegularMedia media = new RegularMedia(new Shape(9, width + 4, width + 4), Progress.NONE);
        for (Mask pores : List.of(media.slit(width), media.duct(width))) {
            MeshedSample meshed = MeshedSample.of(pores, Mesher.Kind.SMOOTH, size);
            assertEquals(0, meshed.volumeError(), 1e-12);
            for (Vector at : wallVertices(meshed.mesh())) {
                assertTrue(at.y() == 2 || at.y() == 2 + width || at.z() == 2 || at.z() == 2 + width, at.toString());
            }
        }
    }

    @Test
    void aFlatWallStaysBesideAGrainThatTouchesIt() {
        Mask pores = mask(new Shape(80, 40, 1), (x, y, z) -> y >= 3 && Math.hypot(x - 40, y - 8) > 9);
        List<Vector> far = wallVertices(
                        MeshedSample.of(pores, Mesher.Kind.SMOOTH, 1).mesh())
                .stream()
                .filter(at -> Math.abs(at.x() - 40) > 18)
                .toList();
        assertTrue(far.size() > 10);
        far.forEach(at -> assertEquals(3, at.y()));
    }

    /** The steps of the voxels have 4/π of a circle's length, and 3/2 of a sphere's area. */
    @ParameterizedTest
    @CsvSource({"'60,60', 21.3", "'24,24,24', 8.2"})
    void aRoundGrainGetsItsTrueSurface(String size, double radius) {
        Shape shape = Shape.parse(size);
        boolean plane = shape.dimensions() == 2;
        Vector centre = new Vector(shape.nx() / 2.0 + 0.2, shape.ny() / 2.0 - 0.1, plane ? 0 : shape.nz() / 2.0);
        Mask pores = mask(
                shape,
                (x, y, z) -> new Vector(x + 0.5, y + 0.5, plane ? 0 : z + 0.5)
                                .minus(centre)
                                .square()
                        > radius * radius);
        Mesh mesh = MeshedSample.of(pores, Mesher.Kind.SMOOTH, 1).mesh();
        double area = mesh.boundarySides()
                .filter(side -> mesh.tag(side) == PoreMesh.WALL)
                .mapToDouble(side ->
                        Math.sqrt(Measures.normal(mesh, mesh.sideVertices(side)).square()))
                .sum();
        assertRelative(plane ? 2 * Math.PI * radius : 4 * Math.PI * radius * radius, plane ? area : area / 2, 0.02);
        wallVertices(mesh)
                .forEach(at -> assertEquals(radius, Math.sqrt(at.minus(centre).square()), 0.5));
    }

    @Test
    void cellsAreFineInAThroatAndCoarseInAPoreAndFollowTheSize() {
        Mask pores = mask(new Shape(200, 96, 1), (x, y, z) -> Math.abs(x - 100) > 10 || Math.abs(y - 48) < 3);
        int before = Integer.MAX_VALUE;
        for (double size : new double[] {0.5, 1, 2}) {
            MeshedSample meshed = MeshedSample.of(pores, Mesher.Kind.SMOOTH, size);
            ToDoubleFunction<Vector> edge = at -> meshed.mesh()
                    .diameter(meshed.mesh().corners(meshed.cellsAt(at).get(0)));
            assertTrue(edge.applyAsDouble(meshed.centre(100, 48, 0)) < 1.7 * size);
            assertTrue(edge.applyAsDouble(meshed.centre(45, 48, 0)) > 5 * size);
            assertTrue(meshed.mesh().cells() < before / 2);
            before = meshed.mesh().cells();
        }
    }

    @Test
    void aLargerSizeGivesFewerTetrahedra() {
        Mask pores = RandomMedia.spheres(new Shape(30, 30, 30), 7, 0.4, 3, Progress.NONE);
        int[] cells = DoubleStream.of(1, 1.5, 3)
                .mapToInt(size -> mesh(pores, size, Optional.empty()).mesh().cells())
                .toArray();
        assertTrue(cells[1] < cells[0] / 2 && cells[2] < 0.9 * cells[1], Arrays.toString(cells));
    }

    @ParameterizedTest
    @CsvSource({"'70,70'", "'16,16,16'"})
    void theSummaryHasTheAngleAndTheVolumeOfEachCell(String shape) {
        PoreMesh pores = mesh(RandomMedia.spheres(Shape.parse(shape), 4, 0.5, 3, Progress.NONE), 1, Optional.empty());
        int[] angles = new int[91];
        IntStream.range(0, pores.mesh().cells())
                .forEach(cell -> angles[(int) (Measures.leastAngle(pores.mesh(), cell) + 1e-9)]++);
        MeshSummary summary = MeshSummary.of(pores);
        assertArrayEquals(angles, summary.angles());
        assertRelative(pores.fractions()[0] * pores.bounds().volume(), summary.volume(), 1e-12);
    }

    @Test
    void aThroatOfOneVoxelKeepsMostOfItsSection() {
        Mask pores = mask(
                new Shape(16, 15, 15),
                (x, y, z) -> Math.max(Math.abs(y - 7), Math.abs(z - 7)) <= Math.max(0, Math.abs(x - 7.5) - 2));
        for (double size : new double[] {1, 4}) {
            MeshedSample meshed = MeshedSample.of(pores, Mesher.Kind.SMOOTH, size);
            long inside = IntStream.range(0, 1600)
                    .mapToObj(i -> new Vector(8.013, 6.503 + i % 40 / 20.0, 6.507 + i / 40 / 20.0))
                    .filter(at -> !meshed.cellsAt(at).isEmpty())
                    .count();
            assertEquals(1, inside / 400.0, 0.3);
        }
    }

    @Test
    void phasesKeepTheirVolumes() {
        Shape shape = new Shape(28, 28, 20);
        Sample sample = MesherPropertiesTest.withPhases(
                RandomMedia.spheres(shape, 5, 0.3, 1, Progress.NONE),
                RandomMedia.spheres(shape, 6, 0.3, 2, Progress.NONE),
                RandomMedia.spheres(shape, 6, 0.4, 3, Progress.NONE));
        PoreMesh pores = new Mesher(Mesher.Kind.SMOOTH, 1, false).mesh(sample, sample.permeable(), 0, Progress.NONE);
        for (int region = 0; region < 3; region++) {
            assertRelative(sample.medium().orElseThrow().fractions()[region], pores.fractions()[region], 0.01);
        }
    }

    @Test
    void itStopsWhenItIsCancelled() {
        Mask pores = noise(new Shape(12, 12, 12), 0.5, 1);
        Progress cancelling = new Progress() {
            private String stage = "";

            @Override
            public void report(String now, double fraction) {
                stage = now;
            }

            @Override
            public boolean cancelled() {
                return stage.contains("smoothing");
            }
        };
        Sample sample = new Sample(pores, Optional.empty(), Box.whole(pores.shape()));
        assertThrows(
                CancellationException.class,
                () -> new Mesher(Mesher.Kind.SMOOTH, 1, false).mesh(sample, pores, 0, cancelling));
    }
}
