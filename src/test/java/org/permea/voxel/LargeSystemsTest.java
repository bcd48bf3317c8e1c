package org.permea.voxel;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.permea.Fixtures.assertContains;
import static org.permea.Fixtures.assertRelative;
import static org.permea.Fixtures.mask;
import static org.permea.Fixtures.noise;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.StringJoiner;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.permea.core.Axis;
import org.permea.core.InputException;
import org.permea.core.Progress;
import org.permea.core.Workers;
import org.permea.image.Connectivity;
import org.permea.image.Mask;
import org.permea.image.RandomMedia;
import org.permea.image.Sample;
import org.permea.image.Shape;
import org.permea.image.Winding;
import org.permea.linalg.Precision;

/** Samples that are large enough for several subdomains, and for the solver to stop as soon as it can. */
class LargeSystemsTest {
    private static Mask pack(int side, double radius, double porosity, long seed) {
        return RandomMedia.spheres(new Shape(side, side, side), radius, porosity, seed, Progress.NONE);
    }

    private static FlowProblem problem(Mask pores, Boundary boundary) {
        Mask path = boundary == Boundary.PERIODIC
                ? new Winding(pores).along(List.of(Axis.X))
                : new Connectivity(pores).spanning(Axis.X);
        return new FlowProblem(path, 1, 1, Axis.X, boundary, Walls.SMOOTH, 1);
    }

    private static FlowProblem filled(Mask pores, double k, Boundary boundary) {
        Sample sample = Media.filled(pores, k);
        Drag drag = new Drag(sample.permeabilities(), 1, Double.POSITIVE_INFINITY, true);
        return new FlowProblem(sample.pores(), 1, 1, Axis.X, boundary, Walls.SMOOTH, 1, drag);
    }

    private static FlowSolution solve(double tolerance, FlowProblem problem) {
        return new VoxelSolver(tolerance, 1000, 2).solve(problem, false, Progress.NONE);
    }

    @ParameterizedTest
    @EnumSource(Boundary.class)
    void aPackConvergesFastAndWithinTheTolerance(Boundary boundary) {
        FlowProblem problem = problem(pack(60, 6, 0.35, 1), boundary);
        FlowSolution found = solve(1e-3, problem);
        FlowSolution converged = solve(1e-5, problem);
        assertRelative(converged.kVoxel2(), found.kVoxel2(), 1e-3);
        assertRelative(converged.tortuosity(), found.tortuosity(), 3e-3);
        assertTrue(found.fluxImbalance() <= 5e-3, "an imbalance of " + found.fluxImbalance());
        assertTrue(found.iterations() <= 13, found.iterations() + " iterations");
    }

    @Test
    void aMicroporousSolidCostsFewMoreIterations() {
        Mask pores = pack(44, 5, 0.25, 2);
        FlowProblem problem = filled(pores, 1e-4, Boundary.SEALED);
        FlowSolution found = solve(1e-3, problem);
        assertRelative(solve(1e-5, problem).kVoxel2(), found.kVoxel2(), 1e-3);
        assertTrue(found.iterations() <= 17, found.iterations() + " iterations");
    }

    /** The pressure across the throat is nearly the whole drop, which MINRES alone is slow to find. */
    @Test
    void theInitialGuessHoldsBackTheForceAtAThroat() {
        Mask pores = mask(new Shape(60, 36, 36), (x, y, z) -> x < 24 || x > 35 || y / 3 == 4 && z / 3 == 6);
        FlowProblem problem = problem(pores, Boundary.SEALED);
        try (Workers workers = new Workers(2, Progress.NONE)) {
            var preconditioner = new StokesPreconditioner(
                    new DofLayout(problem, WallRule.SMOOTH, Precision.DOUBLE, workers), List.of(Axis.X));
            Drive drive = preconditioner.drives().get(0);
            // On the last line of vertices, 20 voxels before the outlet.
            int behind = drive.pressure().length() - 1 - 20;
            double guessed = drive.pressure().get(behind);
            new StokesSolve(Solves.DEFAULT, preconditioner, drive).run(false, Progress.NONE);

            assertTrue(
                    Math.abs(drive.pressure().get(behind)) > 10,
                    "a pressure of " + drive.pressure().get(behind));
            assertRelative(drive.pressure().get(behind), guessed, 0.05);
        }
    }

