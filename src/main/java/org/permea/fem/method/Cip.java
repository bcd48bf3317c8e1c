package org.permea.fem.method;

import static org.permea.fem.Term.grad;

import java.util.List;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.permea.fem.Form;
import org.permea.fem.Galerkin;
import org.permea.fem.Problem;
import org.permea.fem.Scales;
import org.permea.fem.Term;

/**
 * Continuous interior penalty: Burman and Hansbo (3)-(5). It adds γh^(s+1)([∂p/∂n], [∂q/∂n]) and
 * γ′h^(s+1)([∇·u], [∇·v]) on the faces. The paper has a unit domain with σ or ν at 1, so here h is in units of the
 * {@link ReferenceLength} ℓ, and its switch ν ≥ h reads ν ≥ σℓh.
 */
final class Cip {
    static final List<Recipe> RECIPES = List.of(
            // Remark 2.4: the velocity's term is needed only where ν < h. With no viscosity the jump of the whole
            // gradient is more accurate and halves the iterations, but it would smear a Brinkman layer.
            recipe("switch", Cip::switchedPressure, Cip::darcyVelocity, regime -> regime == Regime.DARCY),
            // Section 5.2: s = 0 in the velocity's term alone, which then dominates.
            recipe("s0", pressure((h, nu) -> 1), velocity((h, nu) -> 1 / h), regime -> false),
            power("s1", (h, nu) -> 1),
            power("s2", (h, nu) -> h),
            // Remark 2.1.
            power("blended", (h, nu) -> h / (h + nu)),
            // Remark 2.4: the same jump for the velocity as for the pressure.
            recipe(
                    "gradient-jump",
                    Cip::switchedPressure,
                    (k, length) -> Math.max(darcyVelocity(k, length), k.nu() * cube(k.h()) / (length * length)),
                    regime -> true));

    /** The weight of a jump term without its γ, for the scales of a cell and the reference length. */
    private interface Weight {
        double of(Scales k, double length);
    }

    /** h^(s−1), for h in units of ℓ and ν in units of μ = max(ν, σℓ²). */
    private interface Power {
        double of(double h, double nu);
    }

    private Cip() {}

    private static Recipe power(String variant, Power power) {
        return recipe(variant, pressure(power), velocity(power), regime -> false);
    }

    /** Takes the regimes in which the velocity's term has the jump of the gradient, and not of the divergence. */
    private static Recipe recipe(String variant, Weight ofPressure, Weight ofVelocity, Predicate<Regime> gradient) {
        return new Recipe(
                        "cip",
                        variant,
                        Scope.ANY.ofOrders(1),
                        (problem, s) -> form(
                                problem,
                                s,
                                ofPressure,
                                ofVelocity,
                                gradient.test(Regime.of(problem)) ? Term::grad : Term::div))
                .parameter(0.3)
                .in3d(0.01)
                .jump(Recipe.ParameterSpec.of(value -> value >= 0, "0 or more", 0.001));
    }

    private static Form form(
            Problem problem, Settings s, Weight ofPressure, Weight ofVelocity, UnaryOperator<Term> derivative) {
        double length = ReferenceLength.of(problem);
        return Galerkin.equalOrder(problem, 1).overFaces(e -> {
            // The pressure is continuous, so only the normal part of its gradient jumps.
            Term pressureJump = e.jump(grad(e.p()));
            e.add(s.delta() * e.mean(k -> ofPressure.of(k, length)), pressureJump, pressureJump);
            double gamma = s.jump() * e.mean(k -> ofVelocity.of(k, length));
            if (gamma > 0) {
                e.add(gamma, e.jump(derivative.apply(e.u())), e.jump(derivative.apply(e.v())));
            }
        });
    }

    /** s = 2 where ν ≥ σℓh, and s = 1 elsewhere. The two meet at the switch, so k is continuous in σ and ν. */
    private static double switchedPressure(Scales k, double length) {
        return cube(k.h()) / Math.max(k.nu(), k.sigma() * length * k.h());
    }

    /** s = 1 at ν = 0, falling linearly to nothing at the switch. */
    private static double darcyVelocity(Scales k, double length) {
        return k.h() * Math.max(0, k.sigma() * length * k.h() - k.nu());
    }

    private static Weight pressure(Power power) {
        return (k, length) -> weight(k, length, power) * length / mu(k, length);
    }

    private static Weight velocity(Power power) {
        return (k, length) -> weight(k, length, power) * mu(k, length) / length;
    }

    private static double weight(Scales k, double length, Power power) {
        return k.h() * k.h() * power.of(k.h() / length, k.nu() / mu(k, length));
    }

    private static double mu(Scales k, double length) {
        return Math.max(k.nu(), k.sigma() * length * length);
    }

    private static double cube(double h) {
        return h * h * h;
    }
}
