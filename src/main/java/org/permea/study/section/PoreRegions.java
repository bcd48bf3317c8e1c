package org.permea.study.section;

import java.util.function.IntPredicate;
import org.permea.core.DisjointSets;
import org.permea.image.PoreGrid;

/**
 * The separate pores of one section, with their areas and flows. Pixels of a pore may meet at a corner, and those of
 * the solid only along a side. A solid speck inside a pore is no grain, so it is taken as part of that pore.
 */
final class PoreRegions {
    /** The smallest area of a grain, in squared correlation lengths. */
    private static final double MIN_GRAIN = 1;
    /** The area of a pore that counts half in the Euler number, in squared correlation lengths. */
    private static final double HALF_PORE = 1.5;

    private static final int SOLID = -1;
    private static final int LEFT_OUT = -2;

    private final int nx;
    private final double halfPore;
    /** For each pixel, the root pixel of its pore, which indexes the two arrays below. */
    private final int[] labels;

    private final int[] areas;
    private final double[] flows;

    /** @param flow the section's {@link PoissonFlow} */
    PoreRegions(PoreGrid grid, float[] flow, double halfLength) {
        nx = grid.shape().nx();
        halfPore = HALF_PORE * halfLength * halfLength;
        labels = new int[flow.length];
        areas = new int[flow.length];
        flows = new double[flow.length];
        for (int at = 0; at < labels.length; at++) {
            byte value = grid.at(at % nx, at / nx, 0);
            labels[at] = value == PoreGrid.PORE ? 0 : value == PoreGrid.SOLID ? SOLID : LEFT_OUT;
        }
        fillSpecks(MIN_GRAIN * halfLength * halfLength);
        DisjointSets pores = components(at -> labels[at] >= 0, true);
        for (int at = 0; at < labels.length; at++) {
            if (labels[at] >= 0) {
                labels[at] = pores.find(at);
                areas[labels[at]] += grid.at(at % nx, at / nx, 0) == PoreGrid.PORE ? 1 : 0;
                flows[labels[at]] += flow[at];
            }
        }
    }

    private void fillSpecks(double minArea) {
        DisjointSets solids = components(at -> labels[at] == SOLID, false);
        int[] sizes = new int[labels.length];
        for (int at = 0; at < labels.length; at++) {
            sizes[solids.find(at)]++;
        }
        for (int at = 0; at < labels.length; at++) {
            if (labels[at] == SOLID && sizes[solids.find(at)] < minArea) {
                labels[at] = 0;
            }
        }
    }

    private DisjointSets components(IntPredicate isMember, boolean byCorners) {
        DisjointSets sets = new DisjointSets(labels.length);
        for (int at = 0; at < labels.length; at++) {
            if (!isMember.test(at)) {
                continue;
            }
            int x = at % nx;
            if (x > 0 && isMember.test(at - 1)) {
                sets.join(at, at - 1);
            }
            for (int step = byCorners ? -1 : 0; at >= nx && step <= (byCorners ? 1 : 0); step++) {
                if (x + step >= 0 && x + step < nx && isMember.test(at - nx + step)) {
                    sets.join(at, at - nx + step);
                }
            }
        }
        return sets;
    }

    /** The mean flow of the pore that has this pixel; 0 in the solid, and in a pore with no wall. */
    double meanFlow(int at) {
        return labels[at] < 0 ? 0 : flows[labels[at]] / Math.max(1, areas[labels[at]]);
    }

    /** The largest flow through one pore. */
    double largestFlow() {
        double largest = 0;
        for (double flow : flows) {
            largest = Math.max(largest, flow);
        }
        return largest;
    }

    /**
     * What the 2 × 2 pixels from this one on add to the Euler number, by Gray's bit quads. The sum counts a pore that
     * the frame cuts by the turning of its visible wall, so its density does not depend on the size of the field.
     * Small pores are faded out, since noise makes them and a coarse image loses them.
     *
     * @return NaN if one of the four is left out or beyond the frame
     */
    double euler(int at) {
        if (at % nx == nx - 1 || at + nx >= labels.length) {
            return Double.NaN;
        }
        int pore = SOLID;
        int count = 0;
        for (int corner = 0; corner < 4; corner++) {
            int label = labels[at + corner % 2 + corner / 2 * nx];
            if (label == LEFT_OUT) {
                return Double.NaN;
            }
            pore = Math.max(pore, label);
            count += label >= 0 ? 1 : 0;
        }
        if (count == 0) {
            return 0;
        }
        boolean diagonal = count == 2 && labels[at] == labels[at + nx + 1];
        double turning = count == 1 ? 0.25 : count == 3 ? -0.25 : diagonal ? -0.5 : 0;
        double square = (double) areas[pore] * areas[pore];
        return turning * square / (square + halfPore * halfPore);
    }
}
