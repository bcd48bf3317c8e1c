package org.permea.fem.verify;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.permea.Fixtures.assertContains;
import static org.permea.Fixtures.assertRelative;
import static org.permea.fem.verify.FemTests.errors;
import static org.permea.fem.verify.FemTests.method;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.permea.core.ConvergenceException;
import org.permea.core.Progress;
import org.permea.fem.Flow;
import org.permea.fem.Method;
import org.permea.fem.Problem;
import org.permea.fem.Solver;
import org.permea.fem.method.Recipe;
import org.permea.fem.method.Regime;
import org.permea.fem.method.Settings;
import org.permea.mesh.CellType;

class SolverTest {
    private static final Solver DIRECT = new Solver(Solver.Strategy.DIRECT, 2);
    private static final Solver ITERATIVE = new Solver(Solver.Strategy.ITERATIVE, 2);

    private static Problem problem(Case which, int divisions) {
        return which.problem(FemTests.perturbedBox(which.cells(true), divisions), which.sigma(), which.viscosity());
    }

    static Stream<Arguments> pairings() {
        return Stream.of(Case.VORTEX, Case.DARCY)
                .flatMap(which -> FemTests.pairings(Regime.of(which.sigma(), which.viscosity()), CellType.TRIANGLE)
                        .map(pairing -> Arguments.of(which, pairing.get()[0], pairing.get()[1])));
    }

    @ParameterizedTest
    @MethodSource("pairings")
    void iteratingGivesTheDirectSolution(Case which, Recipe recipe, int order) {
        Problem problem = problem(which, 12 / order);
        Method method = recipe.with(Settings.ofOrder(order));
        ManufacturedSolution exact = which.exact(which.sigma(), which.viscosity());
        double[] direct = errors(DIRECT.solve(problem, method, Progress.NONE), exact);
        double[] iterated = errors(ITERATIVE.solve(problem, method, Progress.NONE), exact);
        for (int i = 0; i < direct.length; i++) {
            assertRelative(direct[i], iterated[i], 1e-5);
        }
    }

    @ParameterizedTest
    @CsvSource({"STOKES,cip,24,96", "BRINKMAN,pspg,24,96", "DARCY,dg-darcy,16,64", "STOKES_3D,pspg,8,20"})
    void iterationsHardlyGrowWithTheMesh(Case which, String name, int coarse, int fine) {
        int few = ITERATIVE
                .solve(problem(which, coarse), method(name, 1), Progress.NONE)
                .effort()
                .iterations();
        int more = ITERATIVE
                .solve(problem(which, fine), method(name, 1), Progress.NONE)
                .effort()
                .iterations();
        assertTrue(more < 1.5 * few && more < 80, few + " then " + more);
    }

    @Test
    void threadsChangeNoDigit() {
        Problem problem = problem(Case.VORTEX, 100);
        Flow one = new Solver(Solver.Strategy.AUTO, 1).solve(problem, method("cip", 1), Progress.NONE);
        Flow five = new Solver(Solver.Strategy.AUTO, 5).solve(problem, method("cip", 1), Progress.NONE);
        assertArrayEquals(errors(one, ManufacturedSolutions.vortex()), errors(five, ManufacturedSolutions.vortex()));
    }

    @Test
    void whereIteratingFailsTheAutomaticSolverFactorises() {
        Problem problem = problem(Case.VORTEX, 28);
        Method wild = FemTests.recipe("gls").with(Settings.ofOrder(2).withParameter(1));
        assertContains(
                "above the method's stability bound",
                assertThrows(ConvergenceException.class, () -> ITERATIVE.solve(problem, wild, Progress.NONE))
                        .getMessage());
        assertEquals(
                errors(DIRECT.solve(problem, wild, Progress.NONE), ManufacturedSolutions.vortex())[0],
                errors(FemTests.solve(problem, wild), ManufacturedSolutions.vortex())[0]);
    }

    @Test
    void aSolveStopsWhenItIsCancelled() {
        List<String> stages = new ArrayList<>();
        Progress impatient = new Progress() {
            @Override
            public void report(String stage, double fraction) {
                stages.add(stage);
            }

            @Override
            public boolean cancelled() {
                return stages.contains("iteration 3");
            }
        };
        assertThrows(
                CancellationException.class,
                () -> ITERATIVE.solve(problem(Case.STOKES, 16), method("cip", 1), impatient));
        assertEquals("iteration 3", stages.get(stages.size() - 1));
    }
}
