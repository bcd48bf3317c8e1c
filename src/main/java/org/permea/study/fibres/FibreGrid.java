package org.permea.study.fibres;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import org.permea.image.fibres.Ellipse;

/**
 * Fibres on a grid of unit spacing, whose nodes run from 0 to nx and to ny. It cuts the grid's lines at the exact
 * outlines, so a gap is seen at its true width however narrow it is.
 *
 * @param fibres which do not overlap
 */
record FibreGrid(int nx, int ny, List<Ellipse> fibres) {
    /** In place of a fibre's index. */
    static final int NONE = -1;
    /** A node this near to a wall counts as on it, which bounds the coefficients. */
    static final double SNAP = 0.02;

    /** The nodes (x + t dx, y + t dy) for t from 0 to {@code steps}. */
    record Line(int x, int y, int dx, int dy, int steps) {
        double x(double t) {
            return x + t * dx;
        }

        double y(double t) {
            return y + t * dy;
        }
    }

    /** A stretch of a line that is resin. It ends at a fibre, or at the border, which is {@link #NONE}. */
    record Chord(Line line, double from, int fromFibre, double to, int toFibre) {}

    private record Crossing(double from, double to, int fibre) {}

    int nodes() {
        return (nx + 1) * (ny + 1);
    }

    int node(Line line, int step) {
        return line.x + step * line.dx + (nx + 1) * (line.y + step * line.dy);
    }

    /** For each node in scan order, the fibre that it lies in or on. */
    int[] owners() {
        int[] owners = new int[nodes()];
        Arrays.fill(owners, NONE);
        for (int k = 0; k < fibres.size(); k++) {
            Ellipse fibre = fibres.get(k);
            int index = k;
            fibre.forEachPixel(1, nx + 1, ny + 1, (x, y) -> {
                if (fibre.distance(x, y) < SNAP) {
                    owners[x + (nx + 1) * y] = index;
                }
            });
        }
        return owners;
    }

    /** Along (1, 0), (0, 1), (1, 1) or (1, −1). A line is numbered by dx y − dy x, which is constant on it. */
    void forEachChord(int dx, int dy, Consumer<Chord> visitor) {
        int first = Math.min(0, -dy * nx);
        int last = dx * ny + Math.max(0, -dy * nx);
        List<List<Crossing>> crossings = new ArrayList<>();
        List<Line> lines = new ArrayList<>();
        for (int number = first; number <= last; number++) {
            crossings.add(new ArrayList<>());
            lines.add(line(dx, dy, number));
        }
        for (int k = 0; k < fibres.size(); k++) {
            Ellipse fibre = fibres.get(k);
            double centre = dx * fibre.y() - dy * fibre.x();
            double reach = fibre.support(-dy, dx);
            for (int n = Math.max(first, (int) Math.ceil(centre - reach)); n <= Math.min(last, centre + reach); n++) {
                cross(lines.get(n - first), k, crossings.get(n - first));
            }
        }
        for (int k = 0; k < lines.size(); k++) {
            cut(lines.get(k), crossings.get(k), visitor);
        }
    }

    private Line line(int dx, int dy, int number) {
        if (dx == 0 || dy == 0) {
            return dx == 0 ? new Line(-number, 0, 0, 1, ny) : new Line(0, number, 1, 0, nx);
        }
        int y = Math.max(0, Math.min(ny, number));
        int x = dy * (y - number);
        return new Line(x, y, 1, dy, Math.min(nx - x, dy > 0 ? ny - y : y));
    }

    private void cross(Line line, int index, List<Crossing> crossings) {
        Ellipse fibre = fibres.get(index);
        double px = line.x - fibre.x();
        double py = line.y - fibre.y();
        double a = fibre.product(line.dx, line.dy, line.dx, line.dy);
        double middle = -fibre.product(px, py, line.dx, line.dy) / a;
        double square = middle * middle - (fibre.product(px, py, px, py) - Math.pow(fibre.radius(), 2)) / a;
        double half = Math.sqrt(Math.max(0, square));
        if (middle + half > 0 && middle - half < line.steps) {
            crossings.add(new Crossing(middle - half, middle + half, index));
        }
    }

    private static void cut(Line line, List<Crossing> crossings, Consumer<Chord> visitor) {
        crossings.sort(Comparator.comparingDouble(Crossing::from));
        crossings.add(new Crossing(line.steps, line.steps, NONE));
        Crossing before = new Crossing(0, 0, NONE);
        for (Crossing next : crossings) {
            if (next.from > before.to) {
                visitor.accept(new Chord(line, before.to, before.fibre, next.from, next.fibre));
            }
            before = next;
        }
    }
}
