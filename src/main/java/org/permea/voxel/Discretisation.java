package org.permea.voxel;

import java.util.BitSet;
import org.permea.core.Workers;
import org.permea.linalg.Precision;
import org.permea.linalg.Reals;

/**
 * The elements and unknowns of a flow problem: all that its iteration needs.
 *
 * @param velocity null in Darcy flow
 * @param coefficients one for all axes, or one for each
 * @param frictions on each unknown of the velocity, likewise
 * @param ones 1 for each element, and 0 for each gap
 * @param wide the elements in pores that are three voxels wide or more, if all are open
 */
record Discretisation(
        FlowProblem problem,
        Sections sections,
        Batches batches,
        Nodes pressure,
        Nodes velocity,
        Coefficients[] coefficients,
        Reals[] frictions,
        float[] ones,
        BitSet wide) {

    /** That of the whole image, solid included. */
    double volume() {
        return sections.mask().shape().voxels() * problem.brick().volume();
    }

    int flowAxis() {
        return problem.axis().ordinal();
    }

    Workers workers() {
        return sections.workers();
    }

    Precision precision() {
        return batches.precision();
    }

    boolean isIsotropic() {
        return coefficients.length == 1;
    }

    Coefficients along(int axis) {
        return coefficients[isIsotropic() ? 0 : axis];
    }

    Reals friction(int component) {
        return frictions[isIsotropic() ? 0 : component];
    }

    /** A vector of all unknowns: one part for each velocity component, and then one for the pressure. */
    Reals[] zeros() {
        int components = problem.components();
        return workers()
                .map(components + 1, field -> precision().zeros((field < components ? velocity : pressure).count()))
                .toArray(new Reals[0]);
    }
}
