package org.permea.io;

import java.awt.Rectangle;
import java.awt.geom.Path2D;
import org.permea.core.VoxelSize;
import org.permea.image.Mask;
import org.permea.image.Picture;
import org.permea.image.Shape;

/** The overlay of one slice of a field, in pixel coordinates: the solid, and streamlines or isobars. */
public final class FieldShapes {
    private static final int LEVELS = 20;

    private FieldShapes() {}

    /** The voxels of a slice that are outside a mask, as one rectangle for each run along x. */
    public static Path2D solid(Mask open, int z) {
        Path2D path = new Path2D.Float();
        Shape shape = open.shape();
        for (int y = 0; y < shape.ny(); y++) {
            int row = y + shape.ny() * z;
            int from = 0;
            for (int run = open.firstRun(row); run <= open.firstRun(row + 1); run++) {
                boolean last = run == open.firstRun(row + 1);
                int to = last ? shape.nx() : open.start(run);
                if (to > from) {
                    path.append(new Rectangle(from, y, to - from, 1), false);
                }
                from = last ? from : open.end(run);
            }
        }
        return path;
    }

    /** The contours of a pressure, or the streamlines of a velocity. The path may be empty. */
    public static Path2D lines(Picture picture, ColourScale scale, int z) {
        Picture.Field field = picture.field().orElseThrow();
        if (field.scale() == Picture.Scale.LEVEL) {
            return contours(picture.slice(z), picture.shape().nx(), scale);
        }
        VoxelSize size = picture.voxelSize().orElse(VoxelSize.UNIT);
        return field.flow().isEmpty()
                ? new Path2D.Float()
                : new Streamlines(field.flow(), z, size.dx() / size.dy()).trace();
    }

    /** Marching squares between the pixels' centres, where all four have a value. */
    private static Path2D contours(float[] values, int width, ColourScale scale) {
        Path2D path = new Path2D.Float();
        double step = (scale.high() - scale.low()) / LEVELS;
        for (int at = 0; at + width + 1 < values.length; at++) {
            double[] corners = {values[at], values[at + 1], values[at + width + 1], values[at + width]};
            double min = Math.min(Math.min(corners[0], corners[1]), Math.min(corners[2], corners[3]));
            double max = Math.max(Math.max(corners[0], corners[1]), Math.max(corners[2], corners[3]));
            // Both are NaN if any corner is, and then no level is between them.
            double level = scale.low() + step * (Math.floor((min - scale.low()) / step) + 1);
            for (int k = 0; k < LEVELS && level <= max && at % width < width - 1; k++, level += step) {
                addSegments(path, at % width + 0.5, at / width + 0.5, corners, level);
            }
        }
        return path;
    }

    /** Joins in pairs the points where a contour level crosses the sides of a square. Its corners are clockwise. */
    private static void addSegments(Path2D path, double left, double top, double[] corners, double level) {
        boolean inSegment = false;
        for (int side = 0; side < 4; side++) {
            double from = corners[side];
            double to = corners[(side + 1) % 4];
            if (from < level != to < level) {
                double fraction = (level - from) / (to - from);
                double x = left + new double[] {fraction, 1, 1 - fraction, 0}[side];
                double y = top + new double[] {0, fraction, 1, 1 - fraction}[side];
                if (inSegment) {
                    path.lineTo(x, y);
                } else {
                    path.moveTo(x, y);
                }
                inSegment = !inSegment;
            }
        }
    }
}
