package org.permea.fem.method;

import static org.permea.fem.Term.grad;

import java.util.List;
import org.permea.fem.Form;

/** Pressure-stabilising Petrov-Galerkin: John, Knobloch and Wilbrandt (3.34). δ(σu − νΔu + ∇p − f, ∇q) in each cell. */
final class Pspg {
    private static final double[] DELTA = {0.03, 0.01, 0.003};
    /** The form is coercive up to four times the bound of their Lemma 3.4.3, which keeps half of the norm. */
    private static final double BOUND = 4;

    static final List<Recipe> RECIPES = List.of(
            PressureSpaces.continuous("pspg", Pspg::add).parameter(DELTA),
            PressureSpaces.discontinuous("pspg", Pspg::add).parameter(DELTA));

    private Pspg() {}

    private static Form add(Form form, Settings s) {
        return StabilityBound.add(form, s, BOUND, k -> grad(k.q()));
    }
}