    /** No force is left for a pressure to hold back, so the first step of the guess is 0 over 0. */
    @ParameterizedTest
    @EnumSource(
            value = Boundary.class,
            names = {"SYMMETRIC", "PERIODIC"})
    void aLargeSlitIsExact(Boundary boundary) {
        Mask pores = mask(new Shape(80, 12, 80), (x, y, z) -> y > 0 && y < 11);
        assertRelative(1000.0 / 12 / 12, solve(1e-4, problem(pores, boundary)).kVoxel2(), 1e-4);
    }

    /** One phase is multiplied by the multigrid's own rows, and several phases link by link. */
    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void onePhaseConductsAsTwoEqualOnesDo(boolean periodic) {
        Mask pores = pack(64, 5, 0.4, 3);
        ConductionProblem one = Conductions.stretched(
                periodic ? Conductions.periodic(pores, Walls.SMOOTH) : Conductions.across(pores, Axis.Z, Walls.SMOOTH),
                1,
                1.3,
                0.8);
        ConductionProblem two = new ConductionProblem(
                one.voxels(),
                new byte[(int) one.voxels().count()],
                new double[] {1, 1},
                one.spacing(),
                periodic,
                one.walls(),
                1);
        assertRelative(Conductions.conductivity(two, Axis.Z), Conductions.conductivity(one, Axis.Z), 1e-8);
    }

    /** Rows that are far apart, and a periodic cell, have steps that are too long for a byte. */
    @ParameterizedTest
    @EnumSource(
            value = Boundary.class,
            names = {"SEALED", "PERIODIC"})
    void packedCornersAreTheNumberedOnes(Boundary boundary) {
        Mask pores = mask(new Shape(700, 9, 5), (x, y, z) -> y % 2 == 0 ? x % 11 != z : x < 3 || x > 690);
        FlowProblem problem = new FlowProblem(pores, 1, 1, Axis.X, boundary, Walls.SMOOTH, 1);
        try (Workers workers = new Workers(2, Progress.NONE)) {
            ElementStream stream = new ElementStream(problem, workers);
            NodeNumbering numbering =
                    new NodeNumbering(problem, stream, new VertexPatterns(problem.element(), WallRule.SMOOTH));
            DofMap nodes = new DofMap(new PackedCorners(stream, numbering.corners()), numbering.count());
            double[] faces = new ElementLoop(stream, problem.element(), Precision.SINGLE).sum(1, (block, count) -> {
                for (int k = 0; k < 4 * (block.count() + 1); k++) {
                    assertEquals(numbering.corners()[k % 4][block.from() + k / 4], block.corners(nodes)[k % 4][k / 4]);
                }
                count[0] += block.count() + 1;
            });
            assertTrue(faces[0] >= stream.count());
        }
    }

    @Test
    void onlyMemoryLimitsASolveOfUpToAThousandMillionElements() {
        FlowProblem small = Solves.alongX(mask(new Shape(50, 50, 50), (x, y, z) -> true), Boundary.SEALED);
        InputException tooLittle = assertThrows(InputException.class, () -> solve(1e-3, Solves.refined(small, 20)));
        assertContains("The solve needs about", tooLittle.getMessage());
        InputException tooMany = assertThrows(InputException.class, () -> solve(1e-3, Solves.refined(small, 21)));
        assertContains("at most 1,000,000,000", tooMany.getMessage());
    }

    /** An error that falls with ‖r‖², and is a tenth or three times the bound for σ = 1. */
    @ParameterizedTest
    @CsvSource({
        "0.1, 0.6, true, 1.05",
        "0.5, 0.6, true, 2.1",
        "3, 0.6, true, 4",
        "0.1, 0.97, true, 4",
        "0.1, 0.6, false, 4"
    })
    void theMarginFollowsTheEvidence(double slope, double rate, boolean extrapolates, double margin) {
        ErrorEstimate estimate = new ErrorEstimate(4, extrapolates);
        for (int iteration = 1; iteration <= 10; iteration++) {
            double squared = Math.pow(rate, iteration);
            double found = estimate.next(5 + slope * squared, Math.sqrt(squared), 1);
            assertRelative(iteration > 6 ? margin : 4, found / squared, 0.01);
        }
    }

    @Tag("study")
    @Test
    void theTrueErrorIsWithinTheToleranceOnRandomSamples() {
        double worst = 0;
        for (int seed = 0; seed < 42; seed++) {
            Random random = new Random(seed * 7919L);
            FlowProblem problem = random(seed, random);
            if (problem.pores().count() > 0) {
                double converged = solve(2e-6, problem).kVoxel2();
                for (double tolerance : new double[] {1e-2, 3e-3, 1e-3, 1e-4}) {
                    double share = Math.abs(solve(tolerance, problem).kVoxel2() / converged - 1) / tolerance;
                    assertTrue(share < 1, "seed " + seed + " is " + share + " tolerances off");
                    worst = Math.max(worst, share);
                }
            }
        }
        System.out.printf("On large samples the true error is at most %.2f of the tolerance%n", worst);
    }

