package org.permea.fem.method;

import java.util.List;
import org.permea.fem.Form;
import org.permea.fem.Galerkin;
import org.permea.fem.GradientInterpolant;
import org.permea.fem.Problem;
import org.permea.fem.Term;

/**
 * Term-by-term stabilisation: John, Knobloch and Wilbrandt, end of 3.5.4. δ((I − P)∇p, (I − P)∇q) in each cell, where P
 * interpolates into the continuous space of order k − 1. There is none of order 0, so at k = 1 it is of order 1.
 */
final class TermByTerm {
    static final List<Recipe> RECIPES = List.of(new Recipe(
                    "term-by-term", "", Scope.ANY, (problem, s) -> form(problem, s, Math.max(1, s.order() - 1)))
            .parameter(0.3, 0.1, 0.01)
            .in3d(0.03, 0.03, 0.01));

    private TermByTerm() {}

    static Form form(Problem problem, Settings s, int interpolantOrder) {
        GradientInterpolant interpolant = new GradientInterpolant(problem, interpolantOrder);
        return Galerkin.equalOrder(problem, s.order()).overCells(k -> {
            Term fluctuation = interpolant.fluctuation(k);
            k.add(k.scales().delta(s.delta()), fluctuation, fluctuation);
        });
    }
}
