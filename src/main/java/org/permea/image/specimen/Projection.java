package org.permea.image.specimen;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.permea.core.Axis;
import org.permea.core.Progress;
import org.permea.image.Box;
import org.permea.image.Mask;
import org.permea.image.Shape;

/**
 * The counts of pore and of specimen voxels in each column along an axis, within some layers. The plane's coordinates
 * u and v are the two other axes, in their usual order.
 */
final class Projection {
    final Axis axis;
    final Axis uAxis;
    final Axis vAxis;
    final int width;
    final int height;
    private final int from;
    private final int to;
    private final int[] pore;

    /** Null if the specimen fills the box. */
    private final int[] specimen;

    Projection(Shape shape, Axis axis, int from, int to, boolean outlined) {
        this.axis = axis;
        this.from = from;
        this.to = to;
        uAxis = axis == Axis.X ? Axis.Y : Axis.X;
        vAxis = axis == Axis.Z ? Axis.Y : Axis.Z;
        width = shape.along(uAxis);
        height = shape.along(vAxis);
        pore = new int[width * height + 1];
        specimen = outlined ? new int[pore.length] : null;
    }

    /** Adds the voxels of some slices, which start at a slice of the box. */
    void add(Mask pores, Optional<Mask> inside, int firstSlice) {
        add(pores, firstSlice, pore);
        inside.ifPresent(voxels -> add(voxels, firstSlice, specimen));
    }

    /** Until {@link #finish}, the counts hold differences from one column to the next, so a run costs two additions. */
    private void add(Mask voxels, int firstSlice, int[] counts) {
        int ny = voxels.shape().ny();
        for (int row = 0; row < voxels.shape().rows(); row++) {
            int y = row % ny;
            int z = firstSlice + row / ny;
            int layer = axis == Axis.Y ? y : z;
            if (axis == Axis.X) {
                addAlong(voxels, row, counts, y + width * z);
            } else if (layer >= from && layer < to) {
                addAcross(voxels, row, counts, width * (axis == Axis.Y ? z : y));
            }
        }
    }

    private void addAlong(Mask voxels, int row, int[] counts, int column) {
        int length = 0;
        for (int run = voxels.firstRun(row); run < voxels.firstRun(row + 1); run++) {
            length += Math.max(0, Math.min(to, voxels.end(run)) - Math.max(from, voxels.start(run)));
        }
        counts[column] += length;
        counts[column + 1] -= length;
    }

    private static void addAcross(Mask voxels, int row, int[] counts, int first) {
        for (int run = voxels.firstRun(row); run < voxels.firstRun(row + 1); run++) {
            counts[first + voxels.start(run)]++;
            counts[first + voxels.end(run)]--;
        }
    }

    void finish() {
        accumulate(pore);
        if (specimen != null) {
            accumulate(specimen);
        }
    }

    private static void accumulate(int[] counts) {
        for (int column = 1; column < counts.length; column++) {
            counts[column] += counts[column - 1];
        }
    }

    boolean isOutlined() {
        return specimen != null;
    }

    /** A region less the columns that are outside the outline for over half of their length, if that leaves any. */
    ConvexRegion inOutline(ConvexRegion region) {
        if (specimen == null) {
            return region;
        }
        Mask columns = Mask.of(new Shape(width, height, 1), (u, v, z) -> 2 * voxels(u, v) > length(), Progress.NONE);
        ConvexRegion both = region.and(ConvexRegion.hull(columns));
        return both.area() > 0 ? both : region;
    }

    /** The part of a box that a region of the plane spans. */
    Box around(ConvexRegion region, Box box) {
        Box bounds = region.bounds();
        return box.trimmed(
                        uAxis, bounds.x(), width - bounds.x() - bounds.shape().nx())
                .trimmed(vAxis, bounds.y(), height - bounds.y() - bounds.shape().ny());
    }

    /** The number of layers. */
    private int length() {
        return to - from;
    }

    /** The fraction of the specimen that is pore. */
    double porosity() {
        return (double) pores(0, width * height) / voxelsIn(0, width * height);
    }

    /** The pore voxels in a range of the columns, which are numbered row by row. */
    long pores(int first, int end) {
        return sum(pore, first, end);
    }

    /** The specimen's voxels in such a range. */
    long voxelsIn(int first, int end) {
        return specimen == null ? (long) (end - first) * length() : sum(specimen, first, end);
    }

    /** The columns of such a range that meet the specimen. */
    long columnsIn(int first, int end) {
        return specimen == null
                ? end - first
                : Arrays.stream(specimen, first, end).filter(count -> count > 0).count();
    }

    private static long sum(int[] counts, int first, int end) {
        long sum = 0;
        for (int column = first; column < end; column++) {
            sum += counts[column];
        }
        return sum;
    }

    /** The specimen's voxels in a column. */
    int voxels(int u, int v) {
        return specimen == null ? to - from : specimen[u + width * v];
    }

    /** Of those, the ones that are not of a phase. */
    int other(boolean thanPore, int u, int v) {
        return thanPore ? voxels(u, v) - pore[u + width * v] : pore[u + width * v];
    }

    /**
     * The fraction that is pore in each layer across one of the plane's axes. It is NaN in a layer that only grazes the
     * specimen, and so may be all of one phase by chance.
     */
    double[] porosityProfile(Axis across) {
        double[] pores = new double[across == uAxis ? width : height];
        double[] voxels = new double[pores.length];
        for (int v = 0; v < height; v++) {
            if (across == uAxis) {
                addRow(v, pores, voxels);
            } else {
                pores[v] = pores(width * v, width * (v + 1));
                voxels[v] = voxelsIn(width * v, width * (v + 1));
            }
        }
        double largest = DoubleStream.of(voxels).max().orElseThrow();
        Arrays.setAll(pores, layer -> 2 * voxels[layer] < largest ? Double.NaN : pores[layer] / voxels[layer]);
        return pores;
    }

    private void addRow(int v, double[] pores, double[] voxels) {
        for (int u = 0; u < width; u++) {
            pores[u] += pore[u + width * v];
            voxels[u] += voxels(u, v);
        }
    }

    /** The profile across an axis, from whichever of an image's projections shows that axis. */
    static double[] porosityProfile(List<Projection> projections, Axis across) {
        return projections.stream()
                .filter(projection -> projection.axis != across)
                .findFirst()
                .orElseThrow()
                .porosityProfile(across);
    }
}