    static List<Named<FlowProblem>> hardSamples() {
        Mask pinhole = mask(new Shape(60, 36, 36), (x, y, z) -> x < 27 || x > 32 || y == 7 && z == 9);
        Mask maze = mask(new Shape(300, 300, 1), (x, y, z) -> x % 10 != 5 || (x / 10 % 2 == 0 ? y < 4 : y > 295));
        Mask chambers = mask(new Shape(200, 20, 20), (x, y, z) -> x % 20 < 17 || y / 2 == x / 20 && z / 2 == 4);
        Mask discs = new Connectivity(RandomMedia.spheres(new Shape(400, 400, 1), 8, 0.6, 1, Progress.NONE))
                .spanning(Axis.X);
        Mask slab = mask(new Shape(44, 40, 40), (x, y, z) -> x < 20 || x > 23);
        return List.of(
                Named.of("pinhole", problem(pinhole, Boundary.SEALED)),
                Named.of("maze", problem(maze, Boundary.SEALED)),
                Named.of("chambers", problem(chambers, Boundary.PERIODIC)),
                Named.of("noise near its threshold", problem(noise(new Shape(80, 80, 80), 0.33, 1), Boundary.SEALED)),
                Named.of("pack near its threshold", problem(pack(110, 5, 0.08, 1), Boundary.SYMMETRIC)),
                Named.of("stretched pack", Solves.stretched(problem(pack(60, 6, 0.35, 1), Boundary.SEALED), 1, 6)),
                Named.of(
                        "shallow micromodel",
                        new FlowProblem(
                                discs,
                                1,
                                1,
                                Axis.X,
                                Boundary.SEALED,
                                Walls.SMOOTH,
                                1,
                                new Drag(Optional.empty(), 1, 0.5, true))),
                Named.of("tight slab", filled(slab, 1e-8, Boundary.SYMMETRIC)),
                Named.of("vugs", filled(pack(42, 4, 0.02, 1), 1e-6, Boundary.SEALED)));
    }

    @Tag("study")
    @ParameterizedTest
    @MethodSource("hardSamples")
    void theTrueErrorIsWithinTheToleranceOnHardSamples(FlowProblem problem) {
        double converged = solve(1e-7, problem).kVoxel2();
        StringJoiner shares = new StringJoiner(", ", "True errors in tolerances: ", "");
        for (double tolerance : new double[] {1e-1, 1e-2, 1e-3, 1e-4}) {
            FlowSolution found = solve(tolerance, problem);
            assertRelative(converged, found.kVoxel2(), tolerance);
            shares.add(String.format(
                    "%.2f after %d iterations",
                    Math.abs(found.kVoxel2() / converged - 1) / tolerance, found.iterations()));
        }
        System.out.println(shares);
    }

    /** Each has over 50 000 pore voxels, or in 2D 70 000. */
    private static FlowProblem random(int seed, Random random) {
        Boundary boundary = Boundary.values()[seed % 3];
        double porosity = 0.1 + 0.8 * Math.pow(random.nextDouble(), 2);
        double radius = 2 + 6 * random.nextDouble();
        int side = (int) Math.cbrt(62_000 / porosity);
        return switch (seed % 7) {
            case 0 -> filled(pack(40, radius, porosity, seed), Math.pow(10, -7 * random.nextDouble()), boundary);
            case 1 -> filled(pack(40, radius, porosity, seed), Math.pow(10, -5 * random.nextDouble()), boundary);
            case 2 -> problem(noise(new Shape(56, 56, 56), 0.36 + 0.4 * random.nextDouble(), seed), boundary);
            case 3 ->
                problem(
                        RandomMedia.spheres(new Shape(400, 400, 1), radius, 0.7 + 0.2 * porosity, seed, Progress.NONE),
                        boundary);
            case 4 ->
                Solves.stretched(
                        problem(pack(side, radius, porosity, seed), boundary),
                        Math.exp(2 * random.nextDouble() - 1),
                        1);
            case 5 ->
                problem(
                        RandomMedia.fibres(
                                new Shape(44, 44, 44), radius / 2, 0.7 + 0.3 * porosity, seed, Progress.NONE),
                        boundary);
            default -> problem(pack(side, radius, porosity, seed), boundary);
        };
    }
}
