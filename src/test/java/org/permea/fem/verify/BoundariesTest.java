package org.permea.fem.verify;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.permea.Fixtures.assertContains;
import static org.permea.Fixtures.assertRefused;
import static org.permea.Fixtures.assertRelative;
import static org.permea.fem.Condition.DO_NOTHING;
import static org.permea.fem.Condition.SLIP;
import static org.permea.fem.Condition.WALL;
import static org.permea.fem.verify.FemTests.assertExact;
import static org.permea.fem.verify.FemTests.mapped;
import static org.permea.fem.verify.FemTests.method;
import static org.permea.fem.verify.FemTests.outflow;
import static org.permea.fem.verify.FemTests.perturbedBox;
import static org.permea.fem.verify.FemTests.solve;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.permea.core.Progress;
import org.permea.fem.Condition;
import org.permea.fem.Flow;
import org.permea.fem.Medium;
import org.permea.fem.Problem;
import org.permea.fem.Solver;
import org.permea.mesh.CellType;
import org.permea.mesh.Mesh;
import org.permea.mesh.Meshes;

class BoundariesTest {
    private static final Condition HIGH = new Condition.Pressure(x -> 1);
    private static final Condition LOW = new Condition.Pressure(x -> 0);

    /** A turn that leaves no face along an axis. */
    private static double[] turned(double[] x) {
        double[] y = x.clone();
        for (int a = 1; a < x.length; a++) {
            double first = y[0];
            y[0] = 0.8 * first - 0.6 * y[a];
            y[a] = 0.6 * first + 0.8 * y[a];
        }
        return y;
    }

    /** Half of a channel: a wall, a mirror opposite it, and in 3D mirrors at the sides. Its flux is 1/(3ν). */
    @ParameterizedTest
    @EnumSource
    void pressureAndSlipAreExactOnSlantedFaces(CellType type) {
        Mesh mesh = mapped(perturbedBox(type, 3), BoundariesTest::turned);
        Problem problem = Problem.of(mesh, Medium.uniform(0, 2), List.of(HIGH, LOW, WALL, SLIP, SLIP, SLIP));
        for (Solver.Strategy strategy : List.of(Solver.Strategy.DIRECT, Solver.Strategy.ITERATIVE)) {
            Flow flow = new Solver(strategy, 2).solve(problem, method("douglas-wang", 2), Progress.NONE);
            assertRelative(1.0 / 6, outflow(flow, 1), 1e-8);
            assertEquals(0, outflow(flow, 3), 1e-12);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "cip,TRIANGLE",
        "cip,TETRAHEDRON",
        "masud-hughes,QUADRILATERAL",
        "dg-darcy,TRIANGLE",
        "dg-darcy,HEXAHEDRON"
    })
    void darcyFlowTakesOnlyTheNormalVelocityOfASlantedWall(String name, CellType type) {
        Mesh mesh = mapped(perturbedBox(type, 3), BoundariesTest::turned);
        Flow flow = solve(
                Problem.of(mesh, Medium.uniform(4, 0), List.of(HIGH, DO_NOTHING, WALL, WALL, WALL, WALL)),
                method(name, 1));
        assertRelative(0.25, outflow(flow, 1), 1e-10);
    }

    @ParameterizedTest
    @EnumSource
    void aGivenNormalVelocityIsMetInCornersThatAreNotSquare(CellType type) {
        ManufacturedSolution exact = FemTests.polynomials(type.dimension(), 1, 0);
        Mesh sheared = mapped(perturbedBox(type, 3), x -> {
            x[0] += 0.5 * x[1];
            return turned(x);
        });
        assertExact(solve(FemTests.enclosed(exact, sheared, 1, 0), method("cip", 1)), exact);
    }

    @ParameterizedTest
    @CsvSource({"TRIANGLE,1", "TRIANGLE,2", "TETRAHEDRON,1", "TETRAHEDRON,2"})
    void aWavySlipWallLosesNoFluidAndDoesNotHoldIt(CellType type, int order) {
        Mesh wavy = mapped(perturbedBox(type, type.dimension() == 2 ? 16 : 6), x -> {
            x[1] += 0.05 * Math.pow(Math.sin(Math.PI * x[0] * x[0]), 2) * (x.length == 3 ? 1 + x[2] : 1);
            return x;
        });
        Flow flow = solve(
                Problem.of(wavy, Medium.uniform(1, 0), List.of(HIGH, LOW, SLIP, SLIP, SLIP, SLIP)),
                method("masud-hughes", order));
        assertEquals(0, outflow(flow, 2) + outflow(flow, 3) + outflow(flow, 4) + outflow(flow, 5), 1e-12);
        assertRelative(1, outflow(flow, 1), 0.03);
    }

