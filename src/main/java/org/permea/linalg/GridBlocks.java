package org.permea.linalg;

import java.util.Arrays;

/**
 * A partition of a grid into boxes, within which multigrid forms its aggregates.
 *
 * @param shifts the logarithm to base 2 of a block's size along each axis
 */
record GridBlocks(GridPositions points, int[] shifts) {
    private static final double SEMI_COARSENING_RATIO = 1.9;
    private static final int MIN_SUBDOMAIN_SIZE = 1 << 15;
    /** Large levels have at least so many subdomains, however thin that makes them. */
    private static final int THREADS = 32;
    /** The thickness of subdomains in layers of nodes, where that gives more. Thinner ones slow the convergence. */
    private static final int LAYERS = 12;

    /** Blocks of one point. */
    GridBlocks(GridPositions points) {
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

    private int extent(int axis) {
        return (points.extent(axis) - 1 >> shifts[axis]) + 1;
    }

    private double spacing(int axis) {
        return points.spacing(axis) * (1L << shifts[axis]);
    }

    /** The index of a node's block along an axis. */
    private int of(int node, int axis) {
        return points.along(node, axis) >> shifts[axis];
    }

    /** The bits of a packed position that tell its block. */
    long blockBits() {
        return points.bits(0, shifts[0]) | points.bits(1, shifts[1]) | points.bits(2, shifts[2]);
    }

    /** Those of them that belong to an axis along which a block has more than one point. */
    long coarsenedBits() {
        long bits = 0;
        for (int axis = 0; axis < 3; axis++) {
            bits |= shifts[axis] > 0 ? points.bits(axis, shifts[axis]) : 0;
        }
        return bits;
    }

    /** Cuts the nodes into whole layers of blocks: the first node of each subdomain, and their total last. */
    int[] subdomains() {
        int size = points.size();
        int axis = points.extent(2) > 1 ? 2 : 1;
        int wanted = Math.max(THREADS, axis == 2 ? points.extent(axis) / LAYERS : 0);
        int parts = Math.max(1, Math.min(wanted, size / MIN_SUBDOMAIN_SIZE));
        int[] starts = new int[parts + 1];
        int count = 1;
        for (int part = 1; part < parts; part++) {
            int start = endOfLayer((int) ((long) size * part / parts), axis);
            if (start > starts[count - 1] && start < size) {
                starts[count++] = start;
            }
        }
        starts[count] = size;
        return Arrays.copyOf(starts, count + 1);
    }

    /** The first node beyond the layer of blocks that a node is in. */
    private int endOfLayer(int node, int axis) {
        int end = points.size();
        for (int within = node; end - within > 1; ) {
            int middle = within + end >>> 1;
            if (of(middle, axis) == of(node, axis)) {
                within = middle;
            } else {
                end = middle;
            }
        }
        return end;
    }

    /** Some nodes, in the scan order of their blocks. */
    int[] sorted(int[] nodes) {
        int[] order = nodes;
        int[] labels = new int[nodes.length];
        for (int axis = 0; axis < 3; axis++) {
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

    /** Nodes on the coarser grid that has a point for each block. */
    GridPositions coarseGrid(int size) {
        return new GridPositions(
                size, new int[] {extent(0), extent(1), extent(2)}, new double[] {spacing(0), spacing(1), spacing(2)});
    }

    /** Puts consecutive nodes of the coarser grid at the blocks of some nodes. */
    void place(GridPositions coarse, int first, int[] nodes) {
        for (int k = 0; k < nodes.length; k++) {
            coarse.set(first + k, of(nodes[k], 0), of(nodes[k], 1), of(nodes[k], 2));
        }
    }
}
