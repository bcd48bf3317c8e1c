package org.permea.voxel;

import java.util.Arrays;
import org.permea.core.Axis;
import org.permea.linalg.Reals;

/**
 * The body force that drives the flow along an axis. Its mean is 1. It may vary from one layer of elements to the next:
 * the variation is the gradient of a pressure in the finite element space, so it leaves the flow unchanged.
 *
 * @param byLayer the force in each layer of elements across the axis
 * @param meanFreeVelocity in a porous medium, the mean nodal velocity under a unit force with no pressure; otherwise 0
 */
record BodyForce(int axis, double[] byLayer, boolean isUniform, double meanFreeVelocity) {
    static BodyForce uniform(Discretisation grid, Axis axis) {
        double[] byLayer = new double[grid.stream().mask().shape().along(axis)];
        Arrays.fill(byLayer, 1);
        return new BodyForce(axis.ordinal(), byLayer, true, 0);
    }

    /**
     * The force for layers in series, each at a uniform pressure. Beside a layer of low permeability, the pressure must
     * cancel a uniform force to as many digits as the contrast has; this force avoids that cancellation.
     */
    static BodyForce inSeries(Axis axis, double[] conductance, double meanFreeVelocity) {
        double mean =
                Arrays.stream(conductance).map(layer -> 1 / layer).average().orElseThrow();
        return new BodyForce(
                axis.ordinal(),
                Arrays.stream(conductance).map(layer -> 1 / layer / mean).toArray(),
                false,
                meanFreeVelocity);
    }

    /** The force on each element of a block, in its first scratch vector. */
    Reals onElements(ElementBlock block) {
        Reals forces = block.scratch(0);
        if (isUniform) {
            forces.fill(1, 0, block.count());
            return forces;
        }
        block.locate();
        int[] layers = block.position[axis];
        for (int i = 0; i < block.count(); i++) {
            forces.set(i, byLayer[layers[i]]);
        }
        return forces;
    }

    /**
     * The pressure whose gradient equals the force, in the middle of each layer: from 1 at the inlet to 0 at the
     * outlet.
     */
    double[] pressures() {
        int layers = byLayer.length;
        double[] pressures = new double[layers];
        double downstream = 0;
        for (int layer = layers - 1; layer >= 0; layer--) {
            pressures[layer] = (downstream + byLayer[layer] / 2) / layers;
            downstream += byLayer[layer];
        }
        return pressures;
    }
}
