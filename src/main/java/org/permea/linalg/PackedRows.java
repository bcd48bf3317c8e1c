package org.permea.linalg;

import static org.permea.linalg.Network.FAR;
import static org.permea.linalg.Network.NEAR;
import static org.permea.linalg.Network.PREVIOUS;

/**
 * The rows of a {@link Network} as the sweeps read them: one number for each. From its lowest bit it has the offset of
 * the near link, a code for each of the three weights, and the offset of the far link. A link that is not there has the
 * offset 0 and the weight 0. No link in a row leaves its subdomain.
 *
 * @param tables for each subdomain, the weight of each code
 */
record PackedRows(long[] rows, float[][] tables) {
    /** For weights that are kept as they are: all the binary digits that a float has after its point. */
    static final int EXACT = 23;
    /** The digits that suffice for a preconditioner. The codes then span nineteen decades. */
    static final int ROUNDED = 3;

    private static final int NEAR_BITS = 13;
    private static final int CODE_BITS = 9;
    private static final int FAR_SHIFT = NEAR_BITS + 3 * CODE_BITS;

    /** The largest offset that fits in a slot. */
    static int longest(int slot) {
        return slot == PREVIOUS ? 1 : (1 << (slot == NEAR ? NEAR_BITS : Long.SIZE - FAR_SHIFT)) - 1;
    }

    static int near(long row) {
        return (int) row & (1 << NEAR_BITS) - 1;
    }

    static int far(long row) {
        return (int) (row >>> FAR_SHIFT);
    }

    static int offset(long row, int slot) {
        return slot == PREVIOUS ? 1 : slot == NEAR ? near(row) : far(row);
    }

    /** With this mask, Java leaves out the check of the index. */
    static float weight(float[] table, long row, int slot) {
        return table[(int) (row >>> NEAR_BITS + CODE_BITS * slot) & table.length - 1];
    }

    /**
     * Packs the rows of one subdomain. Weights are rounded up: a coarse level that was softer than the one above it
     * could make a W-cycle indefinite.
     *
     * @param digits the binary digits after the point that a weight keeps
     * @return the links of those rows that do not fit, each with its later end first
     */
    Links pack(Network network, int subdomain, int from, int to, int digits) {
        FloatDictionary dictionary = new FloatDictionary(1 << CODE_BITS);
        Links left = network.overflowLinks.endingIn(from, to);
        for (int slot = PREVIOUS; slot <= FAR; slot++) {
            int codeShift = NEAR_BITS + CODE_BITS * slot;
            long offsetUnit = slot == PREVIOUS ? 0 : slot == NEAR ? 1 : 1L << FAR_SHIFT;
            for (int node = from; node < to; node++) {
                int offset = network.offset(node, slot);
                float weight = FloatDictionary.roundUp(network.weight(node, slot), digits);
                int code = dictionary.codeOf(weight);
                if (node - offset < from || code == FloatDictionary.FULL) {
                    left.add(node, node - offset, weight);
                } else {
                    rows[node] |= (long) code << codeShift | offset * offsetUnit;
                }
            }
        }
        tables[subdomain] = dictionary.table();
        return left;
    }

    /** Adds each link in the rows of a subdomain to the sums at both of its ends. Node i has the sum i + shift. */
    void addWeights(int subdomain, int from, int to, Reals sums, int shift) {
        float[] table = tables[subdomain];
        double toNext = 0;
        for (int i = to - 1; i >= from; i--) {
            double toPrevious = weight(table, rows[i], PREVIOUS);
            double toNear = weight(table, rows[i], NEAR);
            double toFar = weight(table, rows[i], FAR);
            sums.add(i + shift, toNext + toPrevious + toNear + toFar);
            sums.add(i + shift - near(rows[i]), toNear);
            sums.add(i + shift - far(rows[i]), toFar);
            toNext = toPrevious;
        }
    }
}
