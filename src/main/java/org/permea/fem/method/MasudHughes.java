package org.permea.fem.method;

import static org.permea.fem.Term.grad;

import java.util.List;
import org.permea.fem.Form;
import org.permea.fem.Galerkin;
import org.permea.fem.Problem;

/** Masud and Hughes, as in Brezzi, Hughes, Marini and Masud (28): ½(σu + ∇p − f, ∇q/σ − v) in each cell. */
final class MasudHughes {
    static final List<Recipe> RECIPES = List.of(new Recipe("masud-hughes", "", Scope.DARCY, MasudHughes::form));

    private MasudHughes() {}

    private static Form form(Problem problem, Settings s) {
        return Galerkin.equalOrder(problem, s.order())
                .overCells(k -> k.add(
                        0.5, k.residual(), grad(k.q()).times(1 / k.sigma()).minus(k.v())));
    }
}
