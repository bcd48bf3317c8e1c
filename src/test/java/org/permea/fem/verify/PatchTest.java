package org.permea.fem.verify;

import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.permea.fem.verify.FemTests.assertExact;
import static org.permea.fem.verify.FemTests.enclosed;
import static org.permea.fem.verify.FemTests.perturbedBox;
import static org.permea.fem.verify.FemTests.polynomials;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.permea.core.Progress;
import org.permea.fem.Flow;
import org.permea.fem.Solver;
import org.permea.fem.method.Recipe;
import org.permea.fem.method.Regime;
import org.permea.fem.method.Settings;
import org.permea.mesh.CellType;

/** A consistent method reproduces a solution that lies in its spaces, on a perturbed mesh. */
class PatchTest {
    private static final List<String> INCONSISTENT = List.of("brezzi-pitkaranta", "pspg-absolute (zero-on-boundary)");
    /** These have a pressure of one order less, or are consistent for no higher one. */
    private static final List<String> LOWER_PRESSURE = List.of("taylor-hood", "pressure-projection");

    static Stream<Arguments> quickPairings() {
        return consistentPairings().filter(pairing -> !isSlow(pairing.get()));
    }

    static Stream<Arguments> slowPairings() {
        return consistentPairings().filter(pairing -> isSlow(pairing.get()));
    }

    /** In 3D, the higher orders, and more of them on hexahedra and for variants that are not the default. */
    private static boolean isSlow(Object[] pairing) {
        Recipe recipe = (Recipe) pairing[0];
        int order = (int) pairing[1] + (pairing[2] == CellType.HEXAHEDRON ? 1 : 0);
        return ((CellType) pairing[2]).dimension() == 3 && order > (FemTests.recipe(recipe.name()) == recipe ? 2 : 1);
    }

    private static Stream<Arguments> consistentPairings() {
        return Arrays.stream(CellType.values())
                .flatMap(type -> Stream.concat(
                        FemTests.pairings(Regime.STOKES, type),
                        FemTests.pairings(Regime.DARCY, type)
                                .filter(pairing ->
                                        !((Recipe) pairing.get()[0]).scope().covers(Regime.STOKES, type))))
                .filter(pairing -> !INCONSISTENT.contains(pairing.get()[0].toString()));
    }

    @Tag("study")
    @ParameterizedTest
    @MethodSource("slowPairings")
    void theLargestElementsPassThePatchTest(Recipe recipe, int order, CellType type) {
        aPolynomialFlowIsReproduced(recipe, order, type);
    }

    @ParameterizedTest
    @MethodSource("quickPairings")
    void aPolynomialFlowIsReproduced(Recipe recipe, int order, CellType type) {
        Settings settings = recipe.complete(Settings.ofOrder(order), type.dimension());
        int pressureOrder = settings.pressureOrder().orElse(LOWER_PRESSURE.contains(recipe.name()) ? order - 1 : order);
        ManufacturedSolution exact = polynomials(type.dimension(), order, pressureOrder);
        List<Regime> regimes = recipe.scope().regimes();
        // In 2D each regime has its turn. In 3D the one with the most terms stands for all.
        for (Regime regime : type.dimension() == 2 ? regimes : List.of(regimes.get(regimes.size() / 2))) {
            double sigma = regime == Regime.STOKES ? 0 : 3;
            double nu = regime == Regime.DARCY ? 0 : 0.7;
            assertExact(solve(recipe, settings, type, exact, sigma, nu), exact);
        }
    }

    @ParameterizedTest
    @CsvSource({"brezzi-pitkaranta, 1", "pspg-absolute/zero-on-boundary, 2", "pressure-projection, 2"})
    void anInconsistentMethodDoesNot(String name, int order) {
        ManufacturedSolution exact = polynomials(2, order, order);
        Flow flow = solve(FemTests.recipe(name), Settings.ofOrder(order), CellType.TRIANGLE, exact, 0, 1);
        assertTrue(FemTests.errors(flow, exact)[2] > 1e-4);
    }

    private static Flow solve(
            Recipe recipe, Settings settings, CellType type, ManufacturedSolution exact, double sigma, double nu) {
        return new Solver(Solver.Strategy.DIRECT, 2)
                .solve(
                        enclosed(exact, perturbedBox(type, type.dimension() == 2 ? 4 : 2), sigma, nu),
                        recipe.with(settings),
                        Progress.NONE);
    }
}
