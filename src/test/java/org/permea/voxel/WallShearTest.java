package org.permea.voxel;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.permea.Fixtures.assertRelative;
import static org.permea.Fixtures.mask;
import static org.permea.voxel.Media.OPEN;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.permea.Family;
import org.permea.Fixtures;
import org.permea.core.Axis;
import org.permea.core.Progress;
import org.permea.image.Connectivity;
import org.permea.image.LevelSet;
import org.permea.image.Mask;
import org.permea.image.Sample;
import org.permea.image.Shape;
import org.permea.image.Winding;

/** The wall shear stress and the wall sensitivity, against exact solutions and against solving with moved walls. */
class WallShearTest {
    private static final VoxelSolver SOLVER = new VoxelSolver(1e-5, 1000, 2);
    private static final Optional<Mask.Rule> EVERYWHERE = Optional.of((x, y, z) -> true);

    private static FlowSolution solve(FlowProblem p, Drag drag, Optional<Mask.Rule> specimen) {
        return SOLVER.solve(
                new FlowProblem(
                        p.pores(),
                        p.aspectY(),
                        p.aspectZ(),
                        p.axis(),
                        p.boundary(),
                        p.walls(),
                        p.refine(),
                        drag,
                        specimen),
                true,
                Progress.NONE);
    }

    private static FlowSolution solve(FlowProblem problem) {
        return solve(problem, Drag.NONE, EVERYWHERE);
    }

    private static WallShear shear(FlowSolution flow) {
        return flow.wallShear().orElseThrow();
    }

    private static FlowProblem periodic(Mask pores, Axis axis, Walls walls) {
        return new FlowProblem(new Winding(pores).along(List.of(axis)), 1, 1, axis, Boundary.PERIODIC, walls, 1);
    }

    private static void assertWithin(String what, double exact, double found, double share) {
        System.out.printf("%s: %+.0f %%%n", what, 100 * (found / exact - 1));
        assertRelative(exact, found, share);
    }

    @ParameterizedTest
    @CsvSource({
        "1, 1, SEALED, 1, 1", "2, 4, SYMMETRIC, 1, 1", "5, 3, PERIODIC, 1, 1", "12, 1, PERIODIC, 1, 1",
        "6, 1, SEALED, 2.5, 1", "6, 4, SYMMETRIC, 0.4, 1", "3, 3, SYMMETRIC, 1, 3", "4, 1, SEALED, 2, 2"
    })
    void aSlitAlongTheGridIsExact(int width, int nz, Boundary boundary, double aspect, int refine) {
        Mask slit = mask(new Shape(5, width + 3, nz), (x, y, z) -> y >= 1 && y <= width);
        for (Walls walls : Walls.values()) {
            FlowSolution flow = solve(new FlowProblem(slit, aspect, 1.3, Axis.X, boundary, walls, refine));
            WallShear shear = shear(flow);
            assertRelative(6.0 / width, shear.sensitivity(), 2e-3);
            assertRelative(2.0 / (width + 3), shear.porosityRate(), 1e-5);
            assertRelative(2 * width * aspect, shear.hydraulicDiameter(), 1e-5);
            for (double stress : List.of(shear.mean(), shear.percentile5(), shear.median(), shear.percentile95())) {
                assertRelative(width * aspect / 2, stress, 2e-3);
            }
            var field = flow.field().orElseThrow().wallShearStress(2).orElseThrow();
            for (int y = 0; y < width + 3; y++) {
                assertEquals(
                        y == 1 || y == width ? width * aspect : Double.NaN,
                        field.getAt(0, y, 0).get(),
                        0.03);
            }
        }
    }

