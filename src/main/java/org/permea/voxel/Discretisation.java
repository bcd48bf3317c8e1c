package org.permea.voxel;

import java.util.BitSet;
import java.util.function.Supplier;
import org.permea.core.Workers;
import org.permea.linalg.DictionaryVector;
import org.permea.linalg.Precision;
import org.permea.linalg.Reals;

/**
 * The elements, degrees of freedom and coefficients of a flow problem: all that the linear solver needs.
 *
 * @param vertices one node for each face-connected group of voxels at each vertex
 * @param velocity null in Darcy flow
 * @param coefficients one for all axes, or one for each
 * @param frictions on each velocity degree of freedom, likewise
 * @param indicator 1 for each element, and 0 for padding
 * @param porous the elements that are not open pore
 * @param wide a bit for each element: whether its pore is three voxels wide or more, if all are open
 */
record Discretisation(
        FlowProblem problem,
        ElementStream stream,
        ElementLoop loop,
        DofMap vertices,
        DofMap pressure,
        ContactLinks contacts,
        DofMap velocity,
        ElementCoefficients[] coefficients,
        DictionaryVector[] frictions,
        DictionaryVector indicator,
        BitSet porous,
        long[] wide) {

    /** The volume of the whole image, solid included. */
    double volume() {
        return stream.mask().shape().voxels() * problem.element().volume();
    }

    int flowAxis() {
        return problem.axis().ordinal();
    }

    Workers workers() {
        return stream.workers();
    }

    Precision precision() {
        return loop.precision();
    }

    boolean isIsotropic() {
        return coefficients.length == 1;
    }

    ElementCoefficients along(int axis) {
        return coefficients[isIsotropic() ? 0 : axis];
    }

    DictionaryVector friction(int component) {
        return frictions[isIsotropic() ? 0 : component];
    }

    /** The number of velocity components among the unknowns. */
    int components() {
        return velocity == null ? 0 : problem.components();
    }

    long unknowns() {
        return pressure.count() + (components() == 0 ? 0 : (long) components() * velocity.count());
    }

    /** A vector of all unknowns: one part for each velocity component, and then one for the pressure. */
    Reals[] zeros() {
        return withPressure(() -> precision().zeros(pressure.count()));
    }

    /** The same with no velocity, and a pressure that is not copied. */
    Reals[] atRest(Reals pressures) {
        return withPressure(() -> pressures);
    }

    private Reals[] withPressure(Supplier<Reals> pressures) {
        return workers()
                .map(
                        components() + 1,
                        field -> field < components() ? precision().zeros(velocity.count()) : pressures.get())
                .toArray(new Reals[0]);
    }

    /** Darcy flow on the same pressures, with other coefficients. */
    Discretisation darcy(ElementCoefficients[] permeabilities) {
        return new Discretisation(
                problem,
                stream,
                loop,
                vertices,
                pressure,
                contacts,
                null,
                permeabilities,
                new DictionaryVector[0],
                indicator,
                porous,
                wide);
    }
}
