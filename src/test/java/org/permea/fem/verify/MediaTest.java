package org.permea.fem.verify;

import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.permea.Fixtures.assertRefused;
import static org.permea.Fixtures.assertRelative;
import static org.permea.fem.Condition.SLIP;
import static org.permea.fem.Condition.WALL;
import static org.permea.fem.verify.FemTests.method;
import static org.permea.fem.verify.FemTests.outflow;
import static org.permea.fem.verify.FemTests.solve;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.permea.fem.Condition;
import org.permea.fem.Medium;
import org.permea.fem.Method;
import org.permea.fem.Problem;
import org.permea.fem.method.Recipe;
import org.permea.fem.method.Regime;
import org.permea.fem.method.Settings;
import org.permea.mesh.CellType;
import org.permea.mesh.Mesh;
import org.permea.mesh.Meshes;

/** σ and ν that differ by cell, and their units. */
class MediaTest {
    /** Under a unit drop of pressure along x. */
    private static double flux(Mesh mesh, Medium medium, Condition sides, Method method) {
        List<Condition> conditions =
                List.of(new Condition.Pressure(x -> 1), new Condition.Pressure(x -> 0), sides, sides);
        return outflow(solve(Problem.of(mesh, medium, conditions), method), 1);
    }

    private static IntToDoubleFunction halves(Mesh mesh, int axis, double first, double second) {
        return cell -> mesh.point(cell, new double[] {0.3, 0.3})[axis] < 0.5 ? first : second;
    }

    @ParameterizedTest
    @CsvSource({"dg-darcy, 10", "dg-darcy, 1e8", "dg-darcy/continuous-pressure, 10", "dg-darcy/continuous-pressure, 1e8"
    })
    void aDiscontinuousVelocityIsExactForLayers(String name, double contrast) {
        Mesh mesh = Meshes.unitBox(CellType.TRIANGLE, 4);
        Method dg = method(name, 1);
        assertRelative(
                2 / (1 + contrast), flux(mesh, new Medium(halves(mesh, 0, 1, contrast), cell -> 0), WALL, dg), 1e-5);
        assertRelative(
                (1 + 1 / contrast) / 2,
                flux(mesh, new Medium(halves(mesh, 1, 1, contrast), cell -> 0), WALL, dg),
                1e-9);
    }

    static Stream<Arguments> brinkmanPairings() {
        return FemTests.pairings(Regime.BRINKMAN, CellType.TRIANGLE).filter(pairing -> (int) pairing.get()[1] < 3);
    }

    @ParameterizedTest
    @MethodSource("brinkmanPairings")
    void openFluidBeforeATightPlugConvergesToThePlugsFlux(Recipe recipe, int order, CellType type) {
        double[] errors = Stream.of(8, 32)
                .map(divisions -> Meshes.unitBox(type, divisions / order))
                .mapToDouble(mesh -> flux(
                        mesh,
                        new Medium(halves(mesh, 0, 0, 1e6), cell -> 1),
                        SLIP,
                        recipe.with(Settings.ofOrder(order))))
                .map(flux -> Math.abs(flux / 2e-6 - 1))
                .toArray();
        assertTrue(errors[1] < 1e-6 || errors[1] < 0.05 && errors[1] < errors[0] / 3, Arrays.toString(errors));
    }

    /** Two fluids side by side, with a shear stress that is continuous between them. */
    @ParameterizedTest
    @ValueSource(strings = {"pspg", "douglas-wang/discontinuous", "lps/two-level", "taylor-hood"})
    void twoViscositiesInAChannelAreExact(String name) {
        Mesh mesh = Meshes.unitBox(CellType.TRIANGLE, 4);
        double exact = (1 + 14 * 5 + 25) / (96.0 * 5 * (1 + 5));
        assertRelative(exact, flux(mesh, new Medium(cell -> 0, halves(mesh, 1, 1, 5)), WALL, method(name, 2)), 1e-10);
    }

    static Stream<Arguments> lowestOrders() {
        return Arrays.stream(Regime.values())
                .flatMap(regime -> FemTests.pairings(regime, CellType.TRIANGLE)
                        .map(Arguments::get)
                        .filter(pairing -> pairing[1].equals(
                                ((Recipe) pairing[0]).scope().orders().get(0)))
                        .map(pairing -> Arguments.of(pairing[0], pairing[1], regime)));
    }

    @ParameterizedTest
    @MethodSource("lowestOrders")
    void noResultDependsOnTheUnits(Recipe recipe, int order, Regime regime) {
        Mesh unit = FemTests.mapped(FemTests.perturbedBox(CellType.TRIANGLE, 6), x ->
                new double[] {x[0], x[1] * (1 - x[0] * x[0] / 2)});
        double sigma = regime == Regime.STOKES ? 0 : 30;
        double nu = regime == Regime.DARCY ? 0 : 1;
        Method method = recipe.with(Settings.ofOrder(order));
        double length = 1e-6;
        double viscosity = 1e-3;
        Mesh small = FemTests.mapped(
                unit, x -> Arrays.stream(x).map(entry -> length * entry).toArray());
        assertRelative(
                flux(unit, Medium.uniform(sigma, nu), WALL, method) * length * length / viscosity,
                flux(small, Medium.uniform(sigma * viscosity / length / length, nu * viscosity), WALL, method),
                1e-9);
    }

    @Test
    void aMethodForOneRegimeRejectsAMediumThatHasAnotherInOneCell() {
        Mesh mesh = Meshes.unitBox(CellType.TRIANGLE, 4);
        Medium medium = new Medium(cell -> cell == 7 ? 1 : 0, cell -> 1);
        assertRefused("not for Brinkman flow", () -> flux(mesh, medium, WALL, method("pressure-projection", 1)));
    }
}
