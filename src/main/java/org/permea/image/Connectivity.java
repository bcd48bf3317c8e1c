package org.permea.image;

import java.util.List;
import java.util.function.IntPredicate;
import org.permea.core.Axis;
import org.permea.core.DisjointSets;
import org.permea.core.Internal;

/**
 * The connected components (clusters) of a pore space, and which of them percolate. Voxels join through faces only: an
 * edge or a corner lets no fluid pass.
 */
public final class Connectivity {
    private final Mask pores;
    private final DisjointSets clusters;
    /** For each cluster, the sides of the image that it touches: bit 2a for the low side of axis a, 2a + 1 the high. */
    private final byte[] sides;

    public Connectivity(Mask pores) {
        this.pores = pores;
        Shape shape = pores.shape();
        clusters = new DisjointSets(pores.runs());
        forTouchingRuns(pores, clusters::join);
        sides = new byte[pores.runs()];
        for (int row = 0; row < shape.rows(); row++) {
            int y = row % shape.ny();
            int z = row / shape.ny();
            int ofRow = touched(Axis.Y, y, y + 1) | touched(Axis.Z, z, z + 1);
            for (int run = pores.firstRun(row); run < pores.firstRun(row + 1); run++) {
                sides[clusters.find(run)] |= (byte) (ofRow | touched(Axis.X, pores.start(run), pores.end(run)));
            }
        }
    }

    /** An action on two runs, one from each of two rows. */
    @Internal
    public interface RunPair {
        void accept(int first, int second);
    }

    /** Every two runs that share a face. */
    private static void forTouchingRuns(Mask pores, RunPair pair) {
        Shape shape = pores.shape();
        for (int row = 0; row < shape.rows(); row++) {
            if (row % shape.ny() > 0) {
                forTouchingRuns(pores, row - 1, row, pair);
            }
            if (row >= shape.ny()) {
                forTouchingRuns(pores, row - shape.ny(), row, pair);
            }
        }
    }

    /** Every two runs, one from each of two rows, that overlap along x. */
    @Internal
    public static void forTouchingRuns(Mask pores, int first, int second, RunPair pair) {
        int a = pores.firstRun(first);
        int b = pores.firstRun(second);
        while (a < pores.firstRun(first + 1) && b < pores.firstRun(second + 1)) {
            if (pores.start(a) < pores.end(b) && pores.start(b) < pores.end(a)) {
                pair.accept(a, b);
            }
            if (pores.end(a) < pores.end(b)) {
                a++;
            } else {
                b++;
            }
        }
    }

    private int touched(Axis axis, int start, int end) {
        return ((start == 0 ? 1 : 0) | (end == pores.shape().along(axis) ? 2 : 0)) << 2 * axis.ordinal();
    }

    /** The pores that are joined to both ends of the image along an axis. */
    public Mask spanning(Axis axis) {
        return spanningAny(List.of(axis));
    }

    /** The same along any of some axes. */
    public Mask spanningAny(List<Axis> axes) {
        int lowSides = axes.stream().mapToInt(axis -> 1 << 2 * axis.ordinal()).sum();
        return clusters(cluster -> (sides[cluster] & sides[cluster] >> 1 & lowSides) != 0);
    }

    /** The clusters that touch no side of the image. */
    @Internal
    public Mask enclosed() {
        int ofImage = (1 << 2 * pores.shape().dimensions()) - 1;
        return clusters(cluster -> (sides[cluster] & ofImage) == 0);
    }

    int clusterOf(int run) {
        return clusters.find(run);
    }

    Mask clusters(IntPredicate chosen) {
        Mask.Builder kept = new Mask.Builder(pores.shape());
        for (int row = 0; row < pores.shape().rows(); row++) {
            for (int run = pores.firstRun(row); run < pores.firstRun(row + 1); run++) {
                if (chosen.test(clusters.find(run))) {
                    kept.addRun(pores.start(run), pores.end(run));
                }
            }
            kept.endRow();
        }
        return kept.build();
    }

    /** The number of unbroken lines of voxels in a set, along all axes together. */
    public static long lines(Mask pores) {
        Shape shape = pores.shape();
        long lines = pores.runs() + (shape.dimensions() - 1) * pores.count();
        for (int row = 0; row < shape.rows(); row++) {
            lines -= row % shape.ny() > 0 ? overlap(pores, row - 1, row) : 0;
            lines -= row >= shape.ny() ? overlap(pores, row - shape.ny(), row) : 0;
        }
        return lines;
    }

    /** The number of places along x where two rows both have a voxel. Runs follow no pattern, so it does not branch. */
    private static int overlap(Mask pores, int first, int second) {
        int a = pores.firstRun(first);
        int b = pores.firstRun(second);
        int shared = 0;
        while (a < pores.firstRun(first + 1) && b < pores.firstRun(second + 1)) {
            shared += Math.max(0, Math.min(pores.end(a), pores.end(b)) - Math.max(pores.start(a), pores.start(b)));
            int firstEnds = pores.end(a) - pores.end(b) >>> 31;
            a += firstEnds;
            b += 1 - firstEnds;
        }
        return shared;
    }
}