    /** Voxel walls narrow an oblique slit, so the width is that which gives its k. */
    @ParameterizedTest
    @CsvSource({"1, 1, 0, 6", "2, 1, 0, 4", "4, 1, 0, 10", "1, 1, 1, 4", "3, 2, 1, 6"})
    void anObliqueSlitIsWithinTenPerCent(int a, int b, int c, double nominal) {
        WallCases.Case slit = WallCases.slit(a, b, c, nominal);
        double length = Math.sqrt(a * a + b * b + c * c);
        double width = Math.round(nominal * length) / length;
        for (Axis axis : List.of(Axis.Y, Axis.Z)) {
            WallShear smooth = shear(solve(periodic(slit.pores(), axis, Walls.SMOOTH)));
            assertWithin("slit", 6 / width, smooth.sensitivity(), 0.1);
            double force = Math.sqrt(1 - Math.pow((axis == Axis.Y ? b : c) / length, 2));
            assertWithin("slit's stress", force * width / 2, smooth.mean(), 0.15);
            FlowSolution cubes = solve(periodic(slit.pores(), axis, Walls.VOXEL));
            double narrowed = width * Math.cbrt(cubes.kVoxel2() / slit.exact()[axis.ordinal()]);
            assertWithin("slit of cubes", 6 / narrowed, shear(cubes).sensitivity(), 0.1);
        }
    }

    @ParameterizedTest
    @CsvSource({"0, 0, 1.6", "0, 0, 7", "1, 0, 4", "1, 1, 2.5"})
    void aTubeIsWithinAQuarter(int b, int c, double radius) {
        Mask tube = WallCases.tube(b, c, radius).pores();
        for (Walls walls : Walls.values()) {
            WallShear shear = shear(solve(periodic(tube, Axis.X, walls)));
            assertWithin("tube, " + walls, 4 / radius, shear.sensitivity(), 0.25);
            assertWithin("tube's stress, " + walls, radius / 2 / Math.sqrt(1 + b + c), shear.mean(), 0.25);
        }
    }

    /** The derivative by central differences, with the walls of a level set moved by a fifth of a voxel either way. */
    private static void assertMatchesMovedWalls(String what, LevelSet grains, Function<Mask, FlowSolution> flow) {
        Shape shape = grains.shape();
        DoubleFunction<FlowSolution> moved = by ->
                flow.apply(mask(shape, (x, y, z) -> grains.values()[x + shape.nx() * (y + shape.ny() * z)] > -by));
        double differences =
                Math.log(moved.apply(0.2).kVoxel2() / moved.apply(-0.2).kVoxel2()) / 0.4;
        assertWithin(what, differences, shear(moved.apply(0)).sensitivity(), 0.25);
    }

    @ParameterizedTest
    @CsvSource({"6, 0.3, 36, SMOOTH, SEALED", "6, 0.35, 30, VOXEL, SYMMETRIC"})
    void aPackIsWithinAQuarter(double radius, double porosity, int side, Walls walls, Boundary boundary) {
        LevelSet grains = Family.SPHERES.make(new Shape(side, side, side), radius, porosity, new Random(side));
        assertMatchesMovedWalls(
                "pack of radius " + radius + " at " + porosity + ", " + walls,
                grains,
                pores -> solve(Solves.problem(pores, Axis.X, boundary, walls)));
    }

    @Tag("study")
    @ParameterizedTest
    @CsvSource({"4, 0.35, 48", "6, 0.2, 60", "8, 0.2, 64", "8, 0.4, 56", "12, 0.25, 72"})
    void largerPacksAreToo(double radius, double porosity, int side) {
        for (Walls walls : Walls.values()) {
            aPackIsWithinAQuarter(radius, porosity, side, walls, Boundary.SYMMETRIC);
        }
    }

    private static LevelSet discs() {
        LevelSet discs = LevelSet.empty(new Shape(120, 120, 1));
        Random random = new Random(3);
        for (int i = 0; i < 25; i++) {
            discs.addSphere(
                    new double[] {24 * (i % 5) + 7 * random.nextDouble(), 24 * (i / 5) + 7 * random.nextDouble(), 0.5},
                    7.5,
                    2);
        }
        return discs;
    }

