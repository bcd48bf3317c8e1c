package org.permea.fem;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/**
 * The scalar fields of a system, in order: the continuous velocity's components, the pressure, those of a projection,
 * and what is private to each cell: velocity components, and then bubbles of the pressure. A method need not have
 * all of them.
 *
 * @param pressure the number of the pressure's field, which is also the count of continuous components
 * @param kept the count of fields before the private ones, which are condensed
 */
record Fields(List<Space> spaces, int pressure, int kept) {
    static Fields of(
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
        int kept = spaces.size();
        (velocity.isContinuous() ? bubbles : Optional.of(velocity))
                .ifPresent(own -> spaces.addAll(Collections.nCopies(dimension, own)));
        pressureBubbles.ifPresent(spaces::add);
        return new Fields(List.copyOf(spaces), before, kept);
    }

    int count() {
        return spaces.size();
    }

    /** Whether the last field is the pressure's bubbles. */
    boolean hasPressureBubbles() {
        return count() - kept > space(0).mesh().dimension();
    }

    Space space(int field) {
        return spaces.get(field);
    }

    double[][] zeros() {
        return spaces.stream().map(space -> new double[space.size()]).toArray(double[][]::new);
    }

    /** The highest degree of any function. */
    int degree() {
        return spaces.stream().mapToInt(space -> space.element().degree()).max().orElseThrow();
    }
}
