package org.permea.fem.verify;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.permea.fem.verify.FemTests.assertOrder;
import static org.permea.fem.verify.FemTests.assertOrderAtLeast;
import static org.permea.fem.verify.FemTests.perturbed;
import static org.permea.fem.verify.FemTests.recipe;
import static org.permea.fem.verify.FemTests.run;

import java.util.List;
import java.util.OptionalLong;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.permea.fem.method.Recipe;
import org.permea.fem.method.Regime;
import org.permea.fem.method.Settings;
import org.permea.mesh.CellType;

/** What Brezzi, Hughes, Marini and Masud show, and the Darcy limit of the other methods. */
class DarcyMethodsTest {
    private static Settings orders(int velocity, int pressure, double theta) {
        return Settings.ofOrder(velocity).withPressureOrder(pressure).withParameter(theta);
    }

    @ParameterizedTest
    @CsvSource({"1,1,false", "1,1,true", "2,2,false", "2,2,true", "1,2,false", "1,2,true", "2,1,false", "2,1,true"})
    void theEightCasesOfThePaperHaveItsOrders(int velocity, int pressure, boolean simplices) {
        MeshSeries meshes = new MeshSeries(List.of(32, 64), simplices, OptionalLong.empty());
        Convergence run = run(Case.DARCY, recipe("dg-darcy"), orders(velocity, pressure, 0.5), meshes);
        assertOrder(Math.min(velocity + 1, pressure), run, "u_l2");
        assertOrder(Math.min(velocity + 1, pressure) + 1, run, "p_l2");
    }

    static Stream<Arguments> allOrders() {
        return IntStream.range(0, 9).mapToObj(i -> Arguments.of(i % 3 + 1, i / 3 + 1));
    }

    @Tag("study")
    @ParameterizedTest
    @MethodSource("allOrders")
    void everyPairOfOrdersConvergesForBothSigns(int velocity, int pressure) {
        assertBothSignsConverge(velocity, pressure, true);
    }

    @Test
    void theLowestOrdersConvergeForBothSigns() {
        assertBothSignsConverge(1, 1, true);
    }

    @Tag("study")
    @ParameterizedTest
    @MethodSource("allOrders")
    void everyPairOfOrdersConvergesOnBoxes(int velocity, int pressure) {
        assertBothSignsConverge(velocity, pressure, false);
    }

    private static void assertBothSignsConverge(int velocity, int pressure, boolean simplices) {
        int order = Math.min(velocity + 1, pressure);
        MeshSeries meshes =
                new MeshSeries(order < velocity + 1 ? List.of(14, 28) : List.of(20, 40), simplices, OptionalLong.of(5));
        for (double theta : velocity + pressure == 2 ? new double[] {0.1, 0.9, -0.1, -10} : new double[] {0.3, -1}) {
            Convergence run = run(Case.DARCY, recipe("dg-darcy"), orders(velocity, pressure, theta), meshes);
            assertOrderAtLeast(order, run, "u_l2");
            assertOrderAtLeast(theta > 0 ? order + 1 : order, run, "p_l2");
        }
    }

    @ParameterizedTest
    @CsvSource({"1,1,true", "2,1,false", "1,2,true", "2,2,false", "3,3,true"})
    void aDiscontinuousVelocityConvergesWithAContinuousPressure(int velocity, int pressure, boolean simplices) {
        MeshSeries meshes = new MeshSeries(List.of(12, 24), simplices, OptionalLong.of(5));
        Convergence run =
                run(Case.DARCY, recipe("dg-darcy/continuous-pressure"), orders(velocity, pressure, 0.5), meshes);
        assertOrder(pressure, run, "u_l2");
        assertOrder(pressure + 1, run, "p_l2");
        assertEquals(
                (24 * pressure + 1) * (24 * pressure + 1), run.finest().effort().unknowns());
    }

    @Test
    void onlyThePressureIsSolvedFor() {
        Convergence run = run(Case.DARCY, recipe("dg-darcy"), orders(3, 1, 0.5), perturbed(4));
        assertEquals(2 * 4 * 4 * 3, run.finest().effort().unknowns());
    }

    @Tag("study")
    @ParameterizedTest
    @CsvSource({
        "dg-darcy,1,true,6",
        "dg-darcy,2,false,3",
        "masud-hughes,1,true,8",
        "masud-hughes,3,false,3",
        "cip,1,true,8"
    })
    void theOrdersHoldIn3d(String name, int order, boolean simplices, int coarse) {
        MeshSeries meshes = new MeshSeries(List.of(coarse, 2 * coarse), simplices, OptionalLong.of(5));
        Convergence run = run(Case.DARCY_3D, recipe(name), Settings.ofOrder(order), meshes);
        assertOrderAtLeast(order, run, "u_l2");
        assertOrderAtLeast(order + 1, run, "p_l2");
    }

    static Stream<Arguments> darcyPairings() {
        // The variant s0 of cip is there to show a loss of order.
        return FemTests.pairings(Regime.DARCY, CellType.TRIANGLE)
                .filter(pairing -> !((Recipe) pairing.get()[0]).variant().equals("s0"));
    }

    static Stream<Arguments> linearPairings() {
        return darcyPairings().filter(pairing -> pairing.get()[1].equals(1));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3})
    void masudHughesConvergesAtEveryOrder(int order) {
        assertConverges(recipe("masud-hughes"), order, order == 3 ? perturbed(8, 16) : perturbed(32, 64));
    }

    @ParameterizedTest
    @MethodSource("linearPairings")
    void everyLinearMethodThatTakesDarcyFlowConverges(Recipe recipe, int order) {
        assertConverges(recipe, order, perturbed(24, 48));
    }

    @Tag("study")
    @ParameterizedTest
    @MethodSource("darcyPairings")
    void everyMethodThatTakesDarcyFlowConverges(Recipe recipe, int order) {
        assertConverges(
                recipe,
                order,
                order == (recipe.name().equals("taylor-hood") ? 4 : 3) ? perturbed(16, 32) : perturbed(32, 64));
    }

    /** The velocity's order is that of the pressure's gradient, and so one less for Taylor and Hood's pair. */
    private static void assertConverges(Recipe recipe, int order, MeshSeries meshes) {
        int pressure = recipe.name().equals("taylor-hood") ? order - 1 : order;
        Convergence run = run(Case.DARCY, recipe, Settings.ofOrder(order), meshes);
        assertOrderAtLeast(pressure, run, "u_l2");
        assertOrderAtLeast(pressure + 1, run, "p_l2");
    }
}
