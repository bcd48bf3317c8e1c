package org.permea.study.uncertainty;

import java.util.Arrays;
import java.util.Random;
import org.permea.core.Progress;
import org.permea.image.Mask;
import org.permea.image.Shape;

/**
 * A pore space as a scan with voxels of twice the size would show it: the means of blocks of two voxels along each
 * axis, thresholded to the same porosity. Blocks at the threshold are drawn at random, with a fixed seed. Along an axis
 * of odd length, the last layer of voxels fills its blocks alone.
 */
final class HalfResolution {
    private static final int FULL = 8;
    private static final long SEED = 1;

    private final Mask fine;
    private final Shape shape;
    /** The pore voxels in each block of the present row. In 2D each counts twice. */
    private final int[] counts;

    private final Random random = new Random(SEED);
    private int threshold = FULL;
    /** How many blocks at the threshold are still to come, and how many of those are to be pore. */
    private long tied;

    private long wanted;

    private HalfResolution(Mask fine) {
        this.fine = fine;
        shape = Shape.by(axis -> (fine.shape().along(axis) + 1) / 2);
        counts = new int[shape.nx()];
    }

    static Mask of(Mask pores, Progress progress) {
        HalfResolution half = new HalfResolution(pores);
        half.chooseThreshold(progress);
        return Mask.of(half.shape, half::isPore, progress);
    }

    private void chooseThreshold(Progress progress) {
        long[] histogram = new long[FULL + 1];
        for (int row = 0; row < shape.rows(); row++) {
            progress.throwIfCancelled();
            countRow(row % shape.ny(), row / shape.ny());
            for (int count : counts) {
                histogram[count]++;
            }
        }
        wanted = Math.round(fine.fraction() * shape.voxels());
        for (; threshold > 0 && wanted > histogram[threshold]; threshold--) {
            wanted -= histogram[threshold];
        }
        tied = histogram[threshold];
    }

    private void countRow(int y, int z) {
        Shape whole = fine.shape();
        Arrays.fill(counts, 0);
        for (int side = 0; side < 4; side++) {
            int row = Math.min(2 * y + side % 2, whole.ny() - 1)
                    + whole.ny() * Math.min(2 * z + side / 2, whole.nz() - 1);
            for (int run = fine.firstRun(row); run < fine.firstRun(row + 1); run++) {
                int end = fine.end(run) == whole.nx() ? 2 * counts.length : fine.end(run);
                for (int x = fine.start(run); x < end; x++) {
                    counts[x / 2]++;
                }
            }
        }
    }

    /** Must be asked in scan order. Ties are settled by selection sampling, which meets the porosity exactly. */
    private boolean isPore(int x, int y, int z) {
        if (x == 0) {
            countRow(y, z);
        }
        if (counts[x] != threshold) {
            return counts[x] > threshold;
        }
        boolean chosen = random.nextDouble() * tied-- < wanted;
        wanted -= chosen ? 1 : 0;
        return chosen;
    }
}
