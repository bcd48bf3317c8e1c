package org.permea.voxel;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.permea.Fixtures.assertContains;
import static org.permea.Fixtures.assertRefused;
import static org.permea.Fixtures.assertRelative;
import static org.permea.Fixtures.mask;
import static org.permea.voxel.Media.brinkman;
import static org.permea.voxel.Media.flow;
import static org.permea.voxel.Media.k;
import static org.permea.voxel.Media.solve;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.permea.Fixtures;
import org.permea.core.Axis;
import org.permea.core.Progress;
import org.permea.image.Mask;
import org.permea.image.RandomMedia;
import org.permea.image.Sample;
import org.permea.image.Shape;
import org.permea.study.FlowModel;
import org.permea.study.PermeabilityResult;
import org.permea.study.PermeabilityTensor;

class PeriodicTest {
    private static final FlowModel PERIODIC = brinkman(Boundary.PERIODIC);

    private static PermeabilityTensor tensor(PermeabilityResult result) {
        return result.tensor().orElseThrow();
    }

    private static void assertSameTensor(PermeabilityResult expected, PermeabilityResult actual, double tolerance) {
        double size = tensor(expected).principal().get(0).value();
        for (int row = 0; row < tensor(expected).entries().length; row++) {
            assertArrayEquals(tensor(expected).entries()[row], tensor(actual).entries()[row], tolerance * size);
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 3})
    void aSlitAtFortyFiveDegreesGivesEveryEntry(int depth) {
        PermeabilityResult result =
                solve(Media.of(mask(new Shape(96, 96, depth), (x, y, z) -> Math.floorMod(y - x, 96) < 48)), PERIODIC);
        double along = 0.5 * (48 * 48 / 2.0) / 12;
        double[][] exact = {{along / 2, along / 2, 0}, {along / 2, along / 2, 0}, {0, 0, along}};
        double[][] entries = tensor(result).entries();
        for (int at = 0; at < entries.length * entries.length; at++) {
            double expected = exact[at / entries.length][at % entries.length];
            assertEquals(
                    expected,
                    entries[at / entries.length][at % entries.length],
                    expected > 0 ? 0.02 * expected : 1e-3 * along);
        }
        PermeabilityTensor.Principal across = tensor(result).principal().get(entries.length - 1);
        assertEquals(0, across.value());
        assertEquals(-0.5, across.direction()[0] * across.direction()[1], 1e-4);
        assertTrue(tensor(result).anisotropy().isEmpty());
        assertRelative(Math.sqrt(2), flow(result, 0).tortuosity(), 2e-3);
        assertEquals(List.of(), result.warnings());
    }

