package org.permea.fem.method;

import org.permea.fem.Condition;
import org.permea.fem.Problem;
import org.permea.mesh.Measures;
import org.permea.mesh.Mesh;
import org.permea.mesh.Vector;

/**
 * The length that makes a stabilisation parameter dimensionless where a paper assumes the unit square or cube. It is
 * the hydraulic diameter 2d·V/S, which is 1 for those. Unlike the extent of the mesh, it is the same for one cell of a
 * medium and for many copies of it.
 */
final class ReferenceLength {
    private ReferenceLength() {}

    /** With no wall and no interface the flow is uniform, so any length will do: the mesh's extent. */
    static double of(Problem problem) {
        Mesh mesh = problem.mesh();
        double surface = 0;
        for (int side = 0; side < mesh.sides(); side++) {
            double weight = weight(problem, side);
            if (weight > 0) {
                // The normal has the length of an edge, or twice the area of a face.
                Vector normal = Measures.normal(mesh, Measures.inTurn(mesh.sideVertices(side)));
                surface += weight * Math.sqrt(normal.square()) / (mesh.dimension() - 1);
            }
        }
        double volume = problem.cells()
                .mapToDouble(cell -> Math.abs(Measures.volume(mesh, cell)))
                .sum();
        return surface > 0 ? 2 * mesh.dimension() * volume / surface : mesh.extent();
    }

    /** A Dirichlet boundary counts in full, and an interface by its contrast, seen from its side of larger σ. */
    private static double weight(Problem problem, int side) {
        Mesh mesh = problem.mesh();
        if (mesh.across(side) < 0) {
            return problem.conditions().get(mesh.tag(side)) instanceof Condition.Velocity ? 1 : 0;
        }
        double own = problem.sigma(mesh.cellOf(side));
        double other = problem.sigma(mesh.cellOf(mesh.across(side)));
        return own > other ? 1 - other / own : 0;
    }
}
