package org.permea.image;

import java.util.Arrays;
import java.util.List;
import org.permea.core.Axis;
import org.permea.core.Progress;

/**
 * The chord length distribution of a phase: the lengths of the lines along the axes that cross one pore, or one grain,
 * from wall to wall. Those that run into the image's border or into a part that is left out are not counted.
 *
 * @param counts of the lengths that round to each integer multiple of dx, from 0
 * @param mean NaN if there is no chord
 */
public record Chords(long[] counts, double mean) {
    /** @param phase {@link PoreGrid#PORE} or {@link PoreGrid#SOLID} */
    static Chords of(List<PoreGrid> grids, byte phase, double[] spacing, Progress progress) {
        Tally tally = new Tally();
        for (PoreGrid grid : grids) {
            for (Axis axis : grid.shape().axes()) {
                Lines.along(grid.shape(), axis, progress, (first, stride, length) -> {
                    int start = -1;
                    for (int i = 1; i < length; i++) {
                        byte before = grid.at(first + (i - 1) * stride);
                        byte value = grid.at(first + i * stride);
                        if (value != before) {
                            boolean wall = value != PoreGrid.LEFT_OUT && before != PoreGrid.LEFT_OUT;
                            if (wall && before == phase && start >= 0) {
                                tally.add((i - start) * spacing[axis.ordinal()]);
                            }
                            start = wall ? i : -1;
                        }
                    }
                });
            }
        }
        return new Chords(
                Arrays.copyOf(tally.counts, tally.used),
                tally.sum / Arrays.stream(tally.counts).sum());
    }

    private static final class Tally {
        private long[] counts = new long[64];
        private int used;
        private double sum;

        void add(double length) {
            int bin = (int) Math.round(length);
            counts = bin < counts.length ? counts : Arrays.copyOf(counts, 2 * bin);
            counts[bin]++;
            used = Math.max(used, bin + 1);
            sum += length;
        }
    }
}
