package org.permea.io;

import java.awt.Rectangle;
import java.awt.geom.Path2D;
import org.permea.core.VoxelSize;
import org.permea.image.Mask;
import org.permea.image.Picture;
import org.permea.image.Shape;

/** What is drawn over a slice of a field, in the coordinates of its pixels. */
public final class FieldShapes {
    private static final int LEVELS = 20;

    private FieldShapes() {}

    /** The voxels that are not in a set. */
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

    /** The streamlines or the contours that belong on a picture, which may be none. */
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
            double[] round = {values[at], values[at + 1], values[at + width + 1], values[at + width]};
            double least = Math.min(Math.min(round[0], round[1]), Math.min(round[2], round[3]));
            double most = Math.max(Math.max(round[0], round[1]), Math.max(round[2], round[3]));
            // Both are NaN if any corner is, and then no level is between them.
            double level = scale.low() + step * (Math.floor((least - scale.low()) / step) + 1);
            for (int k = 0; k < LEVELS && level <= most && at % width < width - 1; k++, level += step) {
                cross(path, at % width + 0.5, at / width + 0.5, round, level);
            }
        }
        return path;
    }

    /** Joins in pairs the places where a level crosses the sides of a square, whose corners go round clockwise. */
    private static void cross(Path2D path, double left, double top, double[] round, double level) {
        boolean begun = false;
        for (int side = 0; side < 4; side++) {
            double from = round[side];
            double to = round[(side + 1) % 4];
            if (from < level != to < level) {
                double share = (level - from) / (to - from);
                double x = left + new double[] {share, 1, 1 - share, 0}[side];
                double y = top + new double[] {0, share, 1, 1 - share}[side];
                if (begun) {
                    path.lineTo(x, y);
                } else {
                    path.moveTo(x, y);
                }
                begun = !begun;
            }
        }
    }
}
