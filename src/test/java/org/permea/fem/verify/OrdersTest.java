package org.permea.fem.verify;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.permea.fem.verify.FemTests.assertOrder;
import static org.permea.fem.verify.FemTests.assertOrderAtLeast;
import static org.permea.fem.verify.FemTests.recipe;
import static org.permea.fem.verify.FemTests.run;

import java.util.List;
import java.util.OptionalLong;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.permea.core.ConvergenceException;
import org.permea.fem.Galerkin;
import org.permea.fem.Method;
import org.permea.fem.method.Recipe;
import org.permea.fem.method.Regime;
import org.permea.fem.method.Settings;
import org.permea.mesh.CellType;
import org.permea.mesh.Meshes;

/** Optimal orders: k + 1 for the velocity, and k for its gradient and the pressure. */
class OrdersTest {
    /** With P2 on tetrahedra, the order of these methods' pressure is still rising on the meshes of a test. */
    private static final List<String> PRE_ASYMPTOTIC =
            List.of("gls (continuous)", "lps (two-level)", "lps (bubbles)", "cip-local");

    /**
     * A few cells in one corner set the error at order 4, so over a single halving its order scatters with the seed.
     */
    private static final List<Integer> ORDER_FOUR_MESHES = List.of(4, 16);

    private static Stream<Arguments> optimal(Regime regime, CellType... types) {
        return Stream.of(types)
                .flatMap(type -> FemTests.pairings(regime, type))
                .filter(pairing ->
                        !List.of("s0", "s1", "zero-on-boundary").contains(((Recipe) pairing.get()[0]).variant()));
    }

    static Stream<Arguments> stokesIn2d() {
        return optimal(Regime.STOKES, CellType.TRIANGLE, CellType.QUADRILATERAL);
    }

    static Stream<Arguments> brinkmanIn2d() {
        return optimal(Regime.BRINKMAN, CellType.TRIANGLE);
    }

    private static boolean isQuick(Arguments pairing) {
        return (int) pairing.get()[1] <= (pairing.get()[2] == CellType.TRIANGLE ? 2 : 1);
    }

    static Stream<Arguments> quickStokes() {
        return stokesIn2d().filter(OrdersTest::isQuick);
    }

    static Stream<Arguments> quickBrinkman() {
        return brinkmanIn2d().filter(pairing -> (int) pairing.get()[1] == 1);
    }

    @Tag("study")
    @ParameterizedTest
    @MethodSource("stokesIn2d")
    void everyMethodIsOptimalAtEveryOrder(Recipe recipe, int order, CellType type) {
        everyMethodIsOptimalOnPerturbedMeshes(recipe, order, type);
    }

    @Tag("study")
    @ParameterizedTest
    @MethodSource("brinkmanIn2d")
    void everyOrderIsOptimalInTheBrinkmanChannel(Recipe recipe, int order, CellType type) {
        everyMethodThatTakesSigmaIsOptimalInTheBrinkmanChannel(recipe, order, type);
    }

    static Stream<Arguments> stokesIn3d() {
        return optimal(Regime.STOKES, CellType.TETRAHEDRON, CellType.HEXAHEDRON);
    }

    private static void assertOptimal(Case problem, Recipe recipe, int order, MeshSeries meshes) {
        Convergence run = run(problem, recipe, Settings.ofOrder(order), meshes);
        assertOrderAtLeast(order + 1, run, "u_l2");
        assertOrderAtLeast(order, run, "u_h1");
        assertOrderAtLeast(order, run, "p_l2");
        assertEquals(List.of(), run.finest().warnings());
    }

    @ParameterizedTest
    @MethodSource("quickStokes")
    void everyMethodIsOptimalOnPerturbedMeshes(Recipe recipe, int order, CellType type) {
        List<Integer> divisions = order == 1
                ? List.of(16, 32)
                : order == 2 ? List.of(10, 20) : order == 3 ? List.of(6, 12) : ORDER_FOUR_MESHES;
        // The solution of the case stokes lies in the space of order 4.
        assertOptimal(
                order < 4 ? Case.STOKES : Case.VORTEX,
                recipe,
                order,
                new MeshSeries(divisions, type.isSimplex(), OptionalLong.of(5)));
    }

    /** The vortex needs finer meshes to show its orders. */
    @Tag("study")
    @ParameterizedTest
    @MethodSource("stokesIn2d")
    void everyMethodIsOptimalForTheVortex(Recipe recipe, int order, CellType type) {
        int coarse = 40 - 8 * order;
        assertOptimal(
                Case.VORTEX,
                recipe,
                order,
                new MeshSeries(List.of(coarse, 2 * coarse), type.isSimplex(), OptionalLong.of(5)));
    }

    @ParameterizedTest
    @MethodSource("quickBrinkman")
    void everyMethodThatTakesSigmaIsOptimalInTheBrinkmanChannel(Recipe recipe, int order, CellType type) {
        assertOptimal(
                Case.BRINKMAN,
                recipe,
                order,
                order == 1 || order == 4 ? FemTests.perturbed(20, 40) : FemTests.perturbed(10, 20));
    }