    @ParameterizedTest
    @CsvSource({"Infinity, 1", "Infinity, 2", "10, 1", "2, 1", "0.1, 1"})
    void discsInAMicromodelAreWithinAQuarter(double depth, int refine) {
        Drag plates = new Drag(Optional.empty(), 1, depth, true);
        assertMatchesMovedWalls(
                "discs at a depth of " + depth + ", refined by " + refine,
                discs(),
                pores -> solve(Solves.refined(Solves.alongX(pores, Boundary.SEALED), refine), plates, EVERYWHERE));
    }

    @ParameterizedTest
    @CsvSource({"1e-10", "0.01", "0.3", "5"})
    void microporousDiscsAreWithinAQuarter(double k) {
        assertMatchesMovedWalls("discs of k = " + k, discs(), pores -> {
            Sample filled = Media.filled(pores, k);
            Drag drag = new Drag(filled.permeabilities(), 1, OPEN, true);
            return solve(Solves.alongX(filled.permeable(), Boundary.SYMMETRIC), drag, EVERYWHERE);
        });
    }

    /** The stress balances the force on the fluid, and the sleeve is not one of the walls that may be off. */
    @Test
    void theOutsideOfTheSpecimenHasAStressButDoesNotMove() {
        Mask duct = mask(new Shape(4, 10, 10), (x, y, z) -> true);
        WallShear empty = shear(solve(Solves.alongX(duct, Boundary.SEALED)));
        assertRelative(100.0 / 40, empty.mean(), 0.05);
        assertEquals(0, empty.sensitivity());

        Mask slit = mask(new Shape(4, 12, 1), (x, y, z) -> y >= 2 && y < 10);
        WallShear oneWall =
                shear(solve(Solves.alongX(slit, Boundary.SEALED), Drag.NONE, Optional.of((x, y, z) -> y >= 2)));
        assertRelative(3.0 / 8, oneWall.sensitivity(), 0.02);
        assertRelative(4, oneWall.mean(), 0.02);
    }

    @ParameterizedTest
    @EnumSource
    void aSymmetricBoundaryIsAMirror(Walls walls) {
        Mask half = new Connectivity(Fixtures.noise(new Shape(9, 6, 5), 0.8, 4)).spanning(Axis.X);
        Mask whole =
                mask(new Shape(18, 12, 5), (x, y, z) -> half.runAt(Math.min(x, 17 - x), Math.min(y, 11 - y), z) >= 0);
        WallShear expected = shear(solve(Solves.problem(whole, Axis.X, Boundary.SYMMETRIC, walls)));
        WallShear found = shear(solve(Solves.problem(half, Axis.X, Boundary.SYMMETRIC, walls)));
        assertRelative(expected.sensitivity(), found.sensitivity(), 0.02);
        assertRelative(expected.mean(), found.mean(), 0.02);
        assertRelative(expected.hydraulicDiameter(), found.hydraulicDiameter(), 1e-5);
    }

    @Test
    void threadsDoNotChangeADigitAndKDoesNotDependOnAsking() {
        Mask pack = Family.SPHERES.pores(new Shape(40, 40, 40), 5, 0.5, 1);
        FlowProblem plain = periodic(pack, Axis.Z, Walls.SMOOTH);
        FlowProblem asking =
                new FlowProblem(plain.pores(), 1, 1, Axis.Z, Boundary.PERIODIC, Walls.SMOOTH, 1, Drag.NONE, EVERYWHERE);
        FlowSolution alone = new VoxelSolver(1e-3, 100, 1).solve(asking, false, Progress.NONE);
        assertEquals(shear(alone), shear(new VoxelSolver(1e-3, 100, 3).solve(asking, false, Progress.NONE)));
        FlowSolution unasked = Solves.DEFAULT.solve(plain, false, Progress.NONE);
        assertEquals(unasked.kVoxel2(), alone.kVoxel2());
        assertTrue(unasked.wallShear().isEmpty());
    }
}
