package org.permea.image;

import java.util.Arrays;
import org.permea.core.Progress;

/** A level set function on a periodic cell, which is high in the pores. A level cuts it at any porosity. */
public record LevelSet(Shape shape, float[] values) {
    /** The height above a grain's surface, by the step from its centre. */
    public interface Grain {
        double height(double x, double y, double z);
    }

    /** One with no grain in it. */
    public static LevelSet empty(Shape shape) {
        float[] values = new float[Math.toIntExact(shape.voxels())];
        Arrays.fill(values, Float.MAX_VALUE);
        return new LevelSet(shape, values);
    }

    /** Lowers the values to a sphere's heights, up to a margin from its surface. */
    public void addSphere(double[] centre, double radius, double margin) {
        add(centre, radius + margin, (x, y, z) -> Math.sqrt(x * x + y * y + z * z) - radius);
    }

    /** The same for any grain, within a distance of its centre along each axis. */
    public void add(double[] centre, double reach, Grain grain) {
        boolean plane = shape.dimensions() == 2;
        for (int z = plane ? 0 : (int) Math.floor(centre[2] - reach); z <= (plane ? 0 : centre[2] + reach); z++) {
            for (int y = (int) Math.floor(centre[1] - reach); y <= centre[1] + reach; y++) {
                int row = shape.nx() * (Math.floorMod(y, shape.ny()) + shape.ny() * Math.floorMod(z, shape.nz()));
                for (int x = (int) Math.floor(centre[0] - reach); x <= centre[0] + reach; x++) {
                    int at = row + Math.floorMod(x, shape.nx());
                    float height = (float) grain.height(x + 0.5 - centre[0], y + 0.5 - centre[1], z + 0.5 - centre[2]);
                    values[at] = height < values[at] ? height : values[at];
                }
            }
        }
    }

    /** The voxels with the highest values, which take this fraction of the cell. */
    public Mask highest(double share) {
        float[] sorted = values.clone();
        Arrays.sort(sorted);
        float level = sorted[(int) Math.min(sorted.length - 1, (1 - share) * sorted.length)];
        int[] next = {0};
        return Mask.of(shape, (x, y, z) -> values[next[0]++] >= level, Progress.NONE);
    }
}
