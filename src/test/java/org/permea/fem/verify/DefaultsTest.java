package org.permea.fem.verify;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.permea.core.ConvergenceException;
import org.permea.fem.method.Recipe;
import org.permea.fem.method.Regime;
import org.permea.fem.method.Settings;
import org.permea.mesh.CellType;

/** Each default parameter against a sweep of four decades around it, on other meshes than it was chosen on. */
@Tag("study")
class DefaultsTest {
    static Stream<Arguments> withAParameter() {
        return Stream.of(CellType.TRIANGLE, CellType.TETRAHEDRON)
                .flatMap(type -> FemTests.pairings(Regime.STOKES, type))
                // The variants s0 and s1 are for Darcy flow, and have the default of the others.
                .filter(pairing -> pairing.get()[0] instanceof Recipe recipe
                        && !recipe.variant().matches("s[01]")
                        && recipe.complete(Settings.ofOrder((int) pairing.get()[1]), 2)
                                .parameter()
                                .isPresent());
    }

    @ParameterizedTest
    @MethodSource("withAParameter")
    void theDefaultIsWithinAFactorOfTwoOfTheBestStableParameter(Recipe recipe, int order, CellType type) {
        Settings standard = Settings.ofOrder(order);
        double centre = recipe.complete(standard, type.dimension()).parameter().orElseThrow();
        double own = error(recipe, standard, type);
        double best = DoubleStream.of(0.01, 0.1, 0.3, 3, 10, 100)
                .map(factor -> error(recipe, standard.withParameter(factor * centre), type))
                .min()
                .orElseThrow();
        assertTrue(
                own < 2 * best,
                recipe + " at order " + order + " on " + type + " has " + own / best + " times the least error");
    }

    /** The geometric mean of the velocity's and the pressure's errors over the cases. */
    private static double error(Recipe recipe, Settings settings, CellType type) {
        List<Case> cases = type.dimension() == 2 ? List.of(Case.STOKES, Case.VORTEX) : List.of(Case.STOKES_3D);
        MeshSeries mesh = FemTests.perturbed((type.dimension() == 2 ? 30 : 7) / settings.order());
        double sum = 0;
        for (Case which : cases) {
            try {
                Convergence run = FemTests.run(which, recipe, settings, mesh);
                sum += run.warnings().isEmpty()
                        ? Math.log(FemTests.error(run, "u_l2") * FemTests.error(run, "p_l2"))
                        : Double.POSITIVE_INFINITY;
            } catch (ConvergenceException e) {
                sum = Double.POSITIVE_INFINITY;
            }
        }
        return Math.exp(sum / cases.size() / 2);
    }
}