    @Test
    void tiltedLayersHaveTheirMeansAsPrincipalValues() {
        Sample layers = Media.of(new Shape(64, 32, 1), (x, y, z) -> (x + 2 * y) % 64 < 32 ? 1 : 5);
        PermeabilityTensor tensor = tensor(solve(layers, Media.darcy(Boundary.PERIODIC, 2)));
        assertRelative(3, tensor.principal().get(0).value(), 0.015);
        assertRelative(5.0 / 3, tensor.principal().get(1).value(), 0.015);
        assertArrayEquals(
                new double[] {2 / Math.sqrt(5), -1 / Math.sqrt(5)},
                tensor.principal().get(0).direction(),
                0.01);
        assertRelative(1.8, tensor.anisotropy().orElseThrow(), 0.03);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 12})
    void aCellWithItsMirrorImagesAgreesWithSymmetricSides(int depth) {
        Shape shape = new Shape(14, 13, depth);
        Mask pores = RandomMedia.spheres(shape, 2.5, 0.75, 3, Progress.NONE);
        Shape doubled = new Shape(28, 26, depth == 1 ? 1 : 2 * depth);
        Mask mirrored = mask(
                doubled,
                (x, y, z) ->
                        pores.runAt(Math.min(x, 27 - x), Math.min(y, 25 - y), Math.min(z, 2 * depth - 1 - z)) >= 0);
        for (double solid : new double[] {0, 0.02}) {
            PermeabilityResult symmetric =
                    solve(Media.filled(pores, solid), brinkman(Boundary.SYMMETRIC), Solves.TIGHT);
            PermeabilityResult periodic = solve(Media.filled(mirrored, solid), PERIODIC, Solves.TIGHT);
            for (Axis axis : shape.axes()) {
                assertRelative(k(symmetric, axis.ordinal()), k(periodic, axis.ordinal()), 1e-6);
            }
            assertEquals(0, tensor(periodic).entries()[0][1], 1e-8);
        }
    }

    @Test
    void neitherShiftingNorRepeatingACellChangesItsTensor() {
        for (int seed = 0; seed < 30; seed++) {
            Random random = new Random(seed);
            Shape shape =
                    new Shape(1 + random.nextInt(9), 2 + random.nextInt(8), seed % 2 == 0 ? 1 : 2 + random.nextInt(5));
            Mask noise = Fixtures.noise(shape, seed % 2 == 0 ? 0.75 : 0.55, seed);
            Mask pores = mask(shape, (x, y, z) -> x + y + z > 0 && noise.runAt(x, y, z) >= 0);
            int[] shift = random.ints(3, 0, 9).toArray();
            Mask moved = mask(
                    new Shape(2 * shape.nx(), 3 * shape.ny(), shape.nz()),
                    (x, y, z) -> pores.runAt(
                                    (x + shift[0]) % shape.nx(),
                                    (y + shift[1]) % shape.ny(),
                                    (z + shift[2]) % shape.nz())
                            >= 0);
            assertSameTensor(
                    solve(Media.of(pores), PERIODIC, Solves.TIGHT),
                    solve(Media.of(moved), PERIODIC, Solves.TIGHT),
                    1e-7);
        }
    }

    @Test
    void theEntriesOffTheDiagonalAreTheMeanVelocitiesAndMeetTheTolerance() {
        Sample pack = Media.of(RandomMedia.spheres(new Shape(40, 36, 44), 6, 0.35, 5, Progress.NONE));
        PermeabilityResult tight = solve(pack, PERIODIC, Solves.TIGHT);
        for (Axis driven : Axis.values()) {
            for (Axis along : Axis.values()) {
                double mean = Solves.mean(
                        flow(tight, driven.ordinal()).field().orElseThrow().velocity(along, 1));
                assertEquals(mean, tensor(tight).entries()[along.ordinal()][driven.ordinal()], 1e-6);
            }
        }
        assertSameTensor(tight, solve(pack, PERIODIC), 1e-3);
        assertSameTensor(tight, solve(pack, PERIODIC, new VoxelSolver(1e-9, 1000, 7)), 0);
        assertEquals(List.of(), tight.warnings());
    }

    @Test
    void aPathThatCrossesTheCellButDoesNotPercolatePeriodicallyCarriesNothing() {
        // It enters on row 1 and leaves on row 5, where its next copy has only a dead end.
        Mask step = mask(
                new Shape(10, 8, 1),
                (x, y, z) -> y == 1 && x <= 5 || x == 5 && y >= 1 && y <= 5 || y == 5 && x != 2 && x != 3);
        assertTrue(
                solve(Media.of(step), brinkman(Boundary.SEALED)).axes().get(0).percolates());
        PermeabilityResult result = solve(Media.of(step), PERIODIC);
        assertFalse(result.axes().get(0).percolates());
        assertEquals(0, tensor(result).principal().get(0).value());
        assertContains(
                "percolates periodically through the sample along x",
                result.warnings().toString());
    }

    @Test
    void aPathMayNeedSeveralCellsToPercolate() {
        // No piece of this slit joins the two faces across x.
        Mask steep = mask(new Shape(24, 8, 1), (x, y, z) -> Math.floorMod(x - 3 * y, 24) < 8);
        Mask shifted = mask(steep.shape(), (x, y, z) -> steep.runAt(x, (y + 4) % 8, z) >= 0);
        assertFalse(solve(Media.of(shifted), brinkman(Boundary.SEALED))
                .axes()
                .get(0)
                .percolates());
        double[][] entries =
                tensor(solve(Media.of(shifted), PERIODIC, Solves.TIGHT)).entries();
        assertRelative(9, entries[0][0] / entries[1][1], 1e-6);
        assertRelative(3, entries[0][1] / entries[1][1], 1e-6);
    }

    @Test
    void aPieceOfALargerSampleIsSaidNotToBePeriodic() {
        Mask pack = RandomMedia.spheres(new Shape(48, 32, 32), 6, 0.4, 1, Progress.NONE);
        Sample piece = Media.of(mask(new Shape(30, 32, 32), (x, y, z) -> pack.runAt(x, y, z) >= 0));
        String warnings = solve(piece, PERIODIC).warnings().toString();
        assertContains("do not match along x. ", warnings);
        assertContains("symmetric", warnings);
    }

    @Test
    void aCellWithNothingInItIsRejected() {
        assertRefused("nothing resists", () -> solve(Media.of(mask(new Shape(4, 4, 1), (x, y, z) -> true)), PERIODIC));
    }

    @ParameterizedTest
    @CsvSource({"'46,99'", "'20,24,22'"})
    void aSpeckInTheFirstVoxelOfAPeriodicCellIsSolvedToTheTolerance(String size) {
        Mask pores = mask(Shape.parse(size), (x, y, z) -> x + y + z > 0);
        FlowProblem problem = new FlowProblem(pores, 1, 1, Axis.X, Boundary.PERIODIC, Walls.VOXEL, 1);
        assertRelative(
                new VoxelSolver(1e-9, 200, 2)
                        .solve(problem, false, Progress.NONE)
                        .kVoxel2(),
                Solves.DEFAULT.solve(problem, false, Progress.NONE).kVoxel2(),
                Solves.DEFAULT.tolerance());
    }
}
