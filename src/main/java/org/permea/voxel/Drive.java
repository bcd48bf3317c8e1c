package org.permea.voxel;

import java.util.Arrays;
import org.permea.core.Axis;
import org.permea.linalg.Reals;

/**
 * The force that drives a flow along an axis. Its mean is 1, and it may differ by layer of elements across the axis:
 * what it differs from 1 by is the gradient of a pressure in the elements' own space, so the flow is the same.
 *
 * @param freeSpeed in a porous medium, the mean velocity of the nodes under a unit force with no pressure; otherwise 0
 */
record Drive(int axis, double[] force, double freeSpeed) {
    static Drive even(Discretisation grid, Axis axis) {
        double[] force = new double[grid.sections().mask().shape().along(axis)];
        Arrays.fill(force, 1);
        return new Drive(axis.ordinal(), force, 0);
    }

    /**
     * The force that would send the same flow through every layer, if each were at one pressure. Behind a tight layer
     * an even force must be cancelled by the pressure to as many digits as the contrast has; this one need not be.
     */
    static Drive byLayer(Axis axis, double[] conductance, double freeSpeed) {
        double mean =
                Arrays.stream(conductance).map(layer -> 1 / layer).average().orElseThrow();
        return new Drive(
                axis.ordinal(),
                Arrays.stream(conductance).map(layer -> 1 / layer / mean).toArray(),
                freeSpeed);
    }

    /** The force on each element of a batch, in its first spare vector. It locates the batch. */
    Reals on(Batch batch) {
        batch.locate();
        int[] layers = batch.place[axis];
        Reals forces = batch.spare(0);
        for (int i = 0; i < batch.count(); i++) {
            forces.set(i, force[layers[i]]);
        }
        return forces;
    }

    /** The pressure that the force stands for in the middle of each layer, from 1 at the inlet to 0 at the outlet. */
    double[] pressures() {
        int layers = force.length;
        double[] pressures = new double[layers];
        double behind = 0;
        for (int layer = layers - 1; layer >= 0; layer--) {
            pressures[layer] = (behind + force[layer] / 2) / layers;
            behind += force[layer];
        }
        return pressures;
    }
}
