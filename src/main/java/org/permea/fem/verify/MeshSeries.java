package org.permea.fem.verify;

import java.util.List;
import java.util.OptionalLong;
import java.util.stream.IntStream;
import org.permea.core.InputException;
import org.permea.mesh.Mesh;
import org.permea.mesh.Meshes;

/**
 * The meshes of a convergence study.
 *
 * @param divisions the cells along a side of each, in increasing order
 * @param perturbation the seed by which the inner vertices are shifted, if they are
 */
public record MeshSeries(List<Integer> divisions, boolean simplices, OptionalLong perturbation) {
    /** With more boxes than this, the indices of a mesh's nodes could overflow. */
    private static final double MAX_BOXES = 1e7;

    /** Rejects divisions that give no orders. */
    public MeshSeries {
        if (divisions.isEmpty()
                || divisions.get(0) < 2
                || IntStream.range(1, divisions.size()).anyMatch(i -> divisions.get(i) <= divisions.get(i - 1))) {
            throw new InputException("The divisions must be increasing integers from 2, such as 8,16,32.");
        }
    }

    void requireFit(Case problem) {
        int finest = divisions.get(divisions.size() - 1);
        double boxes = Math.pow(finest, problem.cells(simplices).dimension()) * (problem == Case.CYLINDER ? 8 : 1);
        if (boxes > MAX_BOXES) {
            throw new InputException(finest + " divisions give a mesh of over 1e7 cells. Ask for fewer.");
        }
    }

    Mesh mesh(Case problem, int count) {
        Mesh mesh = problem.mesh(simplices, count);
        return perturbation.isPresent() ? Meshes.perturbed(mesh, perturbation.getAsLong()) : mesh;
    }
}
