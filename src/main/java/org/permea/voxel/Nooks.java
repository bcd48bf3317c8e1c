package org.permea.voxel;

import org.permea.core.Workers;

/**
 * Takes from the δ of each element in a nook the share that the {@link WallRule} says. The loss fades with the
 * element's viscosity, as drag takes over from the walls. Porous neighbours count as solid in so far as they have lost
 * theirs.
 */
record Nooks(Surroundings around, WallRule rule, Workers workers) {
    Coefficients apply(Coefficients plain) {
        if (rule.loss(3) == 0) {
            return plain;
        }
        int[] corners = around.nodes().corners();
        float[] viscosity = plain.viscosity();
        float[] openness =
                new float[around.porous().isEmpty() ? 0 : around.nodes().count()];
        around.porous().stream().forEach(s -> {
            for (int k = 4 * s; k < 4 * s + 8; k++) {
                openness[corners[k]] = Math.max(openness[corners[k]], viscosity[s]);
            }
        });
        float[] twelveDelta = new float[viscosity.length];
        workers.forRanges(viscosity.length - 1, (from, to) -> {
            for (int s = from; s < to; s++) {
                int low = corners[4 * s];
                int high = corners[4 * s + 7];
                double loss = loss(low, high, false);
                if (openness.length > 0) {
                    loss = Math.max(loss, (1 - Math.max(openness[low], openness[high])) * loss(low, high, true));
                }
                twelveDelta[s] = (float) (plain.twelveDelta()[s] * (1 - viscosity[s] * loss));
            }
        });
        return new Coefficients(viscosity, plain.coupling(), plain.drag(), twelveDelta);
    }

    /** Takes an element's lowest and highest vertex, which between them touch all of its six neighbours. */
    private double loss(int low, int high, boolean porousAsSolid) {
        int below = around.pattern(low, porousAsSolid);
        int above = around.pattern(high, porousAsSolid);
        int clear = (below >> 6 & above >> 1 & 1) + (below >> 5 & above >> 2 & 1) + (below >> 3 & above >> 4 & 1);
        return rule.loss(3 - clear);
    }
}
