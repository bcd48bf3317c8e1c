package org.permea.voxel;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.permea.Fixtures.assertRelative;
import static org.permea.Fixtures.mask;
import static org.permea.voxel.Solves.DEFAULT;
import static org.permea.voxel.Solves.TIGHT;
import static org.permea.voxel.Solves.alongX;
import static org.permea.voxel.Solves.k;
import static org.permea.voxel.Solves.refined;
import static org.permea.voxel.Solves.stretched;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.permea.core.Axis;
import org.permea.core.Progress;
import org.permea.image.Mask;
import org.permea.image.RegularMedia;
import org.permea.image.Shape;

class ExactSolutionsTest {
    private static final double DUCT = 0.0351443;

    private static RegularMedia media(int nx, int ny, int nz) {
        return new RegularMedia(new Shape(nx, ny, nz), Progress.NONE);
    }

    /** Prints the figure that the manual quotes. */
    private static void check(String name, double exact, FlowProblem problem, double tolerance) {
        double k = k(DEFAULT, problem);
        System.out.printf("%s: %+.2f %%%n", name, 100 * (k / exact - 1));
        assertRelative(exact, k, tolerance);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 8, 31})
    void aSlitIsExactAtAnyWidth(int width) {
        for (int nz : new int[] {1, 3}) {
            Mask slit = media(10, width + 3, nz).slit(width);
            double exact = slit.fraction() * width * width / 12;
            assertRelative(exact, k(DEFAULT, alongX(slit, Boundary.SYMMETRIC)), 1e-3);
            assertRelative(exact, k(alongX(slit, Boundary.SYMMETRIC)), 1e-8);
        }
    }

    @ParameterizedTest
    @CsvSource({"2, 1", "1, 3", "0.25, 4", "5, 0.5"})
    void aSlitIsExactWithUnequalSpacing(double aspectY, double aspectZ) {
        Mask normalToY = mask(new Shape(6, 6, 5), (x, y, z) -> y > 0 && y < 5);
        Mask normalToZ = mask(new Shape(6, 5, 6), (x, y, z) -> z > 0 && z < 5);
        double perSquaredEdge = 4.0 / 6 * 16 / 12;
        for (Axis axis : new Axis[] {Axis.X, Axis.Z}) {
            FlowProblem problem = Solves.problem(normalToY, axis, Boundary.SYMMETRIC, Walls.SMOOTH);
            assertRelative(perSquaredEdge * aspectY * aspectY, k(stretched(problem, aspectY, aspectZ)), 1e-6);
        }
        assertRelative(
                perSquaredEdge * aspectZ * aspectZ,
                k(stretched(alongX(normalToZ, Boundary.SYMMETRIC), aspectY, aspectZ)),
                1e-6);
    }

    @Test
    void aSlitHasTheParabolicProfileAndALinearPressure() {
        FlowProblem problem = refined(stretched(alongX(media(10, 8, 1).slit(6), Boundary.SEALED), 2, 1), 2);
        FlowField field = TIGHT.solve(problem, true, Progress.NONE).field().orElseThrow();
        for (int y = 1; y < 7; y++) {
            double s = 2 * (y - 0.5);
            double meanOverVoxel = s * (12 - s) / 2 - 4.0 / 24;
            assertRelative(
                    meanOverVoxel, field.velocity(Axis.X, 1).getAt(3, y, 0).get(), 1e-5);
            assertEquals(0, field.velocity(Axis.Y, 1).getAt(3, y, 0).get(), 1e-5);
            assertEquals(650, field.pressure(1000).getAt(3, y, 0).get(), 1e-2);
        }
        assertEquals(0, field.speed(1).getAt(3, 0, 0).get());
        assertTrue(Float.isNaN(field.pressure(1000).getAt(3, 0, 0).get()));
    }

    @Test
    void squareDuct() {
        Mask duct = media(12, 10, 10).duct(8);
        double exact = DUCT * 64 * duct.fraction();
        check("duct 8 wide", exact, alongX(duct, Boundary.SEALED), 0.02);
        check("duct 8 wide, refine 3", exact, refined(alongX(duct, Boundary.SEALED), 3), 0.003);
    }

    @Test
    void sealedSidesMakeADuctOfAnEmptyImage() {
        Mask empty = mask(new Shape(4, 24, 12), (x, y, z) -> true);
        check("duct of 24 x 12 voxels of 1 x 2", DUCT * 576, stretched(alongX(empty, Boundary.SEALED), 1, 2), 0.01);
    }

    @Test
    void roundTube() {
        Mask tube = media(4, 28, 28).tube(12);

        check("tube of radius 12", tube.fraction() * 144 / 8, alongX(tube, Boundary.SEALED), 0.02);
    }

    /** Zick and Homsy 1982. */
    @ParameterizedTest
    @CsvSource({"0.027, 2.008", "0.125, 4.292", "0.216, 7.442", "0.343, 15.4", "0.5236, 42.1"})
    void sphereLattice(double solid, double drag) {
        Mask cell = media(64, 64, 64).sphereLattice(1 - solid);
        check("spheres at " + solid, sphereCell(solid, drag), alongX(cell, Boundary.SYMMETRIC), 0.02);
    }

    @Test
    void sphereLatticeWithUnequalSpacing() {
        double squaredRadius = Math.pow(radius(0.216), 2);
        Mask cell = mask(
                new Shape(64, 64, 32),
                (x, y, z) -> Math.pow(x - 31.5, 2) + Math.pow(y - 31.5, 2) + Math.pow(2 * z - 31, 2) > squaredRadius);
        FlowProblem problem = stretched(alongX(cell, Boundary.SYMMETRIC), 1, 2);
        // Twice the bound for cubes, as the spacing along one axis is twice as large.
        check("spheres at 0.216, voxels of 1 x 1 x 2", sphereCell(0.216, 7.442), problem, 0.04);
    }

    private static double radius(double solid) {
        return 64 * Math.cbrt(3 * solid / (4 * Math.PI));
    }

    private static double sphereCell(double solid, double drag) {
        return Math.pow(64, 3) / (6 * Math.PI * radius(solid) * drag);
    }

    /** Sangani and Acrivos 1982. */
    @ParameterizedTest
    @CsvSource({"0.1, 24.83", "0.3, 102.90"})
    void cylinderLattice(double solid, double drag) {
        Mask cell = media(128, 128, 1).cylinderLattice(1 - solid);
        check("cylinders at " + solid, 128 * 128 / drag, alongX(cell, Boundary.SYMMETRIC), 0.02);
    }
}
