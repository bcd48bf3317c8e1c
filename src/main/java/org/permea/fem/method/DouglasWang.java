package org.permea.fem.method;

import static org.permea.fem.Term.grad;

import java.util.List;
import org.permea.fem.Form;

/**
 * Douglas and Wang (2.9): δ(σu − νΔu + ∇p − f, σv − νΔv + ∇q) in each cell. The added term is a square, so the method
 * is stable for every parameter.
 */
final class DouglasWang {
    private static final String NAME = "douglas-wang";
    private static final double[] ALPHA = {0.03, 0.01, 0.003};

    static final List<Recipe> RECIPES = List.of(
            PressureSpaces.continuous(NAME, DouglasWang::add).parameter(ALPHA),
            PressureSpaces.discontinuous(NAME, DouglasWang::add).parameter(ALPHA),
            PressureSpaces.coarse(NAME, DouglasWang::add).parameter(ALPHA));

    private DouglasWang() {}

    private static Form add(Form form, Settings s) {
        return form.overCells(
                k -> k.add(k.delta(s.delta()), k.residual(), k.resistance(k.v()).plus(grad(k.q()))));
    }
}
