package org.permea.voxel;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.permea.Fixtures.assertRelative;
import static org.permea.Fixtures.mask;
import static org.permea.Fixtures.noise;
import static org.permea.voxel.Solves.DEFAULT;
import static org.permea.voxel.Solves.TIGHT;
import static org.permea.voxel.Solves.alongX;
import static org.permea.voxel.Solves.k;
import static org.permea.voxel.Solves.mean;
import static org.permea.voxel.Solves.refined;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.imglib2.view.Views;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.permea.core.Axis;
import org.permea.core.Progress;
import org.permea.image.Connectivity;
import org.permea.image.Mask;
import org.permea.image.RandomMedia;
import org.permea.image.Shape;

/** What must hold for any pore space, on seeded random ones with every mix of settings. */
class FlowPropertiesTest {
    static List<FlowProblem> problems() {
        Random random = new Random(7);
        List<FlowProblem> problems = new ArrayList<>();
        while (problems.size() < 40) {
            int nz = random.nextInt(3) == 0 ? 1 : 2 + random.nextInt(8);
            Shape shape = new Shape(1 + random.nextInt(12), 2 + random.nextInt(12), nz);
            Axis axis = shape.axes().get(random.nextInt(shape.dimensions()));
            Mask pores = new Connectivity(noise(shape, nz == 1 ? 0.75 : 0.6, random.nextLong())).spanning(axis);
            boolean cubes = random.nextBoolean();
            if (pores.count() > 0 && pores.fraction() < 1) {
                problems.add(new FlowProblem(
                        pores,
                        cubes ? 1 : 0.4 + 2 * random.nextDouble(),
                        cubes ? 1 : 0.4 + 3 * random.nextDouble(),
                        axis,
                        Boundary.values()[random.nextInt(2)],
                        Walls.values()[random.nextInt(2)],
                        1 + random.nextInt(2)));
            }
        }
        return problems;
    }

    private static boolean has(Mask pores, int... at) {
        return pores.runAt(at[0], at[1], at[2]) >= 0;
    }

    private static FlowProblem on(Mask pores, FlowProblem p) {
        return new FlowProblem(pores, p.aspectY(), p.aspectZ(), p.axis(), p.boundary(), p.walls(), p.refine());
    }

    @ParameterizedTest
    @MethodSource("problems")
    void mirroringChangesNothing(FlowProblem problem) {
        Shape shape = problem.pores().shape();
        double k = k(problem);
        for (Axis axis : shape.axes()) {
            Mask mirrored = mask(shape, (x, y, z) -> {
                int[] at = {x, y, z};
                at[axis.ordinal()] = shape.along(axis) - 1 - at[axis.ordinal()];
                return has(problem.pores(), at);
            });
            assertRelative(k, k(on(mirrored, problem)), 1e-6);
        }
    }

    @ParameterizedTest
    @MethodSource("problems")
    void permutingAxesChangesNothing(FlowProblem p) {
        Shape shape = p.pores().shape();
        double k = k(p);
        Mask swapped = mask(new Shape(shape.ny(), shape.nx(), shape.nz()), (x, y, z) -> has(p.pores(), y, x, z));
        Axis axis = p.axis() == Axis.Z ? Axis.Z : Axis.values()[1 - p.axis().ordinal()];
        double dy = p.aspectY();
        FlowProblem xy = new FlowProblem(swapped, 1 / dy, p.aspectZ() / dy, axis, p.boundary(), p.walls(), p.refine());
        assertRelative(k, k(xy) * dy * dy, 1e-6);
        if (shape.dimensions() == 3) {
            Mask turned = mask(new Shape(shape.nx(), shape.nz(), shape.ny()), (x, y, z) -> has(p.pores(), x, z, y));
            Axis along =
                    p.axis() == Axis.X ? Axis.X : Axis.values()[3 - p.axis().ordinal()];
            assertRelative(
                    k, k(new FlowProblem(turned, p.aspectZ(), dy, along, p.boundary(), p.walls(), p.refine())), 1e-6);
        }
    }

