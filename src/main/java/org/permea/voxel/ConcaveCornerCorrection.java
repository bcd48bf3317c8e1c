package org.permea.voxel;

import org.permea.core.Workers;

/**
 * Reduces δ in elements at concave edges and corners of the wall, by the fraction that the {@link WallRule} gives. The
 * reduction fades with the element's viscosity ν, as drag takes over from the walls. A neighbour counts as solid to the
 * extent that its ν is lower.
 */
record ConcaveCornerCorrection(VertexNeighbourhood neighbourhood, WallRule rule, Workers workers) {
    /** The factor on each element's δ; 0 for padding. */
    float[] deltaFactors(float[] viscosity, float[] indicator) {
        if (rule.deltaReduction(3) == 0) {
            return indicator;
        }
        NodeNumbering nodes = neighbourhood.nodes();
        float[] factors = new float[viscosity.length];
        double[] byOpenAxes = {rule.deltaReduction(3), rule.deltaReduction(2), 0, 0};
        workers.forRanges(viscosity.length - 1, (from, to) -> {
            for (int s = from; s < to; s++) {
                // An element's lowest and highest vertex together touch all six of its neighbours.
                int low = nodes.at(s, 0);
                int high = nodes.at(s, 7);
                double reduction = neighbourhood.isUniform()
                        ? viscosity[s] * byOpenAxes[openAxes(low, high)]
                        : besideDrag(low, high, viscosity[s], viscosity);
                factors[s] = (float) (indicator[s] - reduction);
            }
        });
        return factors;
    }

    /** The axes along which neither neighbour is solid. */
    private int openAxes(int low, int high) {
        int below = neighbourhood.pattern(low);
        int above = neighbourhood.pattern(high);
        return (below >> 6 & above >> 1 & 1) + (below >> 5 & above >> 2 & 1) + (below >> 3 & above >> 4 & 1);
    }

    /** All three axes are blocked to the extent of the least blocked one, and two to the extent of the next. */
    private double besideDrag(int low, int high, double own, float[] viscosity) {
        double three = own;
        double two = own;
        for (int axis = 0; axis < 3 && two > 0; axis++) {
            int below = neighbourhood.element(low, 7 ^ 1 << axis);
            int above = neighbourhood.element(high, 1 << axis);
            double blocked =
                    below < 0 || above < 0 ? own : Math.max(0, own - Math.min(viscosity[below], viscosity[above]));
            two = Math.min(two, Math.max(three, blocked));
            three = Math.min(three, blocked);
        }
        return (two - three) * rule.deltaReduction(2) + three * rule.deltaReduction(3);
    }
}
