package org.permea.image;

import java.util.function.DoublePredicate;
import org.permea.core.InputException;
import org.permea.core.Progress;

/** Reads the pixels of a box in scan order, and knows where it is, for a message about one of them. */
final class Pixels {
    private static final int MAX_AT_ONCE = 1 << 24;

    private final Scan scan;
    private final Box box;
    private final int width;
    private final int rowsAtOnce;
    private final double[] band;
    /** For the present row, which pixels are within the scan's outline; null if it has none. */
    private float[] marks;

    private int y;
    private int z;
    private int rowStart;
    private int at;
    private int rowEnd;

    Pixels(Scan scan, Box box) {
        this.scan = scan;
        this.box = box;
        width = scan.shape().nx();
        rowsAtOnce = Math.min(box.shape().ny(), Math.max(1, MAX_AT_ONCE / width));
        band = new double[rowsAtOnce * width];
        y = -1;
    }

    /** The pixels of an auxiliary image, which must be of the size of the first. */
    static Pixels beside(Scan first, Scan scan, Box box) {
        if (!scan.shape().equals(first.shape())) {
            throw new InputException(scan.name() + " has " + scan.shape() + " voxels, and " + first.name() + " has "
                    + first.shape() + ". They must be of one size.");
        }
        scan.requireGrey();
        return new Pixels(scan.selecting(first.selection(), first.outline()), box);
    }

    /** The voxels of a box that are within the scan's outline, and whose values pass a test. */
    static Mask where(Scan scan, Box box, DoublePredicate passes, Progress progress) {
        Pixels pixels = new Pixels(scan, box);
        Mask.Builder chosen = new Mask.Builder(box.shape());
        for (int row = 0; row < box.shape().rows(); row++) {
            progress.throwIfCancelled();
            pixels.addRow(passes, chosen);
        }
        return chosen.build();
    }

    private void addRow(DoublePredicate passes, Mask.Builder chosen) {
        int length = box.shape().nx();
        int start = 0;
        for (int x = 0; x < length; ) {
            boolean passed = passes.test(next()) && isMarked();
            int end = x + run();
            if (!passed && x > start || passed && end == length) {
                chosen.addRun(start, passed ? end : x);
            }
            start = passed ? start : end;
            x = end;
        }
        chosen.endRow();
    }

    /** NaN outside the scan's outline. */
    double next() {
        if (at == rowEnd) {
            nextRow();
        }
        at++;
        return isMarked() ? band[at - 1] : Double.NaN;
    }

    /**
     * Passes over the pixels of the row that are like the one that was read last. Returns their count, with that one.
     */
    int run() {
        int first = at - 1;
        double value = band[first];
        int end = at;
        while (end < rowEnd
                && band[end] == value
                && (marks == null || marks[end - rowStart] == marks[first - rowStart])) {
            end++;
        }
        at = end;
        return end - first;
    }

    /** Whether the pixel that was read last is within the outline. */
    boolean isMarked() {
        return marks == null || marks[at - 1 - rowStart] > 0;
    }

    private void nextRow() {
        if (++y == box.shape().ny()) {
            y = 0;
            z++;
        }
        if (y % rowsAtOnce == 0) {
            scan.raster()
                    .rows()
                    .read(
                            box.z() + z,
                            box.y() + y,
                            box.y() + Math.min(box.shape().ny(), y + rowsAtOnce),
                            band);
        }
        marks = scan.outline()
                .map(inside -> inside.row(box.y() + y, new Outline(inside).slice(box.z() + z), pixel -> 1))
                .orElse(null);
        rowStart = y % rowsAtOnce * width;
        at = rowStart + box.x();
        rowEnd = at + box.shape().nx();
    }

    /** Rejects the pixel that was read last. */
    InputException rejection(String fault) {
        return new InputException("The pixel at x=" + (at - 1 - rowStart) + ", y=" + (box.y() + y) + ", z="
                + (box.z() + z) + " of " + scan.name() + " is " + Levels.text(band[at - 1]) + ", " + fault);
    }
}
