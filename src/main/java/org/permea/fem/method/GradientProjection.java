package org.permea.fem.method;

import static org.permea.fem.Term.grad;

import java.util.List;
import org.permea.fem.Form;
import org.permea.fem.Galerkin;
import org.permea.fem.Problem;

/**
 * Codina and Blasco, as in John, Knobloch and Wilbrandt (3.107): δ(∇p − ξ, ∇q), where ξ is the projection of ∇p onto
 * the velocity's space. The projection is weighted by δ, which keeps the term a square where δ differs by cell.
 */
final class GradientProjection {
    static final List<Recipe> RECIPES =
            List.of(new Recipe("gradient-projection", "", Scope.ANY, GradientProjection::form)
                    .parameter(0.3, 0.3, 0.03)
                    .in3d(0.1, 0.1, 0.01));

    private GradientProjection() {}

    private static Form form(Problem problem, Settings s) {
        return Galerkin.equalOrder(problem, s.order())
                .withProjection(Form.Projection.FREE)
                .overCells(k -> k.add(
                        k.scales().delta(s.delta()),
                        grad(k.p()).minus(k.projection()),
                        grad(k.q()).minus(k.projection())));
    }
}
