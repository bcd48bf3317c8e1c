package org.permea.io;

import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import net.imglib2.RandomAccess;
import net.imglib2.RandomAccessibleInterval;
import net.imglib2.type.numeric.real.FloatType;
import org.permea.image.Shape;

/**
 * Evenly spaced streamlines of the in-plane velocity of one slice. An occupancy grid keeps them apart: a line ends at a
 * wall, or in a grid cell that another line has crossed.
 */
final class Streamlines {
    private static final int CELLS_PER_SIDE = 72;
    /** The integration step, in pixels. */
    private static final double STEP = 0.4;
    /** A line that travels this many cell widths within one cell has met a sink or an eddy. */
    private static final int MAX_PATH_IN_CELL = 3;

    private final RandomAccess<FloatType> velocityX;
    private final RandomAccess<FloatType> velocityY;
    private final Shape shape;
    private final int z;
    private final double aspect;
    private final double cell;
    private final BitSet occupied = new BitSet();

    /** Takes the velocity along x and y, and the pixel's width over its height. */
    Streamlines(List<RandomAccessibleInterval<FloatType>> flow, int z, double aspect) {
        velocityX = flow.get(0).randomAccess();
        velocityY = flow.get(1).randomAccess();
        shape = Shape.of(flow.get(0));
        this.z = z;
        this.aspect = aspect;
        cell = Math.max(2, (double) Math.max(shape.nx(), shape.ny()) / CELLS_PER_SIDE);
    }

    Path2D trace() {
        Path2D path = new Path2D.Float();
        for (double x = Math.min(cell, shape.nx()) / 2; x < shape.nx(); x += cell) {
            for (double y = Math.min(cell, shape.ny()) / 2; y < shape.ny(); y += cell) {
                if (!occupied.get(cellOf(x, y)) && direction(x, y, 1) != null) {
                    List<Point2D> line = integrate(x, y, -1);
                    Collections.reverse(line);
                    line.addAll(integrate(x, y, 1));
                    // Lines shorter than two cells are left out, as they would only clutter the picture.
                    for (int k = 0; k < line.size() && line.size() * STEP > 2 * cell; k++) {
                        append(path, line.get(k), k == 0, k == line.size() - 1 || k % Math.ceil(cell / 2) == 0);
                    }
                }
            }
        }
        return path;
    }

    private static void append(Path2D path, Point2D point, boolean first, boolean kept) {
        if (first) {
            path.moveTo(point.getX(), point.getY());
        } else if (kept) {
            path.lineTo(point.getX(), point.getY());
        }
    }

    private int cellOf(double x, double y) {
        return (int) (x / cell) + (CELLS_PER_SIDE + 1) * (int) (y / cell);
    }

    /** Integrates by the midpoint rule: downstream for the sign 1, and upstream for -1. */
    private List<Point2D> integrate(double startX, double startY, int sign) {
        List<Point2D> line = new ArrayList<>();
        Point2D at = new Point2D.Double(startX, startY);
        int last = cellOf(startX, startY);
        for (int stepsInCell = 0; stepsInCell * STEP < MAX_PATH_IN_CELL * cell; stepsInCell++) {
            occupied.set(last);
            line.add(at);
            Point2D first = direction(at.getX(), at.getY(), sign);
            Point2D step =
                    first == null ? null : direction(at.getX() + first.getX() / 2, at.getY() + first.getY() / 2, sign);
            if (step == null || direction(at.getX() + step.getX(), at.getY() + step.getY(), sign) == null) {
                break;
            }
            at = new Point2D.Double(at.getX() + step.getX(), at.getY() + step.getY());
            int now = cellOf(at.getX(), at.getY());
            if (now != last && occupied.get(now)) {
                break;
            }
            stepsInCell = now == last ? stepsInCell : 0;
            last = now;
        }
        return line;
    }

    /** One step along the flow, or null outside the image and where nothing flows. */
    private Point2D direction(double x, double y, int sign) {
        if (x < 0
                || y < 0
                || x >= shape.nx()
                || y >= shape.ny()
                || value(velocityX, (int) x, (int) y) == 0 && value(velocityY, (int) x, (int) y) == 0) {
            return null;
        }
        double u = bilinear(velocityX, x - 0.5, y - 0.5);
        double v = aspect * bilinear(velocityY, x - 0.5, y - 0.5);
        double scale = sign * STEP / Math.sqrt(u * u + v * v);
        return Double.isFinite(scale) ? new Point2D.Double(scale * u, scale * v) : null;
    }

    private double bilinear(RandomAccess<FloatType> field, double x, double y) {
        int left = (int) Math.floor(x);
        int top = (int) Math.floor(y);
        double right = x - left;
        return (1 - y + top) * ((1 - right) * value(field, left, top) + right * value(field, left + 1, top))
                + (y - top) * ((1 - right) * value(field, left, top + 1) + right * value(field, left + 1, top + 1));
    }

    private double value(RandomAccess<FloatType> field, int x, int y) {
        return field.setPositionAndGet(
                        Math.max(0, Math.min(shape.nx() - 1, x)), Math.max(0, Math.min(shape.ny() - 1, y)), z)
                .get();
    }
}
