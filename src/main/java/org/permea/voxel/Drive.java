package org.permea.voxel;

import java.util.Arrays;
import org.permea.core.Axis;

/**
 * The force that drives a flow along an axis. Its mean is 1, and it may differ by layer of elements across the axis:
 * what it differs from 1 by is the gradient of a pressure in the elements' own space, so the flow is the same.
 *
 * @param freeSpeed in a porous medium, the mean velocity of the nodes under a unit force with no pressure; otherwise 0
 */
record Drive(int axis, double[] force, double freeSpeed) {
    static Drive even(Discretisation grid, Axis axis) {
        double[] force = new double[grid.sections().mask().shape().along(axis) + 1];
        Arrays.fill(force, 1);
        return new Drive(axis.ordinal(), force, 0);
    }

    /**
     * The force that would send the same flow through every layer, if each were at one pressure. Behind a tight layer
     * an even force must be cancelled by the pressure to as many digits as the contrast has; this one need not be.
     */
    static Drive byLayer(Discretisation grid, Axis axis, double[] conductance, double freeSpeed) {
        int layers = grid.sections().mask().shape().along(axis);
        double mean = Arrays.stream(conductance, 0, layers)
                .map(layer -> 1 / layer)
                .average()
                .orElseThrow();
        double[] force = new double[layers + 1];
        Arrays.setAll(force, layer -> layer < layers ? 1 / conductance[layer] / mean : 0);
        return new Drive(axis.ordinal(), force, freeSpeed);
    }

    /** The pressure that the force stands for in the middle of each layer, from 1 at the inlet to 0 at the outlet. */
    double[] pressures() {
        int layers = force.length - 1;
        double[] pressures = new double[layers];
        double behind = 0;
        for (int layer = layers - 1; layer >= 0; layer--) {
            pressures[layer] = (behind + force[layer] / 2) / layers;
            behind += force[layer];
        }
        return pressures;
    }
}
