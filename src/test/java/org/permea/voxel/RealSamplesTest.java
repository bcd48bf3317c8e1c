package org.permea.voxel;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.permea.Fixtures.assertRelative;
import static org.permea.Fixtures.realSample;

import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.permea.core.Axis;
import org.permea.core.Progress;
import org.permea.image.Mask;
import org.permea.image.Scan;
import org.permea.image.Segmentation;
import org.permea.io.read.ImageFiles;

class RealSamplesTest {
    private static Mask pores(String file, String values) {
        Scan scan = ImageFiles.at(realSample(file)).only();
        return Segmentation.parse(values).apply(scan, scan.selection(), Progress.NONE);
    }

    /**
     * The values for cubes are those of a separate implementation of the scheme. The others hold the wall rule still.
     */
    @ParameterizedTest
    @CsvSource({
        "X, SMOOTH, 0.08280",
        "Y, SMOOTH, 0.06418",
        "Z, SMOOTH, 0.05980",
        "X, VOXEL, 0.06036",
        "Y, VOXEL, 0.04635",
        "Z, VOXEL, 0.04318"
    })
    void berea(Axis axis, Walls walls, double expected) {
        Mask pores = pores("berea-128.tif", "0");
        FlowProblem problem = Solves.problem(pores, axis, Boundary.SEALED, walls);
        FlowSolution solution = Solves.DEFAULT.solve(problem, false, Progress.NONE);
        System.out.printf("Berea, %s, %s: %.5f in %d%n", axis, walls, solution.kVoxel2(), solution.iterations());
        assertEquals(0.206915, pores.fraction(), 1e-6);
        assertEquals(0.205763, problem.pores().fraction(), 1e-6);
        assertRelative(expected, solution.kVoxel2(), 0.002);
        assertTrue(solution.iterations() <= 30, solution.iterations() + " iterations");
    }

    @Tag("study")
    @ParameterizedTest
    @CsvSource({
        "berea-128.tif, 0, SEALED",
        "berea-128.tif, 0, SYMMETRIC",
        "fiberform-100.tif, 0-90, SYMMETRIC",
        "berea-micromodel.tif, 255, SEALED"
    })
    void theTrueErrorIsWithinTheTolerance(String file, String values, Boundary boundary) {
        FlowProblem problem = Solves.alongX(pores(file, values), boundary);
        double converged = Solves.k(problem);
        for (double tolerance : new double[] {1e-2, 1e-3, 1e-4}) {
            FlowSolution solution = new VoxelSolver(tolerance, 1000, 2).solve(problem, false, Progress.NONE);
            double share = (solution.kVoxel2() / converged - 1) / tolerance;
            System.out.printf(
                    "%s, %s, %.0e: %.2f of it in %d%n", file, boundary, tolerance, share, solution.iterations());
            assertRelative(converged, solution.kVoxel2(), tolerance);
        }
    }

    /** Against a solve at a tenth of the default tolerance, which is as far as the largest fit in 32 bits. */
    @Tag("study")
    @ParameterizedTest
    @CsvSource({
        "bone-100.tif",
        "electrode-nrel.tif",
        "sandstone-200.tif",
        "electrode-256.tif",
        "fontainebleau-480.tif",
        "berea-400.zip"
    })
    void theDefaultToleranceHoldsOnEveryOtherVolume(String file) {
        FlowProblem problem = Solves.alongX(pores(file, "0"), Boundary.SEALED);
        FlowSolution converged = new VoxelSolver(1e-4, 1000, 2).solve(problem, false, Progress.NONE);
        FlowSolution found = Solves.DEFAULT.solve(problem, false, Progress.NONE);
        System.out.printf(
                "%s: k %.2f of the tolerance off, and the tortuosity %.2f %%, in %d%n",
                file,
                (found.kVoxel2() / converged.kVoxel2() - 1) / 1e-3,
                100 * (found.tortuosity() / converged.tortuosity() - 1),
                found.iterations());
        assertRelative(converged.kVoxel2(), found.kVoxel2(), 1e-3 - converged.estimatedError());
    }
}
