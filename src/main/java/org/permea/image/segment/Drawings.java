package org.permea.image.segment;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The scale bars and label boxes that are drawn on a micrograph. Both start from a long horizontal run of black, white
 * or a vivid colour, and have edges that keep to the rows and columns as those of no grain do.
 */
final class Drawings {
    /** How far a drawn colour varies: a thin line in a JPEG varies much. */
    private static final double LINE_TOLERANCE = 0.15;

    private static final double BOX_TOLERANCE = 0.06;
    private static final double MIN_LENGTH = 0.03;
    /** Shorter edges are straight by chance. */
    private static final int MIN_PIXELS = 36;

    private static final double MAX_BOX_AREA = 0.15;
    /** The fraction of a bar's long edges that must stand out from what is beside them. */
    private static final double MIN_BAR_EDGE = 0.85;

    private final Photo photo;
    private final List<Area> boxes = new ArrayList<>();
    private final List<Bar> bars = new ArrayList<>();

    /**
     * @param area with its end ticks
     * @param start where its length is measured from: the middle of a tick, or else its end
     */
    record Bar(Area area, double start, double end) {}

    Drawings(Photo photo) {
        this.photo = photo;
        for (int y = 0; y < photo.height(); y++) {
            for (double tolerance : new double[] {BOX_TOLERANCE, LINE_TOLERANCE}) {
                runs(y, tolerance).forEach(run -> box(run, tolerance).ifPresent(boxes::add));
            }
        }
        for (int y = 2; y < photo.height() - 2; y++) {
            for (double tolerance : new double[] {LINE_TOLERANCE, BOX_TOLERANCE}) {
                runs(y, tolerance).forEach(run -> bar(run, tolerance).ifPresent(this::add));
            }
        }
    }

    List<Area> boxes() {
        return boxes;
    }

    List<Bar> bars() {
        return bars;
    }

    /** Two equal halves in line, with the label between them, are one bar. */
    private void add(Bar bar) {
        Bar last = bars.isEmpty() ? null : bars.get(bars.size() - 1);
        if (last != null
                && Math.abs(last.area.top() - bar.area.top()) <= 1
                && Math.abs(last.area.width() - bar.area.width()) <= 0.1 * bar.area.width()
                && bar.start > last.end
                && bar.start - last.end < 3 * bar.area.width()) {
            Area both = new Area(last.area.left(), bar.area.top(), bar.area.right(), bar.area.bottom());
            bars.set(bars.size() - 1, new Bar(both, last.start, bar.end));
        } else {
            bars.add(bar);
        }
    }

    private List<Area> runs(int y, double tolerance) {
        List<Area> runs = new ArrayList<>();
        int row = photo.width() * y;
        double shortest = Math.max(MIN_PIXELS, MIN_LENGTH * photo.width());
        // Any run that is long enough holds one of these seeds away from its blurred ends.
        for (int seed = 0, step = (int) shortest / 2; seed < photo.width(); seed += step) {
            float[] colour = photo.colour(row + seed);
            if (isInk(colour)) {
                int left = seed;
                while (left > 0 && photo.distance(row + left - 1, colour) <= tolerance) {
                    left--;
                }
                int right = seed;
                while (right < photo.width() && photo.distance(row + right, colour) <= tolerance) {
                    right++;
                }
                if (right - left >= shortest) {
                    runs.add(new Area(left, y, right, y + 1));
                    seed = right;
                }
            }
        }
        return runs;
    }

    private static boolean isInk(float[] colour) {
        float low = 1;
        float high = 0;
        for (float value : colour) {
            low = Math.min(low, value);
            high = Math.max(high, value);
        }
        return high < 0.15 || low > 0.85 || high - low > 0.55;
    }

    private double share(Area area, float[] colour, double tolerance) {
        return photo.share(photo.pixels(area), colour, tolerance);
    }

    /** The rows about one in which a column keeps a colour. */
    private Area extent(int x, int y, float[] colour, double tolerance) {
        int top = y;
        while (top > 0 && photo.distance(x + photo.width() * (top - 1), colour) <= tolerance) {
            top--;
        }
        int bottom = y + 1;
        while (bottom < photo.height() && photo.distance(x + photo.width() * bottom, colour) <= tolerance) {
            bottom++;
        }
        return new Area(x, top, x + 1, bottom);
    }

