package org.permea.fem.method;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.IntPredicate;
import org.permea.fem.Form;
import org.permea.fem.Galerkin;
import org.permea.fem.Problem;
import org.permea.fem.Space;
import org.permea.mesh.Split;

/**
 * The pressure spaces of the residual-based methods and of LPS. A discontinuous one needs βh/ν ([p], [q]) on the faces.
 * That term has no weight that is right for σ > 0 on every mesh, so these are for Stokes flow alone.
 */
final class PressureSpaces {

    /** Adds a method's cell terms to a form. */
    interface Terms extends BiFunction<Form, Settings, Form> {}

    private PressureSpaces() {}

    static Recipe continuous(String name, Terms terms) {
        return new Recipe(
                name, "continuous", Scope.ANY, (problem, s) -> terms.apply(Galerkin.equalOrder(problem, s.order()), s));
    }

    static Recipe discontinuous(String name, Terms terms) {
        return discontinuousWith(name, (problem, s) -> terms.apply(withPressureJumps(problem, s), s));
    }

    /** The variant {@code discontinuous} of a method whose form starts from {@link #withPressureJumps}. */
    static Recipe discontinuousWith(String name, BiFunction<Problem, Settings, Form> form) {
        return withJumps(new Recipe(name, "discontinuous", Scope.STOKES, form), 0.1, 0.3, 0.1);
    }

    /** The Galerkin form with a discontinuous pressure, and the penalty on its jumps. */
    static Form withPressureJumps(Problem problem, Settings s) {
        return jumps(
                problem, Space.discontinuous(problem.mesh(), s.pressureOrder().orElseThrow()), side -> true, s);
    }

    /** The pressure is on the given cells, and the velocity on cells of half their size. */
    static Recipe coarse(String name, Terms terms) {
        return withJumps(
                new Recipe(name, "coarse", Scope.STOKES, (problem, s) -> {
                    Split split = Split.regular(problem.mesh());
                    Space pressure = Space.onMacroCells(split, s.pressureOrder().orElseThrow());
                    return terms.apply(jumps(problem.on(split), pressure, side -> !split.isInside(side), s), s);
                }),
                0.03);
    }

    private static Recipe withJumps(Recipe recipe, double... beta) {
        return recipe.jump(Recipe.ParameterSpec.positive(beta)).pressureOrders(order -> List.of(order - 1, order));
    }

    private static Form jumps(Problem problem, Space pressure, IntPredicate sides, Settings s) {
        return Galerkin.form(problem, Space.continuous(problem.mesh(), s.order()), pressure)
                .overFaces(
                        sides,
                        e -> e.add(s.jump() * e.diameter() * e.mean(k -> 1 / k.nu()), e.jump(e.p()), e.jump(e.q())));
    }
}
