package org.permea.voxel;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.permea.Fixtures.assertContains;
import static org.permea.Fixtures.assertRelative;
import static org.permea.Fixtures.mask;
import static org.permea.Fixtures.noise;
import static org.permea.voxel.Solves.DEFAULT;
import static org.permea.voxel.Solves.alongX;
import static org.permea.voxel.Solves.k;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.permea.core.Axis;
import org.permea.core.ConvergenceException;
import org.permea.core.Progress;
import org.permea.image.Connectivity;
import org.permea.image.Mask;
import org.permea.image.RandomMedia;
import org.permea.image.Shape;
import org.permea.image.Winding;

class StoppingTest {
    private static final FlowProblem PACK =
            alongX(RandomMedia.spheres(new Shape(32, 32, 32), 4, 0.3, 2, Progress.NONE), Boundary.SEALED);

    static List<Named<FlowProblem>> hardSamples() {
        Mask pinhole = mask(new Shape(40, 20, 20), (x, y, z) -> x < 18 || x > 21 || y == 7 && z == 9);
        Mask maze = mask(new Shape(120, 120, 1), (x, y, z) -> x % 10 != 5 || (x / 10 % 2 == 0 ? y < 4 : y > 115));
        Mask fibres = RandomMedia.fibres(new Shape(32, 32, 32), 2, 0.95, 1, Progress.NONE);
        return List.of(
                Named.of("pack", PACK),
                Named.of("stretched pack", Solves.stretched(PACK, 1, 6)),
                Named.of("noise near its threshold", alongX(noise(new Shape(40, 40, 40), 0.34, 1), Boundary.SEALED)),
                Named.of(
                        "2D noise near its threshold", alongX(noise(new Shape(200, 200, 1), 0.62, 1), Boundary.SEALED)),
                Named.of("pinhole", alongX(pinhole, Boundary.SEALED)),
                Named.of("maze", alongX(maze, Boundary.SEALED)),
                Named.of("open fibres", alongX(fibres, Boundary.SYMMETRIC)));
    }

    @ParameterizedTest
    @MethodSource("hardSamples")
    void theTrueErrorIsWithinTheTolerance(FlowProblem problem) {
        assertTrue(problem.pores().count() > 0);
        double converged = k(problem);
        for (double tolerance : new double[] {1e-1, 1e-2, 1e-3, 1e-4, 1e-6}) {
            assertRelative(converged, k(new VoxelSolver(tolerance, 1000, 2), problem), tolerance);
        }
    }

    @Test
    void whereSinglePrecisionIsNotEnoughItRestartsInDouble() {
        FlowProblem pinhole =
                alongX(mask(new Shape(24, 60, 60), (x, y, z) -> x < 4 || x > 19 || y == 7 && z == 9), Boundary.SEALED);
        List<String> stages = new ArrayList<>();
        double found = DEFAULT.solve(pinhole, false, (stage, fraction) -> stages.add(stage))
                .kVoxel2();
        assertTrue(stages.contains("restarting in double precision"));
        assertRelative(k(pinhole), found, 1e-3);
    }

    @Tag("study")
    @Test
    void theTrueErrorIsWithinTheToleranceOnRandomSamples() {
        double worst = 0;
        for (int seed = 0; seed < 1500; seed++) {
            Random random = new Random(seed * 7919L);
            Shape shape = new Shape(
                    6 + random.nextInt(22), 6 + random.nextInt(22), seed % 2 == 0 ? 1 : 6 + random.nextInt(14));
            Mask pores = seed % 5 < 2
                    ? noise(shape, 0.35 + 0.6 * random.nextDouble(), seed)
                    : RandomMedia.spheres(
                            shape, 1 + 2 * random.nextDouble(), 0.15 + 0.8 * random.nextDouble(), seed, Progress.NONE);
            Boundary boundary = Boundary.values()[seed % 3];
            Mask path = boundary == Boundary.PERIODIC
                    ? new Winding(pores).along(List.of(Axis.X))
                    : new Connectivity(pores).spanning(Axis.X);
            if (path.count() > 0 && path.fraction() < 1) {
                double stretch = seed % 7 < 2 ? Math.exp(4 * random.nextDouble() - 2) : 1;
                FlowProblem problem =
                        new FlowProblem(path, stretch, 1, Axis.X, boundary, Walls.values()[random.nextInt(2)], 1);
                double tolerance = Math.pow(10, -1 - random.nextInt(5));
                double share = Math.abs(k(new VoxelSolver(tolerance, 1000, 1), problem) / k(problem) - 1) / tolerance;
                assertTrue(share < 1, "seed " + seed + " is " + share + " tolerances off");
                worst = Math.max(worst, share);
            }
        }
        System.out.printf("The true error is at most %.2f of the tolerance%n", worst);
    }

    @Test
    void runningOutOfIterationsGivesNoNumber() {
        var failure = assertThrows(ConvergenceException.class, () -> k(new VoxelSolver(1e-3, 3, 2), PACK));
        assertContains("did not converge", failure.getMessage());
    }

    @Test
    void aToleranceBelowRoundingGivesNoNumber() {
        var failure = assertThrows(ConvergenceException.class, () -> k(new VoxelSolver(1e-40, 1000, 2), PACK));
        assertContains("Rounding", failure.getMessage());
    }

    @Test
    void cancellingStopsTheIterationUnderWay() {
        List<String> stages = new ArrayList<>();
        Progress cancelAtThird = new Progress() {
            private volatile boolean cancelled;

            @Override
            public void report(String stage, double fraction) {
                stages.add(stage);
                cancelled = stage.equals("iteration 3");
            }

            @Override
            public boolean cancelled() {
                return cancelled;
            }
        };
        assertThrows(CancellationException.class, () -> DEFAULT.solve(PACK, false, cancelAtThird));
        assertEquals(List.of("setting up", "iteration 1", "iteration 2", "iteration 3"), stages);
    }
}