    private Optional<Area> box(Area run, double tolerance) {
        int y = run.top();
        if (boxes.stream().anyMatch(box -> box.grown(2).within(run).size() > 0)) {
            return Optional.empty();
        }
        float[] colour = photo.colour((run.left() + run.right()) / 2 + photo.width() * y);
        Area first = extent(run.left() + 1, y, colour, LINE_TOLERANCE);
        Area last = extent(run.right() - 2, y, colour, LINE_TOLERANCE);
        Area box = new Area(
                run.left(), Math.max(first.top(), last.top()), run.right(), Math.min(first.bottom(), last.bottom()));
        if (box.height() < MIN_PIXELS / 3 || box.size() > MAX_BOX_AREA * photo.width() * photo.height()) {
            return Optional.empty();
        }
        boolean edged = IntStream.range(0, 4)
                .allMatch(side -> share(box.band(side, 1, 2), colour, tolerance) > 0.85
                        && share(box.band(side, -2, -1), colour, tolerance) < 0.5);
        // An empty rectangle is a bar, or a cubic crystal.
        return Optional.of(box)
                .filter(any -> edged
                        && share(box.grown(-2), colour, 1.5 * LINE_TOLERANCE) < 0.97
                        && share(box, colour, tolerance) > 0.5);
    }

    private Optional<Bar> bar(Area run, double tolerance) {
        int y = run.top();
        if (run.left() == 0
                || run.right() == photo.width()
                || bars.stream().anyMatch(bar -> bar.area.grown(2).within(run).size() > 0)) {
            return Optional.empty();
        }
        float[] colour = photo.median(photo.pixels(run));
        if (boxes.stream().anyMatch(box -> box.within(run).size() > box.width() - 4)) {
            return Optional.empty();
        }
        int top = y;
        while (share(run.row(top - 1), colour, tolerance) > MIN_BAR_EDGE) {
            top--;
        }
        int bottom = y + 1;
        while (share(run.row(bottom), colour, tolerance) > MIN_BAR_EDGE) {
            bottom++;
        }
        Area line = new Area(run.left(), top, run.right(), bottom);
        if (top < 2
                || bottom > photo.height() - 2
                || 5 * line.height() > line.width()
                || beside(line, colour, tolerance) > 1 - MIN_BAR_EDGE
                || !hasStraightEdges(line, colour)) {
            return Optional.empty();
        }
        return withTicks(line, colour, tolerance);
    }

    /**
     * How much of the row above a line, or of that below, has its colour, past the one or two rows that are blurred.
     */
    private double beside(Area line, float[] colour, double tolerance) {
        return IntStream.range(0, 2)
                .mapToDouble(side -> Math.min(
                        share(line.band(side, -2, -1), colour, tolerance),
                        share(line.band(side, -3, -2), colour, tolerance)))
                .max()
                .orElseThrow();
    }

    /** A crack or a thin pore fades into its walls; ink stands out from what is beside it, and past its ends. */
    private boolean hasStraightEdges(Area line, float[] colour) {
        return beside(line, colour, LINE_TOLERANCE) < 0.6
                && IntStream.range(line.top() - 1, line.bottom() + 1)
                        .mapToObj(line::row)
                        .allMatch(row -> share(row.band(2, -5, -1), colour, LINE_TOLERANCE) < 0.5
                                && share(row.band(3, -5, -1), colour, LINE_TOLERANCE) < 0.5)
                && share(line, colour, LINE_TOLERANCE) > 0.8;
    }

    /** Empty if an end runs into something wider than a tick, since its length is then unknown. */
    private Optional<Bar> withTicks(Area line, float[] colour, double tolerance) {
        int[] ticks = new int[2];
        int top = line.top();
        int bottom = line.bottom();
        for (int end = 0; end < 2; end++) {
            for (int depth = 0; depth < line.width() / 2; depth++) {
                Area column = extent(line.band(2 + end, depth, depth + 1).left(), line.top(), colour, tolerance);
                if (column.height() > line.height() + 2) {
                    ticks[end] = depth + 1;
                    top = Math.min(top, column.top());
                    bottom = Math.max(bottom, column.bottom());
                } else if (depth > 1) {
                    break;
                }
            }
        }
        Area area = new Area(line.left(), top, line.right(), bottom);
        return Math.max(ticks[0], ticks[1]) > Math.max(4, 0.04 * line.width()) || 2 * area.height() > area.width()
                ? Optional.empty()
                : Optional.of(new Bar(area, line.left() + ticks[0] / 2.0, line.right() - ticks[1] / 2.0));
    }
}