    @Test
    void aDoNothingOutletLetsPoiseuilleFlowOutAtNoPressure() {
        ManufacturedSolution exact = (x, y, z) ->
                new Jet[] {y.times(y.plus(-1)), Jet.constant(0), x.plus(-1).times(2)};
        Problem problem = Problem.of(
                perturbedBox(CellType.TRIANGLE, 4),
                Medium.uniform(0, 1),
                List.of(new Condition.Velocity(exact::velocity), DO_NOTHING, WALL, WALL));
        assertExact(solve(problem, method("taylor-hood", 2)), exact);
    }

    @Test
    void eachEnclosedComponentHasItsOwnPressureConstant() {
        Mesh one = Meshes.unitBox(CellType.TRIANGLE, 3);
        int count = 2 * one.vertices();
        double[] coordinates = IntStream.range(0, 2 * count)
                .mapToDouble(i -> one.coordinate(i % count / 2, i % 2) + i / count * 2)
                .toArray();
        int[] corners = IntStream.range(0, 6 * one.cells())
                .map(i -> one.corner(i / 3 % one.cells(), i % 3) + i / 3 / one.cells() * one.vertices())
                .toArray();
        Problem resting = new Problem(
                new Mesh(CellType.TRIANGLE, coordinates, corners),
                Medium.uniform(0, 1),
                List.of(WALL),
                x -> new double[] {0, 1},
                x -> 0,
                Optional.empty());
        for (Solver.Strategy strategy : List.of(Solver.Strategy.DIRECT, Solver.Strategy.ITERATIVE)) {
            Flow flow = new Solver(strategy, 2).solve(resting, method("pspg", 1), Progress.NONE);
            assertArrayEquals(
                    new double[] {-0.5, -0.5}, new double[] {flow.pressureNear(0, 0), flow.pressureNear(2, 2)}, 1e-8);
        }
    }

    @Test
    void aLidDrivesNoFluidThroughTheWallsBesideIt() {
        Condition lid = new Condition.Velocity(x -> new double[] {1, 0});
        Flow flow = solve(
                Problem.of(perturbedBox(CellType.TRIANGLE, 4), Medium.uniform(0, 1), List.of(WALL, WALL, WALL, lid)),
                method("cip", 1));
        assertEquals(0, outflow(flow, 1), 1e-14);
        assertEquals(List.of(), flow.warnings());
        assertTrue(flow.pressureNear(1, 1) > 1);
    }

    @Test
    void anInflowWithNoWayOutGivesAWarning() {
        Condition inflow = new Condition.Velocity(x -> new double[] {1, 0});
        Flow flow = solve(
                Problem.of(perturbedBox(CellType.TRIANGLE, 4), Medium.uniform(0, 1), List.of(inflow, WALL, WALL, WALL)),
                method("cip", 1));
        assertContains("does not all flow out", flow.warnings().toString());
    }

    @Test
    void anIncompleteProblemIsRejected() {
        Mesh mesh = Meshes.unitBox(CellType.QUADRILATERAL, 2);
        List<Condition> walls = Collections.nCopies(4, WALL);
        assertRefused("tag 3 has no condition", () -> Problem.of(mesh, Medium.uniform(0, 1), List.of(WALL)));
        assertRefused(
                "Cell 2 has sigma NaN",
                () -> Problem.of(mesh, new Medium(cell -> cell == 2 ? Double.NaN : 1, cell -> 1), walls));
        Mesh folded = mapped(mesh, x -> x[0] == 0.5 && x[1] == 0.5 ? new double[] {1.4, 0.5} : x);
        assertRefused(
                "degenerate or inverted",
                () -> solve(Problem.of(folded, Medium.uniform(0, 1), walls), method("cip", 1)));
    }
}
