package org.permea.image;

import java.util.Arrays;
import java.util.List;
import org.permea.core.Axis;
import org.permea.core.Progress;

/** A check of periodicity: whether a sample's opposite faces match as well as its other neighbouring layers do. */
public final class Seams {
    /** How far the seam may be above the sharpest change within the sample. */
    private static final double MARGIN = 1.5;

    private Seams() {}

    /** The axes along which the last layer differs more from the first than any two neighbours inside differ. */
    public static List<Axis> mismatched(Sample sample, Progress progress) {
        Shape shape = sample.pores().shape();
        double[][] changes = {new double[shape.nx()], new double[shape.ny()], new double[shape.nz()]};
        for (int z = 0; z < shape.nz(); z++) {
            for (int y = 0; y < shape.ny(); y++) {
                progress.throwIfCancelled();
                float[] row = row(sample, y, z);
                float[] below = row(sample, (y + 1) % shape.ny(), z);
                float[] behind = row(sample, y, (z + 1) % shape.nz());
                for (int x = 0; x < row.length; x++) {
                    changes[0][x] += change(row[x], row[(x + 1) % row.length]);
                    changes[1][y] += change(row[x], below[x]);
                    changes[2][z] += change(row[x], behind[x]);
                }
            }
        }
        return shape.axes().stream()
                .filter(axis -> {
                    double[] along = changes[axis.ordinal()];
                    return along[along.length - 1]
                            > MARGIN
                                    * Arrays.stream(along, 0, along.length - 1)
                                            .max()
                                            .orElse(0);
                })
                .toList();
    }

    /** From 0 for equal permeabilities to 1 for ones that are far apart. */
    private static double change(float a, float b) {
        return a == b ? 0 : 1 - Math.min(a, b) / Math.max(a, b);
    }

    private static float[] row(Sample sample, int y, int z) {
        return sample.permeabilities()
                .map(all -> all.row(y, z))
                .orElseGet(() -> sample.pores().row(y, z, voxel -> 1));
    }
}
