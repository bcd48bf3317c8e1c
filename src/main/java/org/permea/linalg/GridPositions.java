package org.permea.linalg;

import java.util.BitSet;
import org.permea.core.Internal;
import org.permea.core.Workers;

/**
 * The positions of nodes on a regular grid, in scan order. Several may share a point. Each is packed in one number,
 * with x in its lowest bits, so one operation compares two.
 */
@Internal
public final class GridPositions {
    final long[] packed;

    private final int[] extent;
    private final double[] spacing;
    /** The lowest bit of each coordinate, and the number of bits last. */
    private final int[] firstBit = new int[4];

    /**
     * Nodes at the origin.
     *
     * @param extent the number of grid points along each axis
     * @param spacing the distance between grid points along each axis
     */
    public GridPositions(int size, int[] extent, double[] spacing) {
        this(new long[size], extent, spacing);
    }

    private GridPositions(long[] packed, int[] extent, double[] spacing) {
        this.packed = packed;
        this.extent = extent;
        this.spacing = spacing;
        for (int axis = 0; axis < 3; axis++) {
            firstBit[axis + 1] = firstBit[axis] + Integer.SIZE - Integer.numberOfLeadingZeros(extent[axis] - 1);
        }
    }

    static GridPositions of(GridPoints points) {
        int[] at = points.position();
        GridPositions positions = new GridPositions(at.length / 3, points.extent(), points.spacing());
        for (int node = 0; node < positions.size(); node++) {
            positions.set(node, at[3 * node], at[3 * node + 1], at[3 * node + 2]);
        }
        return positions;
    }

    /** Other nodes on the same grid, all at its origin. */
    public GridPositions blank(int size) {
        return new GridPositions(size, extent, spacing);
    }

    /** The same positions, with the spacing along each axis multiplied by a factor. */
    public GridPositions stretched(double[] factors) {
        return new GridPositions(
                packed, extent, new double[] {factors[0] * spacing[0], factors[1] * spacing[1], factors[2] * spacing[2]
                });
    }

    public int size() {
        return packed.length;
    }

    int extent(int axis) {
        return extent[axis];
    }

    double spacing(int axis) {
        return spacing[axis];
    }

    public void set(int node, int x, int y, int z) {
        packed[node] = x | (long) y << firstBit[1] | (long) z << firstBit[2];
    }

    /** Puts a node where one of another set on the same grid is. */
    public void set(int node, GridPositions others, int other) {
        packed[node] = others.packed[other];
    }

    public int along(int node, int axis) {
        return (int) ((packed[node] & bits(axis, 0)) >>> firstBit[axis]);
    }

    /** The bits of one coordinate, but for some of its lowest. */
    long bits(int axis, int skipped) {
        return (1L << firstBit[axis + 1]) - (1L << Math.min(firstBit[axis + 1], firstBit[axis] + skipped));
    }

    /** The nodes at either end of an axis. */
    public BitSet border(int axis, Workers workers) {
        long bits = bits(axis, 0);
        long last = extent[axis] - 1L << firstBit[axis];
        return workers.select(size(), node -> (packed[node] & bits) == 0 || (packed[node] & bits) == last);
    }
}
