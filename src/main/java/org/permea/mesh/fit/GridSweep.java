package org.permea.mesh.fit;

import org.permea.core.Workers;

/** Sweeps from each voxel to the next, forwards and then backwards along every line of an axis, in parallel. */
final class GridSweep {
    /** The lines of a task. Across x they advance together, so that memory is read in order. */
    private static final int LINES = 64;

    /** Updates the voxels {@code first}, {@code first + step} and so on, each from the one {@code back} before it. */
    interface Propagation {
        void run(int first, int count, int step, int back);
    }

    private GridSweep() {}

    static void along(int[] size, int axis, Workers workers, Propagation propagation) {
        int length = size[axis];
        if (axis == 0) {
            workers.forRanges(size[1] * size[2], LINES, (from, to) -> {
                for (int row = from; row < to; row++) {
                    propagation.run(row * length + 1, length - 1, 1, 1);
                    propagation.run((row + 1) * length - 2, length - 1, -1, -1);
                }
            });
            return;
        }
        int stride = axis == 1 ? size[0] : size[0] * size[1];
        int bundles = Workers.pieces(stride, LINES);
        workers.forEach(bundles * (axis == 1 ? size[2] : 1), task -> {
            int offset = task % bundles * LINES;
            int first = task / bundles * stride * length + offset;
            int count = Math.min(LINES, stride - offset);
            for (int i = 1; i < length; i++) {
                propagation.run(first + i * stride, count, 1, stride);
            }
            for (int i = length - 2; i >= 0; i--) {
                propagation.run(first + i * stride, count, 1, -stride);
            }
        });
    }

    /** Lowers values until none exceeds its neighbours along an axis by more than a slope. */
    static void limitSlope(int[] size, int axis, float[] values, float slope, Workers workers) {
        along(size, axis, workers, (first, count, step, back) -> {
            for (int i = 0, to = first; i < count; i++, to += step) {
                float limit = values[to - back] + slope;
                if (limit < values[to]) {
                    values[to] = limit;
                }
            }
        });
    }
}