    @ParameterizedTest
    @CsvSource({
        "cip,1,true,8,16",
        "pspg,1,false,6,12",
        "douglas-wang,2,true,4,8",
        "taylor-hood,2,false,3,6",
        "lps,2,true,3,6"
    })
    void theOrdersHoldIn3d(String name, int order, boolean simplices, int coarse, int fine) {
        assertOptimal(
                Case.STOKES_3D,
                recipe(name),
                order,
                new MeshSeries(List.of(coarse, fine), simplices, OptionalLong.of(5)));
    }

    @Tag("study")
    @ParameterizedTest
    @MethodSource("stokesIn3d")
    void everyMethodIsOptimalIn3d(Recipe recipe, int order, CellType type) {
        List<Integer> divisions = order == 1
                ? List.of(8, 16)
                : order == 2 ? List.of(4, 8) : order == 3 ? cubicMeshes(recipe, type) : List.of(3, 4);
        if (order == 2 && type.isSimplex() && PRE_ASYMPTOTIC.contains(recipe.toString())) {
            Convergence run = run(Case.STOKES_3D, recipe, Settings.ofOrder(2), FemTests.structured(4, 8, 12));
            assertOrder(3, run, "u_l2");
            assertOrder(2, run, "u_h1");
            assertTrue(run.order("p_l2", 2).orElseThrow() > run.order("p_l2", 1).orElseThrow());
        } else {
            assertOptimal(
                    Case.STOKES_3D, recipe, order, new MeshSeries(divisions, type.isSimplex(), OptionalLong.empty()));
        }
    }

    /** On hexahedra, a pressure of lower order than the velocity needs finer meshes to show the orders. */
    private static List<Integer> cubicMeshes(Recipe recipe, CellType type) {
        return switch (type.isSimplex() ? "" : recipe.name().equals("taylor-hood") ? recipe.name() : recipe.variant()) {
            case "taylor-hood" -> List.of(9, 12);
            case "discontinuous" -> List.of(5, 7);
            case "coarse" -> List.of(4, 5);
            default -> List.of(3, 4);
        };
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void taylorHoodOfOrderFourIsOptimal(boolean simplices) {
        assertOptimal(
                Case.VORTEX,
                recipe("taylor-hood"),
                4,
                new MeshSeries(ORDER_FOUR_MESHES, simplices, OptionalLong.of(5)));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2})
    void lpsIsOptimalWithADiscontinuousPressureOfTheVelocitysOrder(int order) {
        Settings equal = Settings.ofOrder(order).withPressureOrder(order);
        Convergence run = run(Case.STOKES, recipe("lps/discontinuous"), equal, FemTests.perturbed(8, 16));
        assertOrderAtLeast(order + 1, run, "u_l2");
        assertOrderAtLeast(order, run, "p_l2");
    }

    @Test
    void brezziPitkarantaIsOfFirstOrderInH1() {
        assertOrder(
                1,
                run(Case.STOKES, recipe("brezzi-pitkaranta"), Settings.ofOrder(1), FemTests.perturbed(16, 32)),
                "u_h1");
    }

    @ParameterizedTest
    @CsvSource({"pspg", "douglas-wang", "lps/scott-zhang"})
    void aSmallViscosityCostsTheVelocityItsInverseAndNoOrder(String name) {
        Convergence thin = run(Case.VORTEX, 1e-6, recipe(name), Settings.ofOrder(2), FemTests.perturbed(8, 16));
        Convergence thicker = run(Case.VORTEX, 1e-5, recipe(name), Settings.ofOrder(2), FemTests.perturbed(8, 16));
        assertOrderAtLeast(3, thin, "u_l2");
        assertOrderAtLeast(2, thin, "p_l2");
        assertEquals(10, FemTests.error(thin, "u_l2") / FemTests.error(thicker, "u_l2"), 0.1);
        assertEquals(1, FemTests.error(thin, "p_l2") / FemTests.error(thicker, "p_l2"), 0.01);
    }

    @Test
    void withNoStabilisationEqualOrdersFail() {
        Method plain = problem -> Galerkin.equalOrder(problem, 1);
        ManufacturedSolution exact = ManufacturedSolutions.stokes();
        assertThrows(
                ConvergenceException.class,
                () -> FemTests.solve(FemTests.enclosed(exact, Meshes.unitBox(CellType.TRIANGLE, 16), 0, 1), plain));
        assertThrows(
                ConvergenceException.class,
                () -> FemTests.solve(
                        FemTests.enclosed(exact, FemTests.perturbedBox(CellType.TRIANGLE, 16), 0, 1), plain));

        // All but no stabilisation makes the matrix regular, and leaves the pressure worthless.
        Convergence weak =
                run(Case.STOKES, recipe("pspg"), Settings.ofOrder(1).withParameter(1e-8), FemTests.perturbed(16));
        Convergence stable = run(Case.STOKES, recipe("pspg"), Settings.ofOrder(1), FemTests.perturbed(16));
        assertTrue(FemTests.error(weak, "p_l2") > 100 * FemTests.error(stable, "p_l2"));
    }
}
