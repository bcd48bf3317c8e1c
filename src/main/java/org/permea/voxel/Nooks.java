package org.permea.voxel;

import org.permea.core.Workers;

/**
 * The elements in nooks, which lose the share of their δ that the {@link WallRule} says. The loss fades with the
 * element's viscosity, as drag takes over from the walls. To an open element, porous neighbours are solid in so far as
 * they have lost theirs.
 */
record Nooks(Surroundings around, WallRule rule, Workers workers) {
    /** The share of δ that each element keeps, and 0 for each gap. */
    float[] kept(float[] viscosity, float[] ones) {
        if (rule.loss(3) == 0) {
            return ones;
        }
        int[] corners = around.nodes().corners();

        float[] openness =
                new float[around.porous().isEmpty() ? 0 : around.nodes().count()];
        around.porous().stream().forEach(s -> {
            for (int k = 4 * s; k < 4 * s + 8; k++) {
                openness[corners[k]] = Math.max(openness[corners[k]], viscosity[s]);
            }
        });
        float[] kept = new float[viscosity.length];
        workers.forRanges(viscosity.length - 1, (from, to) -> {
            for (int s = from; s < to; s++) {
                int low = corners[4 * s];
                int high = corners[4 * s + 7];
                double loss = loss(low, high, false);
                if (openness.length > 0 && !around.porous().get(s)) {
                    loss = Math.max(loss, (1 - Math.max(openness[low], openness[high])) * loss(low, high, true));
                }
                kept[s] = (float) (ones[s] - viscosity[s] * loss);
            }
        });
        return kept;
    }

    /** Takes an element's lowest and highest vertex, which between them touch all of its six neighbours. */
    private double loss(int low, int high, boolean porousAsSolid) {
        int below = around.pattern(low, porousAsSolid);
        int above = around.pattern(high, porousAsSolid);
        int clear = (below >> 6 & above >> 1 & 1) + (below >> 5 & above >> 2 & 1) + (below >> 3 & above >> 4 & 1);
        return rule.loss(3 - clear);
    }
}
