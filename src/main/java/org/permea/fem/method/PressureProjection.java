package org.permea.fem.method;

import java.util.List;
import org.permea.fem.Form;
import org.permea.fem.Galerkin;
import org.permea.fem.Problem;
import org.permea.mesh.Meshes;

/**
 * Dohrmann and Bochev, as in John, Knobloch and Wilbrandt (3.133): (p − Πp, q − Πq)/ν in each cell, where Π projects
 * onto the polynomials of degree k − 1. Its error grows as 1/ν, so it is for Stokes flow alone.
 */
final class PressureProjection {
    static final List<Recipe> RECIPES =
            List.of(new Recipe("pressure-projection", "", Scope.STOKES, PressureProjection::form));

    private PressureProjection() {}

    private static Form form(Problem problem, Settings s) {
        return Galerkin.equalOrder(problem, s.order())
                .overPatches(
                        Meshes.singles(problem.mesh()),
                        k -> k.add(1 / k.scales().nu(), k.fluctuation(k.p(), s.order() - 1), k.q()));
    }
}
