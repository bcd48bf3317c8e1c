package org.permea.fem.method;

import static org.permea.fem.Term.grad;

import java.util.List;
import java.util.function.UnaryOperator;
import org.permea.fem.Form;
import org.permea.fem.Galerkin;
import org.permea.fem.Problem;
import org.permea.fem.Scales;
import org.permea.fem.Term;

/**
 * Continuous interior penalty: Burman and Hansbo (3)-(5). It adds γh^(s+1)([∂p/∂n], [∂q/∂n]) and
 * γh^(s+1)([∇·u], [∇·v]) on the faces. The paper has a unit domain with σ or ν at 1, so here h is in units of the
 * mesh's extent L, and ν in units of μ = max(ν, σL²).
 */
final class Cip {
    static final List<Recipe> RECIPES = List.of(
            // Remark 2.4: the velocity's jump is needed only where ν < h.
            recipe("switch", (h, nu) -> nu >= h ? h : 1, (h, nu) -> nu >= h ? 0 : 1, Term::div),
            recipe("s1", (h, nu) -> 1, (h, nu) -> 1, Term::div),
            recipe("s2", (h, nu) -> h, (h, nu) -> h, Term::div),
            // Remark 2.1.
            recipe("blended", (h, nu) -> h / (h + nu), (h, nu) -> h / (h + nu), Term::div),
            // Remark 2.4: the same jump for the velocity as for the pressure.
            recipe("gradient-jump", (h, nu) -> nu >= h ? h : 1, (h, nu) -> nu >= h ? h : 1, Term::grad));

    /** h^(s−1), in the paper's units. */
    private interface Power {
        double of(double h, double nu);
    }

    private Cip() {}

    private static Recipe recipe(String variant, Power ofPressure, Power ofVelocity, UnaryOperator<Term> derivative) {
        return new Recipe(
                        "cip",
                        variant,
                        Scope.ANY.ofOrders(1),
                        (problem, s) -> form(problem, s, ofPressure, ofVelocity, derivative))
                .parameter(0.3)
                .in3d(0.01)
                .jump(Recipe.ParameterSpec.of(value -> value >= 0, "0 or more", 0.001));
    }

    private static Form form(
            Problem problem, Settings s, Power ofPressure, Power ofVelocity, UnaryOperator<Term> derivative) {
        double length = problem.mesh().extent();
        return Galerkin.equalOrder(problem, 1).overFaces(e -> {
            // The pressure is continuous, so only the normal part of its gradient jumps.
            Term pressureJump = e.jump(grad(e.p()));
            e.add(
                    s.delta() * e.mean(k -> weight(k, length, ofPressure) * length / mu(k, length)),
                    pressureJump,
                    pressureJump);
            double gamma = s.jump() * e.mean(k -> weight(k, length, ofVelocity) * mu(k, length) / length);
            if (gamma > 0) {
                e.add(gamma, e.jump(derivative.apply(e.u())), e.jump(derivative.apply(e.v())));
            }
        });
    }

    private static double weight(Scales k, double length, Power power) {
        return k.h() * k.h() * power.of(k.h() / length, k.nu() / mu(k, length));
    }

    private static double mu(Scales k, double length) {
        return Math.max(k.nu(), k.sigma() * length * length);
    }
}
