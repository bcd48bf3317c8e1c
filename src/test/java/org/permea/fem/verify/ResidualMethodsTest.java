package org.permea.fem.verify;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.permea.Fixtures.assertContains;
import static org.permea.fem.Term.grad;
import static org.permea.fem.verify.FemTests.assertOrder;
import static org.permea.fem.verify.FemTests.assertOrderAtLeast;
import static org.permea.fem.verify.FemTests.error;
import static org.permea.fem.verify.FemTests.errors;
import static org.permea.fem.verify.FemTests.perturbed;
import static org.permea.fem.verify.FemTests.recipe;
import static org.permea.fem.verify.FemTests.run;
import static org.permea.fem.verify.FemTests.solve;
import static org.permea.fem.verify.FemTests.structured;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.permea.fem.Flow;
import org.permea.fem.Form;
import org.permea.fem.Galerkin;
import org.permea.fem.Method;
import org.permea.fem.Problem;
import org.permea.fem.method.Settings;
import org.permea.mesh.CellType;
import org.permea.mesh.Meshes;

/** Douglas and Wang's method, PSPG and GLS: their stability, and where they are the same. */
class ResidualMethodsTest {
    private static final double[] SIX_DECADES = {1e-3, 1, 1e3};
    /** The norm of the velocity's gradient in the case stokes. */
    private static final double GRADIENT = 20;

    /** Bounded by the solution's own size, and falling as the mesh is refined. */
    private static void assertStable(Convergence run) {
        String label = run.study().settings().toString();
        assertTrue(error(run, "u_h1") < GRADIENT / 2, label);
        assertTrue(run.order("u_h1").orElseThrow() > 0 && run.order("p_l2").orElseThrow() > 0, label);
        assertEquals(List.of(), run.finest().warnings());
    }

    @ParameterizedTest
    @CsvSource({
        "continuous,1",
        "continuous,2",
        "continuous,3",
        "discontinuous,1",
        "discontinuous,2",
        "discontinuous,3",
        "coarse,1",
        "coarse,2"
    })
    void douglasWangIsStableOverSixDecadesOfBothParameters(String variant, int order) {
        for (double alpha : SIX_DECADES) {
            for (double beta : variant.equals("continuous") ? new double[] {0} : SIX_DECADES) {
                Settings settings = Settings.ofOrder(order).withParameter(alpha);
                Convergence run = run(
                        Case.STOKES,
                        recipe("douglas-wang/" + variant),
                        beta > 0 ? settings.withJumpParameter(beta) : settings,
                        order == 1 ? perturbed(8, 16) : perturbed(3, 6));
                assertStable(run);
            }
        }
    }

    @ParameterizedTest
    @CsvSource({"free,1", "free,2", "free,3", "zero-on-boundary,1", "zero-on-boundary,2", "zero-on-boundary,3"})
    void theAbsolutePspgIsStableForEveryDelta(String variant, int order) {
        for (double delta : new double[] {1e-3, 1e-1, 10, 1e3}) {
            assertStable(run(
                    Case.STOKES,
                    recipe("pspg-absolute/" + variant),
                    Settings.ofOrder(order).withParameter(delta),
                    perturbed(4, 8)));
        }
    }

    @Test
    void theAbsolutePspgIsThePapersFormWithItsDiscreteLaplacian() {
        Method literal = problem -> Galerkin.equalOrder(problem, 2)
                .withProjection(Form.Projection.ZERO_ON_BOUNDARY)
                .overCells(k -> {
                    k.add(1, k.projection(), k.projection());
                    k.add(1, grad(k.u()), grad(k.projection()));
                    k.add(
                            k.delta(0.5),
                            grad(k.p()).minus(k.projection().times(k.nu())).minus(k.f()),
                            grad(k.q()));
                });
        Problem problem = Case.VORTEX.problem(Meshes.unitBox(CellType.TRIANGLE, 6), 0, 0.3);
        Method ours = recipe("pspg-absolute/zero-on-boundary")
                .with(Settings.ofOrder(2).withParameter(0.5));
        assertArrayEquals(
                errors(solve(problem, literal), ManufacturedSolutions.vortex()),
                errors(solve(problem, ours), ManufacturedSolutions.vortex()),
                1e-9);
    }

