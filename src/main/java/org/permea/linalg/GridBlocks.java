package org.permea.linalg;

import java.util.Arrays;

/**
 * A partition of a grid into boxes, within which multigrid forms its aggregates.
 *
 * @param shifts the logarithm to base 2 of a block's size along each axis
 */
record GridBlocks(GridPoints points, int[] shifts) {
    private static final double SEMI_COARSENING_RATIO = 1.9;
    private static final int MIN_SUBDOMAIN_SIZE = 1 << 15;
    private static final int MAX_SUBDOMAINS = 32;

    /** Blocks of one point. */
    GridBlocks(GridPoints points) {
        this(points, new int[3]);
    }

    /**
     * Blocks of twice the size, with semi-coarsening. An axis whose spacing is far above the finest is left as it is:
     * the unknowns are weakly coupled along it, so a smoother leaves the error rough in that direction.
     */
    GridBlocks doubled() {
        double finest = Double.POSITIVE_INFINITY;
        for (int a = 0; a < 3; a++) {
            finest = extent(a) > 1 ? Math.min(finest, spacing(a)) : finest;
        }
        int[] larger = shifts.clone();
        for (int a = 0; a < 3; a++) {
            larger[a] += extent(a) > 1 && spacing(a) < SEMI_COARSENING_RATIO * finest ? 1 : 0;
        }
        return new GridBlocks(points, larger);
    }

    boolean isSingleBlock() {
        return extent(0) == 1 && extent(1) == 1 && extent(2) == 1;
    }

    int extent(int axis) {
        return (points.extent()[axis] - 1 >> shifts[axis]) + 1;
    }

    private double spacing(int axis) {
        return points.spacing()[axis] * (1L << shifts[axis]);
    }

    /** The index of a node's block along an axis. */
    int of(int node, int axis) {
        return points.position()[3 * node + axis] >> shifts[axis];
    }

    /** The axes along which the blocks of two nodes differ, as bits. */
    int apart(int first, int second) {
        int[] at = points.position();
        return Math.min(1, (at[3 * first] ^ at[3 * second]) >> shifts[0])
                | Math.min(1, (at[3 * first + 1] ^ at[3 * second + 1]) >> shifts[1]) << 1
                | Math.min(1, (at[3 * first + 2] ^ at[3 * second + 2]) >> shifts[2]) << 2;
    }

    /** The axes along which a block has more than one point, as bits. */
    int coarsened() {
        return Math.min(1, shifts[0]) | Math.min(1, shifts[1]) << 1 | Math.min(1, shifts[2]) << 2;
    }

    /** Cuts the nodes into whole layers of blocks: the first node of each subdomain, and their total last. */
    int[] subdomains() {
        int size = points.position().length / 3;
        int axis = points.extent()[2] > 1 ? 2 : 1;
        int minimum = Math.max(MIN_SUBDOMAIN_SIZE, size / MAX_SUBDOMAINS);
        int[] starts = new int[MAX_SUBDOMAINS + 1];
        int count = 1;
        for (int node = minimum; node < size - minimum / 2; node++) {
            if (of(node, axis) != of(node - 1, axis)) {
                starts[count++] = node;
                node += minimum;
            }
        }
        starts[count] = size;
        return Arrays.copyOf(starts, count + 1);
    }

    /** Some nodes, in the scan order of their blocks. */
    int[] sorted(int[] nodes) {
        int[] order = nodes;
        for (int axis = 0; axis < 3; axis++) {
            int[] labels = new int[order.length];
            for (int k = 0; k < order.length; k++) {
                labels[k] = of(order[k], axis);
            }
            int[] next = Groups.byLabel(labels, extent(axis)).members();
            for (int k = 0; k < next.length; k++) {
                next[k] = order[next[k]];
            }
            order = next;
        }
        return order;
    }

    /** The blocks of some nodes, as the points of a coarser grid. */
    GridPoints select(int[] nodes) {
        int[] chosen = new int[3 * nodes.length];
        for (int k = 0; k < chosen.length; k++) {
            chosen[k] = of(nodes[k / 3], k % 3);
        }
        return new GridPoints(
                chosen, new int[] {extent(0), extent(1), extent(2)}, new double[] {spacing(0), spacing(1), spacing(2)});
    }
}
