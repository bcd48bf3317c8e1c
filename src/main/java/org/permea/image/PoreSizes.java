package org.permea.image;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.permea.core.Progress;

/**
 * The pore size distribution, by local thickness. A voxel's size is the diameter of the largest ball, or in 2D disc,
 * that covers it and fits in the pores. The image's border is no wall.
 *
 * @param diameters rising, in units of dx, the voxel size along x
 * @param shares of the pore volume, whose size is at least that diameter and less than the next
 */
public record PoreSizes(double[] diameters, double[] shares) {
    /** Diameters grow by this factor, once that is more than a voxel. */
    private static final double GROWTH = 1.2;
    /** The pores must have a wall. */
    public static PoreSizes of(PoreGrid grid, double[] spacing, Progress progress) {
        Shape shape = grid.shape();
        float[] toSolid = Distances.squared(shape, spacing, (x, y, z) -> grid.at(x, y, z) != PoreGrid.PORE, progress);
        double deepest = Math.sqrt(IntStream.range(0, toSolid.length)
                .mapToDouble(at -> toSolid[at])
                .max()
                .orElseThrow());
        double finest = Arrays.stream(spacing, 0, shape.dimensions()).min().orElseThrow();
        double widest = Math.max(1, Math.floor(2 * deepest / finest - 1 + 1e-6));
        double[] diameters = DoubleStream.concat(
                        DoubleStream.iterate(
                                1, size -> size < widest, size -> Math.max(size + 1, Math.rint(GROWTH * size))),
                        DoubleStream.of(widest))
                .map(size -> size * finest)
                .toArray();
        byte[] classes = new byte[toSolid.length];
        // Below 0 within any ball that is large enough.
        float[] beyond = new float[toSolid.length];
        for (byte level = 1; level < diameters.length; level++) {
            progress.report("pore sizes", (double) level / diameters.length);
            // Distances are to the centres of the solid voxels, which are half a voxel behind the wall.
            double radius = (diameters[level] + finest) / 2;
            for (int at = 0; at < classes.length; at++) {
                beyond[at] = toSolid[at] >= radius * radius * (1 - 1e-6) ? -toSolid[at] : Float.POSITIVE_INFINITY;
            }
            Distances.spread(shape, spacing, beyond, progress);
            for (int at = 0; at < classes.length; at++) {
                classes[at] = beyond[at] < 0 ? level : classes[at];
            }
        }
        double[] shares = new double[diameters.length];
        long pores = grid.count(PoreGrid.PORE);
        for (int at = 0; at < classes.length; at++) {
            shares[classes[at]] += grid.at(at) == PoreGrid.PORE ? 1 : 0;
        }
        return new PoreSizes(
                diameters, Arrays.stream(shares).map(count -> count / pores).toArray());
    }

    /** The diameter that half of the pore volume is below. */
    public double median() {
        double below = 0;
        int level = 0;
        for (; below + shares[level] < 0.5; level++) {
            below += shares[level];
        }
        double next = diameters[Math.min(level + 1, diameters.length - 1)];
        return diameters[level] + (0.5 - below) / shares[level] * (next - diameters[level]);
    }
}
