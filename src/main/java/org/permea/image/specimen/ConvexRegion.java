package org.permea.image.specimen;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.permea.image.Box;
import org.permea.image.Mask;
import org.permea.image.Shape;

/**
 * A convex set of pixels, by the columns that it takes in each row.
 *
 * @param end just past the last column; not above the start in a row that it does not reach
 */
record ConvexRegion(int[] start, int[] end) {
    /** The centre and radius of a circle, in the units of the spacing, from the corner of the first pixel. */
    record Circle(double u, double v, double radius) {}

    static ConvexRegion whole(int width, int height) {
        int[] end = new int[height];
        Arrays.fill(end, width);
        return new ConvexRegion(new int[height], end);
    }

    /** The convex hull of a set of one slice. */
    static ConvexRegion hull(Mask pixels) {
        int height = pixels.shape().ny();
        int[] rows = IntStream.range(0, height)
                .filter(v -> pixels.firstRun(v) < pixels.firstRun(v + 1))
                .toArray();
        ConvexRegion hull = new ConvexRegion(new int[height], new int[height]);
        lowerEnvelope(rows, v -> pixels.start(pixels.firstRun(v)), hull.start);
        lowerEnvelope(rows, v -> -pixels.end(pixels.firstRun(v + 1) - 1), hull.end);
        Arrays.setAll(hull.end, v -> -hull.end[v]);
        return hull;
    }

    /** One half of Andrew's monotone chain, rounded up to integers. */
    private static void lowerEnvelope(int[] rows, IntUnaryOperator value, int[] envelope) {
        int[] chain = new int[rows.length];
        int size = 0;
        for (int row : rows) {
            while (size > 1
                    && between(chain[size - 2], row, chain[size - 1], value) <= value.applyAsInt(chain[size - 1])) {
                size--;
            }
            chain[size++] = row;
            envelope[row] = value.applyAsInt(row);
        }
        for (int link = 1; link < size; link++) {
            for (int row = chain[link - 1]; row < chain[link]; row++) {
                envelope[row] = (int) Math.ceil(between(chain[link - 1], chain[link], row, value) - 1e-9);
            }
        }
    }

    private static double between(int first, int last, int row, IntUnaryOperator value) {
        return value.applyAsInt(first)
                + (double) (value.applyAsInt(last) - value.applyAsInt(first)) * (row - first) / (last - first);
    }

    boolean contains(int u, int v) {
        return v >= 0 && v < start.length && u >= start[v] && u < end[v];
    }

    long area() {
        return IntStream.range(0, start.length)
                .mapToLong(v -> Math.max(0, end[v] - start[v]))
                .sum();
    }

    ConvexRegion and(ConvexRegion other) {
        ConvexRegion both = new ConvexRegion(new int[start.length], new int[start.length]);
        Arrays.setAll(both.start, v -> Math.max(start[v], other.start[v]));
        Arrays.setAll(both.end, v -> Math.min(end[v], other.end[v]));
        return both;
    }

    /** Less the pixels within some rows and columns of its edge. */
    ConvexRegion inset(int pixels) {
        ConvexRegion inner = new ConvexRegion(new int[start.length], new int[start.length]);
        for (int v = pixels; v < start.length - pixels; v++) {
            inner.start[v] = Math.max(start[v] + pixels, Math.max(start[v - pixels], start[v + pixels]));
            inner.end[v] = Math.min(end[v] - pixels, Math.min(end[v - pixels], end[v + pixels]));
        }
        return inner;
    }

    /** The box around it, of one slice. It must not be empty. */
    Box bounds() {
        int[] rows =
                IntStream.range(0, start.length).filter(v -> start[v] < end[v]).toArray();
        int left = IntStream.of(rows).map(v -> start[v]).min().orElseThrow();
        int right = IntStream.of(rows).map(v -> end[v]).max().orElseThrow();
        return new Box(left, rows[0], 0, new Shape(right - left, rows[rows.length - 1] - rows[0] + 1, 1));
    }

    /** The largest circle that holds the centre of no pixel outside the region, for pixels of a given spacing. */
    Circle inscribed(double du, double dv) {
        Box box = bounds();
        Circle best = circle(
                (box.x() + box.shape().nx() / 2.0) * du, (box.y() + box.shape().ny() / 2.0) * dv, du, dv);
        // The radius is all but concave in the centre, so a pattern search finds its maximum.
        for (double step = Math.max(best.radius, du) / 2; step > du / 16; ) {
            Circle from = best;
            for (int direction = 0; direction < 32; direction++) {
                double angle = direction * Math.PI / 16;
                Circle tried = circle(from.u + step * Math.cos(angle), from.v + step * Math.sin(angle), du, dv);
                best = tried.radius > best.radius ? tried : best;
            }
            step = best == from ? step / 2 : step;
        }
        return best;
    }

    private Circle circle(double u, double v, double du, double dv) {
        double nearest = Double.POSITIVE_INFINITY;
        for (int row = -1; row <= start.length; row++) {
            double across = row < 0 || row == start.length || start[row] >= end[row]
                    ? 0
                    : Math.max(0, Math.min(u - (start[row] - 0.5) * du, (end[row] + 0.5) * du - u));
            double along = (row + 0.5) * dv - v;
            nearest = Math.min(nearest, across * across + along * along);
        }
        return new Circle(u, v, v < 0 || v > start.length * dv ? 0 : Math.sqrt(nearest));
    }

    /** The part of its area that the inscribed circle takes: 1 for a disc, and π/4 for a square. */
    double roundness(double du, double dv) {
        return Math.PI * Math.pow(inscribed(du, dv).radius, 2) / (area() * du * dv);
    }
}