    @ParameterizedTest
    @MethodSource("problems")
    void theSameFlowCrossesEverySectionAndItsMeanIsK(FlowProblem problem) {
        for (VoxelSolver solver : List.of(DEFAULT, TIGHT)) {
            FlowSolution solution = solver.solve(problem, true, Progress.NONE);
            var velocity = solution.field().orElseThrow().velocity(problem.axis(), 1);
            assertRelative(solution.kVoxel2(), mean(velocity), 1e-6);
            for (int layer = 0; layer < problem.pores().shape().along(problem.axis()); layer++) {
                double flow = mean(Views.hyperSlice(velocity, problem.axis().ordinal(), layer));
                assertRelative(solution.kVoxel2(), flow, solver == TIGHT ? 1e-6 : 4e-3);
            }
        }
    }

    @ParameterizedTest
    @MethodSource("problems")
    void refiningIsSolvingAnEnlargedImage(FlowProblem problem) {
        Shape shape = problem.pores().shape();
        int depth = shape.nz() == 1 ? 1 : 2;
        Mask enlarged = mask(
                new Shape(2 * shape.nx(), 2 * shape.ny(), depth * shape.nz()),
                (x, y, z) -> has(problem.pores(), x / 2, y / 2, z / depth));
        assertRelative(k(refined(on(enlarged, problem), 1)) / 4, k(refined(problem, 2)), 1e-8);
    }

    @Test
    void aPlaneFlowIsThatOfTheImageExtrudedBetweenMirrors() {
        Mask plane = noise(new Shape(20, 16, 1), 0.8, 3);
        Mask extruded = mask(new Shape(20, 16, 3), (x, y, z) -> has(plane, x, y, 0));
        assertRelative(k(alongX(extruded, Boundary.SYMMETRIC)), k(alongX(plane, Boundary.SYMMETRIC)), 1e-7);
    }

    @Test
    void aSymmetricBoundaryIsAMirror() {
        Mask half = noise(new Shape(9, 6, 5), 0.7, 4);
        Mask whole = mask(new Shape(18, 12, 5), (x, y, z) -> has(half, Math.min(x, 17 - x), Math.min(y, 11 - y), z));
        assertRelative(k(alongX(whole, Boundary.SYMMETRIC)), k(alongX(half, Boundary.SYMMETRIC)), 1e-7);
    }

    /** Two dead ends, one from each face, meet at an edge or at a corner. A leak would be a second path. */
    @Test
    void poresThatTouchOnlyDiagonallyCarryNothing() {
        for (int rise : new int[] {0, 1}) {
            Shape shape = new Shape(12, 10, 4);
            Mask.Rule channel = (x, y, z) -> y < 3;
            Mask.Rule pockets = (x, y, z) -> x < 6 ? y == 6 && z == 1 : y == 7 && z == 1 + rise;
            Mask all = mask(shape, (x, y, z) -> channel.test(x, y, z) || pockets.test(x, y, z));
            assertEquals(
                    0, new Connectivity(mask(shape, pockets)).spanning(Axis.X).count());
            // With the pockets left in, it is the split pressures alone that must stop the flow.
            FlowProblem problem = alongX(mask(shape, channel), Boundary.SEALED);
            FlowSolution solution = TIGHT.solve(on(all, problem), true, Progress.NONE);
            assertRelative(k(problem), solution.kVoxel2(), 1e-8);
            assertEquals(
                    0, solution.field().orElseThrow().speed(1).getAt(5, 6, 1).get(), 1e-6);
        }
    }

    @Test
    void threadsDoNotChangeADigit() {
        FlowProblem pack =
                alongX(RandomMedia.spheres(new Shape(48, 48, 48), 5, 0.4, 1, Progress.NONE), Boundary.SEALED);
        double alone = k(new VoxelSolver(1e-3, 1000, 1), pack);
        assertTrue(alone > 0);
        assertEquals(alone, k(new VoxelSolver(1e-3, 1000, 2), pack));
        assertEquals(alone, k(new VoxelSolver(1e-3, 1000, 7), pack));
    }
}
