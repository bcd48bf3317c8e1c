package org.permea.fem;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/**
 * The layout of the degrees of freedom, as scalar fields in this order: the components of a continuous velocity, the
 * pressure, the components of a projection, and the cell-local fields (velocity components, then pressure bubbles). A
 * method need not have all of them.
 *
 * @param pressure the index of the pressure field, which is also the number of continuous velocity components
 * @param uncondensed the number of fields before the cell-local ones, which static condensation removes
 */
record DofLayout(List<Space> spaces, int pressure, int uncondensed) {
    static DofLayout of(
            Space velocity,
            Space pressure,
            Optional<Space> bubbles,
            Optional<Space> pressureBubbles,
            boolean projection) {
        int dimension = velocity.mesh().dimension();
        List<Space> spaces = new ArrayList<>(Collections.nCopies(velocity.isContinuous() ? dimension : 0, velocity));
        int before = spaces.size();
        spaces.add(pressure);
        spaces.addAll(Collections.nCopies(projection ? dimension : 0, velocity));
        int uncondensed = spaces.size();
        (velocity.isContinuous() ? bubbles : Optional.of(velocity))
                .ifPresent(own -> spaces.addAll(Collections.nCopies(dimension, own)));
        pressureBubbles.ifPresent(spaces::add);
        return new DofLayout(List.copyOf(spaces), before, uncondensed);
    }

    int count() {
        return spaces.size();
    }

    /** Whether the last field is the pressure's bubbles. */
    boolean hasPressureBubbles() {
        return count() - uncondensed > space(0).mesh().dimension();
    }

    Space space(int field) {
        return spaces.get(field);
    }

    double[][] zeros() {
        return spaces.stream().map(space -> new double[space.size()]).toArray(double[][]::new);
    }

    /** The degree up to which the velocity's space is complete. Edge bubbles raise it, and cell bubbles do not. */
    int velocityOrder() {
        boolean edgeBubbles = uncondensed < count() && space(uncondensed).isContinuous();
        return space(edgeBubbles ? uncondensed : 0).element().degree();
    }

    /** The highest degree of any function. */
    int degree() {
        return spaces.stream().mapToInt(space -> space.element().degree()).max().orElseThrow();
    }
}
