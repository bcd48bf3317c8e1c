package org.permea.image.segment;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.permea.core.DisjointSets;

/**
 * The black or white surround of a CT slice, or of a microscope's round field. Pores may be as black as it is, so the
 * sample is the convex hull of what is not. That hull must cut the grains off, which tells it from a sparse medium.
 *
 * @param left for each row, the first pixel of the sample
 * @param right and the one past its last
 */
record Backdrop(int[] left, int[] right) {
    private static final double TOLERANCE = 0.08;
    private static final double MIN_AREA = 0.02;
    /** The fraction of the hull's edge that must have sample just inside it. */
    private static final double MIN_CONTACT = 0.5;
    /** The sample is the largest connected part on a grid of this many cells a side, so that text is passed over. */
    private static final int CELLS = 48;

    private static final int CORNER = 4;

    static Optional<Backdrop> of(Photo photo, Area area) {
        for (float level : new float[] {0, 1}) {
            float[] colour = new float[photo.channels().length];
            Arrays.fill(colour, level);
            long corners = IntStream.range(0, 4)
                    .mapToObj(k -> area.band(k / 2, 0, CORNER).band(2 + k % 2, 0, CORNER))
                    .filter(corner -> photo.share(photo.pixels(corner), colour, TOLERANCE) > 0.8)
                    .count();
            if (corners >= 3 && Math.min(area.width(), area.height()) >= CELLS) {
                return Optional.of(hull(photo, area, colour)).filter(hull -> hull.cutsOff(photo, area, colour));
            }
        }
        return Optional.empty();
    }

    boolean covers(int x, int y) {
        return x < left[y] || x >= right[y];
    }

    private static Backdrop hull(Photo photo, Area area, float[] colour) {
        int cell = Math.max(4, Math.max(area.width(), area.height()) / CELLS);
        int across = photo.width() / cell + 1;
        boolean[] body = largestPart(photo, area, colour, cell, across);
        double[] first = new double[photo.height()];
        double[] negatedEnd = new double[photo.height()];
        Arrays.fill(first, Double.NaN);
        Arrays.fill(negatedEnd, Double.NaN);
        for (int y = area.top(); y < area.bottom(); y++) {
            for (int x = area.left(), run = 0; x < area.right(); x++) {
                boolean sample = body[x / cell + across * (y / cell)]
                        && photo.distance(x + photo.width() * y, colour) > TOLERANCE;
                run = sample ? run + 1 : 0;
                // Shorter runs are noise.
                if (run >= CORNER) {
                    first[y] = Double.isNaN(first[y]) ? x + 1 - run : first[y];
                    negatedEnd[y] = -(x + 1);
                }
            }
        }
        // The outermost pixel is blurred into the surround.
        return new Backdrop(
                Arrays.stream(lowerHull(first))
                        .mapToInt(x -> (int) Math.ceil(x + 1))
                        .toArray(),
                Arrays.stream(lowerHull(negatedEnd))
                        .mapToInt(x -> (int) Math.floor(-x - 1))
                        .toArray());
    }

    private static boolean[] largestPart(Photo photo, Area area, float[] colour, int cell, int across) {
        int[] counts = new int[across * (photo.height() / cell + 2)];
        for (int at : photo.pixels(area)) {
            if (photo.distance(at, colour) > TOLERANCE) {
                counts[at % photo.width() / cell + across * (at / photo.width() / cell)]++;
            }
        }
        DisjointSets parts = new DisjointSets(counts.length);
        for (int k = 0; k + across < counts.length; k++) {
            for (int next : new int[] {(k + 1) % across == 0 ? k : k + 1, k + across}) {
                if (counts[k] >= cell && counts[next] >= cell) {
                    parts.join(k, next);
                }
            }
        }
        int[] sizes = new int[counts.length];
        IntStream.range(0, counts.length).forEach(k -> sizes[parts.find(k)] += counts[k]);
        int largest = IntStream.range(0, sizes.length).reduce(0, (a, b) -> sizes[b] > sizes[a] ? b : a);
        boolean[] body = new boolean[counts.length];
        IntStream.range(0, counts.length).forEach(k -> body[k] = parts.find(k) == largest);
        return body;
    }

    /** The largest convex function under some values, by Andrew's monotone chain; NaN beyond those that are known. */
    private static double[] lowerHull(double[] values) {
        List<Integer> chain = new ArrayList<>();
        for (int y = 0; y < values.length; y++) {
            if (Double.isNaN(values[y])) {
                continue;
            }
            for (int n = chain.size(); n >= 2; n--) {
                if (values[chain.get(n - 1)] < between(values, chain.get(n - 2), y, chain.get(n - 1))) {
                    break;
                }
                chain.remove(n - 1);
            }
            chain.add(y);
        }
        double[] hull = values.clone();
        for (int k = 1; k < chain.size(); k++) {
            for (int y = chain.get(k - 1); y < chain.get(k); y++) {
                hull[y] = between(values, chain.get(k - 1), chain.get(k), y);
            }
        }
        return hull;
    }

    private static double between(double[] values, int from, int to, int at) {
        return values[from] + (values[to] - values[from]) * (at - from) / (to - from);
    }

    private boolean cutsOff(Photo photo, Area area, float[] colour) {
        IntStream.Builder edge = IntStream.builder();
        long inside = 0;
        for (int y = area.top(); y < area.bottom(); y++) {
            inside += Math.max(0, right[y] - left[y]);
            if (right[y] - left[y] > CORNER && left[y] > area.left() + CORNER) {
                edge.add(left[y] + 1 + photo.width() * y);
            }
            if (right[y] - left[y] > CORNER && right[y] < area.right() - CORNER) {
                edge.add(right[y] - 2 + photo.width() * y);
            }
        }
        int[] pixels = edge.build().toArray();
        return pixels.length > area.height() / 2
                && inside > area.size() / 5
                && inside < (1 - MIN_AREA) * area.size()
                && photo.share(pixels, colour, TOLERANCE) < 1 - MIN_CONTACT;
    }
}
