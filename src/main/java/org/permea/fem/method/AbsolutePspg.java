package org.permea.fem.method;

import static org.permea.fem.Term.grad;

import java.util.List;
import org.permea.fem.Form;
import org.permea.fem.Galerkin;

/**
 * PSPG with the discrete Laplacian: John, Knobloch and Wilbrandt (3.103). By the momentum equation, ξ = νΔₕu − σu is
 * the projection of ∇p − f onto the velocity's space. So the method is δ(∇p − f − ξ, ∇q − η), for all q and η, which is
 * a square and so stable for every δ.
 *
 * <p>In the paper Δₕu is 0 on the boundary, where Δu is not, and that limits the pressure to the order 1.5 for every k.
 * By default it is left free there, which amounts to giving (3.102) the boundary term of its integration by parts.
 */
final class AbsolutePspg {
    static final List<Recipe> RECIPES = List.of(
            recipe("free", Form.Projection.FREE, Scope.ANY)
                    .parameter(0.3, 0.3, 0.03)
                    .in3d(0.1, 0.1, 0.01),
            recipe("zero-on-boundary", Form.Projection.ZERO_ON_BOUNDARY, Scope.STOKES)
                    .parameter(0.1, 0.01, 0.001));

    private AbsolutePspg() {}

    private static Recipe recipe(String variant, Form.Projection boundary, Scope scope) {
        return new Recipe(
                "pspg-absolute",
                variant,
                scope,
                (problem, s) -> Galerkin.equalOrder(problem, s.order())
                        .withProjection(boundary)
                        .overCells(k -> k.add(
                                k.delta(s.delta()),
                                k.drive().minus(k.projection()),
                                grad(k.q()).minus(k.projection()))));
    }
}
