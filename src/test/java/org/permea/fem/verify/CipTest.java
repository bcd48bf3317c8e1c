package org.permea.fem.verify;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.permea.Fixtures.assertRelative;
import static org.permea.fem.verify.FemTests.assertOrder;
import static org.permea.fem.verify.FemTests.assertOrderAtLeast;
import static org.permea.fem.verify.FemTests.error;
import static org.permea.fem.verify.FemTests.perturbed;
import static org.permea.fem.verify.FemTests.recipe;
import static org.permea.fem.verify.FemTests.run;
import static org.permea.fem.verify.FemTests.structured;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.permea.fem.Problem;
import org.permea.fem.method.Settings;
import org.permea.mesh.CellType;
import org.permea.mesh.Split;

/** What Burman and Hansbo show of their method. */
class CipTest {
    private static final Settings LINEAR = Settings.ofOrder(1);

    @ParameterizedTest
    @ValueSource(strings = {"switch", "s2", "blended", "gradient-jump"})
    void stokesFlowIsOfSecondOrder(String variant) {
        Convergence run = run(Case.STOKES, recipe("cip/" + variant), LINEAR, structured(32, 64));
        assertOrder(2, run, "u_l2");
        assertOrder(2, run, "p_l2");
    }

    @ParameterizedTest
    @ValueSource(strings = {"switch", "s1", "blended", "gradient-jump"})
    void darcyFlowIsOfSecondOrder(String variant) {
        Convergence run = run(Case.DARCY, recipe("cip/" + variant), LINEAR, perturbed(32, 64));
        assertOrder(2, run, "u_l2");
        assertOrder(2, run, "p_l2");
    }

    @Test
    void theSwitchIsSOfTwoForStokesAndOfOneWithTheGradientJumpForDarcy() {
        Settings pressureOnly = LINEAR.withJumpParameter(0);
        double stokes = error(run(Case.STOKES, recipe("cip"), LINEAR, perturbed(16)), "p_l2");
        assertRelative(stokes, error(run(Case.STOKES, recipe("cip/s2"), pressureOnly, perturbed(16)), "p_l2"), 1e-9);
        assertTrue(error(run(Case.STOKES, recipe("cip/s1"), LINEAR, perturbed(16)), "p_l2") > 2 * stokes);
        assertRelative(
                error(run(Case.DARCY, recipe("cip/s1"), pressureOnly, perturbed(16)), "u_l2"),
                error(run(Case.DARCY, recipe("cip"), pressureOnly, perturbed(16)), "u_l2"),
                1e-9);
        double darcy = error(run(Case.DARCY, recipe("cip"), LINEAR, perturbed(32)), "u_l2");
        assertRelative(darcy, error(run(Case.DARCY, recipe("cip/gradient-jump"), LINEAR, perturbed(32)), "u_l2"), 1e-9);
        assertTrue(darcy < error(run(Case.DARCY, recipe("cip/s1"), LINEAR, perturbed(32)), "u_l2"));
    }

    /** All cells of this mesh have the diameter √2/8, and so switch at once. */
    @ParameterizedTest
    @ValueSource(strings = {"cip", "cip/gradient-jump"})
    void theSolutionIsContinuousAtTheSwitch(String name) {
        double nu = Math.sqrt(2) / 8;
        assertRelative(
                error(run(Case.DARCY, 0.9999 * nu, recipe(name), LINEAR, structured(8)), "p_l2"),
                error(run(Case.DARCY, 1.0001 * nu, recipe(name), LINEAR, structured(8)), "p_l2"),
                1e-3);
    }

    @Test
    void aDominantDivergenceJumpCostsTheDarcyPressureItsSecondOrder() {
        double order = run(Case.DARCY, recipe("cip/s0"), LINEAR, perturbed(16, 32))
                .order("p_l2")
                .orElseThrow();
        assertTrue(order > 1.4 && order < 1.8, "the order is " + order);
    }

    @ParameterizedTest
    @ValueSource(doubles = {1, 0.1, 1e-2, 1e-3, 1e-4, 1e-6, 0})
    void theOrdersHoldFromViscousToDarcyFlow(double nu) {
        for (String variant : new String[] {"cip", "cip/blended"}) {
            Convergence run = run(Case.DARCY, nu, recipe(variant), LINEAR, structured(24, 48));
            assertOrderAtLeast(2, run, "u_l2");
            assertOrderAtLeast(2, run, "p_l2");
        }
    }

    @Test
    void withoutTheDivergenceJumpTheDarcyVelocityFallsToOneAndAHalf() {
        assertOrder(1.5, run(Case.DARCY, recipe("cip"), LINEAR.withJumpParameter(0), perturbed(32, 64)), "u_l2");
    }

    @Test
    void poiseuilleFlowHasNoPressureLayerWhereBrezziPitkarantaHasOne() {
        assertTrue(error(run(Case.POISEUILLE, recipe("cip"), LINEAR, structured(32)), "p_boundary") < 1e-9);
        Convergence cip = run(Case.POISEUILLE, recipe("cip"), LINEAR, perturbed(32));
        Convergence layered = run(Case.POISEUILLE, recipe("brezzi-pitkaranta"), LINEAR, perturbed(32));
        assertTrue(error(cip, "p_boundary") < error(layered, "p_boundary") / 20);
        // An even error would be twice as large on the boundary, which is 4 long, as in the square.
        assertTrue(error(layered, "p_boundary") > 8 * error(layered, "p_l2"));
    }

    @Test
    void theLocalMethodHasASmallerStencilOnTheSameMesh() {
        Problem coarse = Case.STOKES.problem(FemTests.perturbedBox(CellType.TRIANGLE, 8), 0, 1);
        var local = FemTests.solve(coarse, FemTests.method("cip-local", 1)).effort();
        var full = FemTests.solve(coarse.on(Split.aboutCentres(coarse.mesh())), FemTests.method("cip", 1))
                .effort();
        assertEquals(full.unknowns(), local.unknowns());
        assertTrue(local.entries() < full.entries(), local + " " + full);
    }
}
