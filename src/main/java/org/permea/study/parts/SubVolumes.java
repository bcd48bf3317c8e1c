package org.permea.study.parts;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.permea.image.Box;
import org.permea.image.Shape;

/**
 * Boxes of one size that do not overlap. Each is a cube, or as much of one as the sample has room for.
 *
 * @param edge of the cube, in voxels
 */
public record SubVolumes(int edge, List<Box> boxes) {
    /** The sizes by default, as the parts that the longest side is cut into. */
    private static final double[] PARTS = {10, 7, 5, 4, 3, 2, 4.0 / 3, 1};

    private static final int LEAST_EDGE = 4;

    public static int[] usualEdges(Shape shape) {
        int longest = Math.max(shape.nx(), Math.max(shape.ny(), shape.nz()));
        return Arrays.stream(PARTS)
                .mapToInt(parts -> (int) (longest / parts))
                .filter(edge -> edge >= Math.min(LEAST_EDGE, longest))
                .toArray();
    }

    /**
     * The sample is cut into as many cells as can each hold one. Up to so many cells are drawn, with a box in the
     * middle of each.
     */
    public static SubVolumes of(Box whole, int edge, int most, long seed) {
        Shape size = Shape.by(axis -> Math.min(edge, whole.shape().along(axis)));
        Shape cells = Shape.by(axis -> whole.shape().along(axis) / size.along(axis));
        List<Box> boxes = new Random(seed * 0x9E3779B97F4A7C15L + edge)
                .longs(0, cells.voxels())
                .distinct()
                .limit(Math.min(most, cells.voxels()))
                .sorted()
                .mapToObj(cell -> Box.of(
                        axis -> {
                            int pitch = whole.shape().along(axis) / cells.along(axis);
                            return whole.first(axis) + cells.place(cell, axis) * pitch + (pitch - size.along(axis)) / 2;
                        },
                        size::along))
                .toList();
        return new SubVolumes(edge, boxes);
    }
}
