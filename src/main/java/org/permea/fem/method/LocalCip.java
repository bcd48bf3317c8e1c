package org.permea.fem.method;

import static org.permea.fem.Term.grad;

import java.util.List;
import org.permea.fem.Form;
import org.permea.fem.Galerkin;
import org.permea.fem.Problem;
import org.permea.mesh.Split;

/**
 * Local interior penalty: John, Knobloch and Wilbrandt, end of 3.5.6. δh([∇p], [∇q]) on the faces inside each macro
 * cell, and none between them. A macro cell is a given simplex, split about its centre.
 */
final class LocalCip {
    static final List<Recipe> RECIPES = List.of(new Recipe("cip-local", "", Scope.ANY.onSimplices(), LocalCip::form)
            .parameter(0.003, 0.001, 0.0003)
            .in3d(3e-4, 3e-5, 1e-5));

    private LocalCip() {}

    private static Form form(Problem problem, Settings s) {
        Split split = Split.aboutCentres(problem.mesh());

        return Galerkin.equalOrder(problem.on(split), s.order())
                .overFaces(
                        split::isInside,
                        e -> e.add(e.mean(k -> k.delta(s.delta()) * k.h()), e.jump(grad(e.p())), e.jump(grad(e.q()))));
    }
}
