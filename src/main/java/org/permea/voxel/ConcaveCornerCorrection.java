package org.permea.voxel;

import org.permea.core.Workers;

/**
 * Reduces δ in elements at concave edges and corners of the wall, by the fraction that the {@link WallRule} gives. The
 * reduction fades with the element's viscosity, as drag takes over from the walls. To an open element, porous
 * neighbours count as solid in so far as their viscosity has faded.
 */
record ConcaveCornerCorrection(VertexNeighbourhood neighbourhood, WallRule rule, Workers workers) {
    /** The factor on each element's δ; 0 for padding. */
    float[] deltaFactors(float[] viscosity, float[] indicator) {
        if (rule.deltaReduction(3) == 0) {
            return indicator;
        }
        int[] corners = neighbourhood.nodes().corners();

        float[] openness = new float
                [neighbourhood.porous().isEmpty() ? 0 : neighbourhood.nodes().count()];
        neighbourhood.porous().stream().forEach(s -> {
            for (int k = 4 * s; k < 4 * s + 8; k++) {
                openness[corners[k]] = Math.max(openness[corners[k]], viscosity[s]);
            }
        });
        float[] factors = new float[viscosity.length];
        workers.forRanges(viscosity.length - 1, (from, to) -> {
            for (int s = from; s < to; s++) {
                int low = corners[4 * s];
                int high = corners[4 * s + 7];
                double reduction = reduction(low, high, false);
                if (openness.length > 0 && !neighbourhood.porous().get(s)) {
                    reduction = Math.max(
                            reduction, (1 - Math.max(openness[low], openness[high])) * reduction(low, high, true));
                }
                factors[s] = (float) (indicator[s] - viscosity[s] * reduction);
            }
        });
        return factors;
    }

    /**
     * The reduction for an element, from its lowest and highest vertex, which together touch all six of its neighbours.
     */
    private double reduction(int low, int high, boolean porousAsSolid) {
        int below = neighbourhood.pattern(low, porousAsSolid);
        int above = neighbourhood.pattern(high, porousAsSolid);
        int openAxes = (below >> 6 & above >> 1 & 1) + (below >> 5 & above >> 2 & 1) + (below >> 3 & above >> 4 & 1);
        return rule.deltaReduction(3 - openAxes);
    }
}
