package org.permea.linalg;

import java.util.stream.IntStream;

/**
 * Where unknowns lie on a regular grid. Several may share a point.
 *
 * @param position x, y and z of each unknown in turn
 * @param extent the number of grid points along each axis
 * @param spacing the distance between grid points along each axis
 */
public record GridPoints(int[] position, int[] extent, double[] spacing) {
    static final int BLOCK = 3;
    private static final double WEAK = 2.5;

    /**
     * The same unknowns on a grid of blocks. An axis whose spacing is far above the finest is left as it is: the
     * unknowns are weakly coupled along it, so a smoother leaves the error rough in that direction.
     */
    GridPoints coarsen() {
        double finest = Double.POSITIVE_INFINITY;
        for (int a = 0; a < 3; a++) {
            if (extent[a] > 1) {
                finest = Math.min(finest, spacing[a]);
            }
        }
        GridPoints blocks = new GridPoints(position.clone(), extent.clone(), spacing.clone());
        for (int a = 0; a < 3; a++) {
            if (spacing[a] < WEAK * finest) {
                blocks.extent[a] = (extent[a] + BLOCK - 1) / BLOCK;
                blocks.spacing[a] *= BLOCK;
                for (int i = a; i < position.length; i += 3) {
                    blocks.position[i] /= BLOCK;
                }
            }
        }
        return blocks;
    }

    /** Whether this coarser grid has left an axis of a finer one as it was. */
    boolean keepsAnAxisOf(GridPoints finer) {
        return IntStream.range(0, 3).anyMatch(a -> extent[a] > 1 && extent[a] == finer.extent[a]);
    }

    int gridSize() {
        return Math.multiplyExact(Math.multiplyExact(extent[0], extent[1]), extent[2]);
    }

    /** The number of each unknown's grid point. */
    int[] pointNumbers() {
        int[] numbers = new int[position.length / 3];
        for (int i = 0; i < numbers.length; i++) {
            numbers[i] = position[3 * i] + extent[0] * (position[3 * i + 1] + extent[1] * position[3 * i + 2]);
        }
        return numbers;
    }

    /** One unknown for each group, where its first member is. */
    GridPoints select(Groups groups) {
        int[] chosen = new int[3 * groups.count()];
        for (int g = 0; g < groups.count(); g++) {
            System.arraycopy(position, 3 * groups.members()[groups.start()[g]], chosen, 3 * g, 3);
        }
        return new GridPoints(chosen, extent, spacing);
    }
}
