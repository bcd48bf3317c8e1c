package org.permea.fem.method;

import java.util.List;
import org.permea.fem.Form;
import org.permea.fem.Galerkin;
import org.permea.fem.Problem;
import org.permea.fem.Space;

/**
 * The inf-sup stable MINI and Taylor-Hood pairs, which need no stabilisation: John, Knobloch and Wilbrandt, 3.6 and
 * 3.3.
 */
final class InfSupStable {
    static final List<Recipe> RECIPES = List.of(
            new Recipe("mini", "", Scope.ANY.ofOrders(1).onSimplices(), InfSupStable::mini),
            new Recipe("taylor-hood", "", Scope.ANY.ofOrders(2, 3, 4), InfSupStable::taylorHood));

    private InfSupStable() {}

    private static Form mini(Problem problem, Settings s) {
        return Galerkin.equalOrder(problem, 1).withBubbles(Space.bubbles(problem.mesh(), 1));
    }

    private static Form taylorHood(Problem problem, Settings s) {
        return Galerkin.form(
                problem, Space.continuous(problem.mesh(), s.order()), Space.continuous(problem.mesh(), s.order() - 1));
    }
}
