package org.permea.fem.verify;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.permea.Fixtures.assertRelative;

import java.util.List;
import java.util.OptionalLong;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.permea.core.Progress;
import org.permea.fem.Condition;
import org.permea.fem.Convection;
import org.permea.fem.Flow;
import org.permea.fem.Medium;
import org.permea.fem.Problem;
import org.permea.fem.method.Settings;
import org.permea.mesh.CellType;
import org.permea.mesh.Meshes;

class ConvectionTest {
    private static void assertBenchmark(String method, Convection form, MeshSeries meshes) {
        Convergence.Level level = new Study(
                        Case.CYLINDER, 0, 1e-3, form, FemTests.recipe(method), Settings.ofOrder(2), meshes)
                .run(FemTests.SOLVER, Progress.NONE)
                .finest();
        assertRelative(5.57953523384, level.measure("drag").value(), 0.002);
        assertRelative(0.010618948146, level.measure("lift").value(), 0.05);
        assertRelative(0.11752016697, level.measure("delta_p").value(), 0.005);
        assertEquals(List.of(), level.warnings());
    }

    @Tag("study")
    @ParameterizedTest
    @CsvSource({"taylor-hood,12", "lps,14"})
    void otherMethodsMeetTheCylinderBenchmark(String method, int divisions) {
        theCylinderMeetsTheBenchmarkInEveryForm(method, divisions);
    }

    @ParameterizedTest
    @CsvSource("pspg,10")
    void theCylinderMeetsTheBenchmarkInEveryForm(String method, int divisions) {
        for (Convection form : Convection.values()) {
            assertBenchmark(method, form, FemTests.structured(divisions));
        }
    }

    @Test
    void curvedQuadrilateralsMeetTheCylinderBenchmark() {
        assertBenchmark("pspg", Convection.CONVECTIVE, new MeshSeries(List.of(8), false, OptionalLong.empty()));
    }

    @ParameterizedTest
    @EnumSource(names = {"TRIANGLE", "QUADRILATERAL"})
    void theCylindersCellsAreCurved(CellType type) {
        Problem still = CylinderBenchmark.problem(CylinderBenchmark.mesh(type, 4));
        Flow flow = FemTests.solve(still, FemTests.method("taylor-hood", 2));
        double area = FemTests.measuring(workers -> flow.overCells(k -> k.integral(k.knownScalar(x -> 1)), workers))[0];
        // Sixteen chords would miss 2.5 % of the disc.
        assertRelative(Math.PI * 0.05 * 0.05, 2.2 * 0.41 - area, 1e-4);
    }

    /** Shear flow has no convection, so a form that mistreats the outlet or the pressure is not exact for it. */
    @ParameterizedTest
    @EnumSource
    void everyFormKeepsTheMeaningOfAnOpenBoundary(Convection form) {
        ManufacturedSolution shear = (x, y, z) -> new Jet[] {y.plus(0.5), Jet.constant(0), Jet.constant(0)};
        Condition given = new Condition.Velocity(shear::velocity);
        Problem problem = Problem.of(
                FemTests.perturbedBox(CellType.TRIANGLE, 4),
                Medium.uniform(0, 0.1),
                List.of(given, Condition.DO_NOTHING, given, given));
        double[] errors = FemTests.errors(FemTests.solve(problem.with(form), FemTests.method("pspg", 2)), shear);
        assertTrue(errors[1] < 1e-7 && errors[2] < 1e-8, errors[1] + " " + errors[2]);
    }

    /** Kovasznay's flow behind a grid solves the Navier-Stokes equations with no force. */
    @ParameterizedTest
    @EnumSource
    void everyFormIsOptimalForKovasznayFlow(Convection form) {
        double nu = 1.0 / 40;
        double rate = 0.5 / nu - Math.sqrt(0.25 / nu / nu + 4 * Math.PI * Math.PI);
        ManufacturedSolution exact = (x, y, z) -> {
            Jet decay = x.times(rate).exp();
            Jet phase = y.times(2 * Math.PI);
            return new Jet[] {
                decay.times(phase.cos()).times(-1).plus(1),
                decay.times(phase.sin()).times(rate / 2 / Math.PI),
                decay.pow(2).times(-0.5)
            };
        };
        Condition given = new Condition.Velocity(exact::velocity);
        double[] gradientErrors = new double[2];
        for (int level = 0; level < 2; level++) {
            Problem problem = Problem.of(
                    Meshes.unitBox(CellType.TRIANGLE, 8 << level),
                    Medium.uniform(0, nu),
                    List.of(given, given, given, given));
            Flow flow = FemTests.solve(problem.with(form), FemTests.method("pspg", 2));
            gradientErrors[level] = FemTests.errors(flow, exact)[1];
            double drop = exact.pressure(new double[] {0.25, 0.5}) - exact.pressure(new double[] {0.75, 0});
            assertRelative(drop, flow.pressureNear(0.25, 0.5) - flow.pressureNear(0.75, 0), 0.1 / (1 << 2 * level));
        }
        assertTrue(gradientErrors[0] / gradientErrors[1] > Math.pow(2, 2 - FemTests.ORDER_TOLERANCE));
    }
}
