package org.permea.fem.method;

import static org.permea.fem.Term.grad;

import java.util.List;
import org.permea.fem.Form;

/**
 * Symmetric Galerkin least squares: John, Knobloch and Wilbrandt (3.66). δ(σu − νΔu + ∇p − f, ∇q − σv + νΔv) in each
 * cell.
 */
final class Gls {
    private static final double[] DELTA = {0.03, 0.01, 0.003};
    /** Above this bound the velocity block is no longer positive definite. */
    private static final double BOUND = 1;

    static final List<Recipe> RECIPES = List.of(
            PressureSpaces.continuous("gls", Gls::add).parameter(DELTA),
            PressureSpaces.discontinuous("gls", Gls::add).parameter(DELTA));

    private Gls() {}

    private static Form add(Form form, Settings s) {
        return StabilityBound.add(form, s, BOUND, k -> grad(k.q()).minus(k.resistance(k.v())));
    }
}