    @Test
    void aLaplacianOfZeroOnTheBoundaryCostsTheHigherOrders() {
        Settings cubic = Settings.ofOrder(3);
        assertOrder(1.5, run(Case.STOKES, recipe("pspg-absolute/zero-on-boundary"), cubic, structured(8, 16)), "p_l2");
        assertOrderAtLeast(3, run(Case.STOKES, recipe("pspg-absolute/free"), cubic, structured(8, 16)), "p_l2");
    }

    @ParameterizedTest
    @CsvSource({"pspg,TRIANGLE", "gls,TRIANGLE", "pspg,TETRAHEDRON", "gls,TETRAHEDRON"})
    void withLinearElementsTheyAreDouglasWang(String name, CellType type) {
        Case problem = type.dimension() == 2 ? Case.VORTEX : Case.STOKES_3D;
        Problem stokes = problem.problem(FemTests.perturbedBox(type, 5), 0, 1);
        assertArrayEquals(
                errors(solve(stokes, FemTests.method("douglas-wang", 1)), problem.exact(0, 1)),
                errors(solve(stokes, FemTests.method(name, 1)), problem.exact(0, 1)),
                1e-11);
    }

    /** For P2 on a right isosceles triangle, the constant C² of the inverse inequality is 96. */
    @ParameterizedTest
    @CsvSource({"pspg, 4, 0.042", "gls, 1, 0.01"})
    void aParameterAboveTheBoundGivesAWarning(String name, double share, String printed) {
        Settings quadratic = Settings.ofOrder(2);
        double bound = share / 96;
        assertEquals(
                List.of(),
                run(Case.STOKES, recipe(name), quadratic.withParameter(0.99 * bound), structured(6))
                        .warnings());
        assertContains(
                "stability bound, which is " + printed,
                run(Case.STOKES, recipe(name), quadratic.withParameter(1.01 * bound), structured(6))
                        .warnings()
                        .toString());
    }

    @Test
    void pastItsBoundGlsIsErraticWhereDouglasWangIsNot() {
        Settings large = Settings.ofOrder(2).withParameter(0.03);
        assertTrue(error(run(Case.VORTEX, recipe("gls"), large, perturbed(12)), "u_h1")
                > 2 * error(run(Case.VORTEX, recipe("douglas-wang"), large, perturbed(12)), "u_h1"));
    }

    /** With the bubble b, δ = (∫b)²/(ν|K|‖∇b‖²), which is h²/160ν on a right isosceles triangle. */
    @Test
    void miniWithItsBubbleCondensedIsPspg() {
        Problem problem = Case.STOKES.problem(Meshes.unitBox(CellType.TRIANGLE, 8), 0, 1);
        Flow mini = solve(problem, FemTests.method("mini", 1));
        Flow pspg = solve(problem, recipe("pspg").with(Settings.ofOrder(1).withParameter(1.0 / 160)));
        assertEquals(pspg.effort().unknowns(), mini.effort().unknowns());
        for (int vertex = 0; vertex < problem.mesh().vertices(); vertex++) {
            double[] point = problem.mesh().point(vertex);
            assertEquals(pspg.pressureNear(point), mini.pressureNear(point), 1e-10);
        }
        // A bubble adds nothing to the mean gradient of a cell, which is thus that of the linear part.
        assertArrayEquals(gradientMoments(pspg), gradientMoments(mini), 1e-10);
    }

    private static double[] gradientMoments(Flow flow) {
        return FemTests.measuring(workers -> flow.overCells(
                k -> Arrays.stream(k.integral(grad(k.u())))
                        .map(mean -> 1e4 * mean * mean)
                        .toArray(),
                workers));
    }
}
