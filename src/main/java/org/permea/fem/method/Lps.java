package org.permea.fem.method;

import static org.permea.fem.Term.grad;

import java.util.List;
import org.permea.fem.Form;
import org.permea.fem.Galerkin;
import org.permea.fem.Problem;
import org.permea.fem.Space;
import org.permea.mesh.Meshes;
import org.permea.mesh.Split;

/**
 * Local projection stabilisation: John, Knobloch and Wilbrandt (3.109). δ(κ∇p, κ∇q) on each patch, where κ subtracts
 * the L2 projection onto the polynomials of degree k − 1. The variant of their Remark 3.5.8 subtracts an interpolant.
 */
final class Lps {
    static final List<Recipe> RECIPES = List.of(
            new Recipe("lps", "patches", Scope.ANY, Lps::patches)
                    .parameter(0.01, 0.01, 0.003)
                    .in3d(0.003, 0.001, 0.0003),
            new Recipe("lps", "two-level", Scope.ANY, Lps::twoLevel)
                    .parameter(0.03, 0.01, 0.003)
                    .in3d(0.003, 0.001, 0.0003),
            new Recipe("lps", "bubbles", Scope.ANY, Lps::bubbles).parameter(0.1, 0.03, 0.01),
            new Recipe("lps", "scott-zhang", Scope.ANY, (problem, s) -> TermByTerm.form(problem, s, s.order()))
                    .parameter(0.3, 0.1, 0.03)
                    .in3d(0.03, 0.1, 0.01),
            PressureSpaces.discontinuousWith("lps", Lps::discontinuous)
                    .parameter(0.01, 0.001, 0.001)
                    .in3d(0.003, 0.0003, 0.0001));

    private Lps() {}

    /** The boundary's vertices have patches too, since a cell in a corner may have no other. */
    private static Form patches(Problem problem, Settings s) {
        return add(Galerkin.equalOrder(problem, s.order()), Meshes.stars(problem.mesh()), s);
    }

    /** The patches are those of the default, and ∇p is taken cell by cell. */
    private static Form discontinuous(Problem problem, Settings s) {
        return add(PressureSpaces.withPressureJumps(problem, s), Meshes.stars(problem.mesh()), s);
    }

    private static Form twoLevel(Problem problem, Settings s) {
        Split split = Split.aboutCentres(problem.mesh());
        return add(Galerkin.equalOrder(problem.on(split), s.order()), split.macroCells(), s);
    }

    private static Form bubbles(Problem problem, Settings s) {
        Form form = Galerkin.equalOrder(problem, s.order()).withBubblesInBoth(Space.bubbles(problem.mesh(), s.order()));
        return add(form, Meshes.singles(problem.mesh()), s);
    }

    private static Form add(Form form, List<int[]> patches, Settings s) {
        // κ is an orthogonal projector, so it need not be applied to both sides.
        return form.overPatches(
                patches,
                m -> m.add(m.scales().delta(s.delta()), m.fluctuation(grad(m.p()), s.order() - 1), grad(m.q())));
    }
}
