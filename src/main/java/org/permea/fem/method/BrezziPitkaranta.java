package org.permea.fem.method;

import static org.permea.fem.Term.grad;

import java.util.List;
import org.permea.fem.Form;
import org.permea.fem.Galerkin;
import org.permea.fem.Problem;

/**
 * Brezzi and Pitkäranta, as in John, Knobloch and Wilbrandt (3.106): δ(∇p, ∇q) in each cell. It is not consistent, and
 * in a porous medium it would add δ to the permeability, so it is for Stokes flow alone.
 */
final class BrezziPitkaranta {
    static final List<Recipe> RECIPES = List.of(
            new Recipe("brezzi-pitkaranta", "", Scope.STOKES.ofOrders(1), BrezziPitkaranta::form).parameter(0.03));

    private BrezziPitkaranta() {}

    private static Form form(Problem problem, Settings s) {
        return Galerkin.equalOrder(problem, 1)
                .overCells(k -> k.add(k.scales().delta(s.delta()), grad(k.p()), grad(k.q())));
    }
}
