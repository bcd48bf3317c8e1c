package org.permea.image.fibres;

import java.util.ArrayList;
import java.util.List;
import org.permea.core.Progress;
import org.permea.core.Workers;

/**
 * A gradient Hough transform for circles of every radius, on an image pyramid. The response at a centre is the mean
 * flux of the gradient through a ring. It needs no threshold, so uneven lighting and a patchy matrix do not disturb it.
 */
final class CircleSearch {
    /** Four to an octave. Each level of the pyramid is searched for these. */
    private static final double[] RADII = {4, 4.76, 5.66, 6.73};
    /** The image itself is searched for these too. */
    private static final double[] SMALL_RADII = {2.83, 3.36};

    private static final int PADDING = 8;
    private static final double SMOOTHING = 0.8;
    private static final double MIN_ALIGNMENT = 0.55;
    /** The fraction of a ring that must lie in the specimen. */
    private static final double MIN_ARC = 0.45;

    /**
     * A local maximum of the response.
     *
     * @param flux the mean inward gradient on the ring: positive for a bright disc
     * @param alignment its magnitude over the root mean square of the gradient: 1 for a perfect circle
     */
    record Circle(Ellipse outline, double flux, double alignment) {
        double strength() {
            return Math.abs(flux) * alignment;
        }
    }

    private final int nx;
    private final int ny;
    private final int binning;
    private final int stride;
    private final float[] slopeX;
    private final float[] slopeY;
    private final float[] known;

    private CircleSearch(GreyImage smooth, int binning) {
        nx = smooth.nx();
        ny = smooth.ny();
        this.binning = binning;
        stride = nx + 2 * PADDING;
        slopeX = new float[stride * (ny + 2 * PADDING)];
        slopeY = new float[slopeX.length];
        known = new float[slopeX.length];
        for (int y = 0; y < ny; y++) {
            for (int x = 0, at = PADDING + stride * (y + PADDING); x < nx; x++, at++) {
                float alongX = smooth.slope(x, y, 1, 0);
                float alongY = smooth.slope(x, y, 0, 1);
                if (!Float.isNaN(alongX + alongY)) {
                    slopeX[at] = alongX;
                    slopeY[at] = alongY;
                    known[at] = 1;
                }
            }
        }
    }

    static List<Circle> in(GreyImage image, Workers workers, Progress progress) {
        List<Circle> found = new ArrayList<>();
        GreyImage level = image;
        for (int binning = 1; Math.min(level.nx(), level.ny()) >= 2 * RADII[0]; binning *= 2) {
            CircleSearch search = new CircleSearch(level.blurred(SMOOTHING, progress), binning);
            for (double[] radii : binning == 1 ? List.of(SMALL_RADII, RADII) : List.of(RADII)) {
                workers.map(radii.length, k -> search.maxima(radii[k], progress))
                        .forEach(found::addAll);
            }
            level = level.binned(2, 1);
        }
        return found;
    }

    /** The response along one row. */
    private record Row(float[] flux, float[] alignment) {
        float strength(int x) {
            return x < 0 || x >= flux.length ? 0 : flux[x] * alignment[x];
        }
    }

    private List<Circle> maxima(double radius, Progress progress) {
        List<int[]> ring = new ArrayList<>();
        for (int y = -PADDING; y <= PADDING; y++) {
            for (int x = -PADDING; x <= PADDING; x++) {
                if (Math.abs(Math.hypot(x, y) - radius) < 0.5) {
                    ring.add(new int[] {x, y});
                }
            }
        }
        List<Circle> found = new ArrayList<>();
        Row none = new Row(new float[0], new float[0]);
        Row[] rows = {none, none, row(0, ring)};
        for (int y = 0; y < ny; y++) {
            progress.throwIfCancelled();
            rows = new Row[] {rows[1], rows[2], y + 1 < ny ? row(y + 1, ring) : none};
            for (int x = 0; x < nx; x++) {
                if (rows[1].alignment[x] > MIN_ALIGNMENT && isExtremum(rows, x)) {
                    found.add(new Circle(
                            Ellipse.circle(x + 0.5, y + 0.5, radius).scaled(binning),
                            rows[1].flux[x],
                            rows[1].alignment[x]));
                }
            }
        }
        return found;
    }

    private static boolean isExtremum(Row[] rows, int x) {
        float own = rows[1].strength(x);
        for (int k = 0; k < 9; k++) {
            float excess = Math.signum(own) * (rows[k / 3].strength(x + k % 3 - 1) - own);
            // Of equal neighbours, the first counts.
            if (excess > 0 || excess == 0 && k < 4) {
                return false;
            }
        }
        return true;
    }

    private Row row(int y, List<int[]> ring) {
        float[] flux = new float[nx];
        float[] squares = new float[nx];
        float[] count = new float[nx];
        for (int[] offset : ring) {
            float length = (float) Math.sqrt(offset[0] * offset[0] + offset[1] * offset[1]);
            float inX = -offset[0] / length;
            float inY = -offset[1] / length;
            int first = PADDING + offset[0] + stride * (y + PADDING + offset[1]);
            for (int x = 0; x < nx; x++) {
                float alongX = slopeX[first + x];
                float alongY = slopeY[first + x];
                flux[x] += inX * alongX + inY * alongY;
                squares[x] += alongX * alongX + alongY * alongY;
                count[x] += known[first + x];
            }
        }
        float[] alignment = new float[nx];
        for (int x = 0; x < nx; x++) {
            if (count[x] >= MIN_ARC * ring.size() && squares[x] > 0) {
                alignment[x] = (float) (Math.abs(flux[x]) / Math.sqrt(squares[x] * count[x]));
                // Part of a ring is weaker evidence than all of it.
                flux[x] /= (float) Math.sqrt(count[x] * ring.size());
            }
        }
        return new Row(flux, alignment);
    }
}
