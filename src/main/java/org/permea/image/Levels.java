package org.permea.image;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoublePredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.permea.core.InputException;
import org.permea.core.Numbers;
import org.permea.core.Progress;

/** The values that occur in a part of an image: their range and, if they are few, each of them. */
public final class Levels {
    private static final int MOST_LISTED = 16;
    private static final int BINS = 256;

    private final Scan scan;
    private final Box box;
    /** The first values to be met; one more than is listed shows that there are many. */
    private final double[] distinct = new double[MOST_LISTED + 1];

    private final long[] occurrences = new long[MOST_LISTED + 1];

    private int count;
    private double min = Double.POSITIVE_INFINITY;
    private double max = Double.NEGATIVE_INFINITY;
    private boolean whole = true;

    /** Picks the last bin of the darker class in a histogram of 256 bins. */
    public interface ThresholdMethod {
        int lastDarkBin(int[] histogram);
    }

    public Levels(Scan scan, Box box, Progress progress) {
        this.scan = scan;
        this.box = box;
        Pixels pixels = new Pixels(scan, box);
        for (int row = 0; row < box.shape().rows(); row++) {
            progress.throwIfCancelled();
            readRow(pixels);
        }
    }

    private void readRow(Pixels pixels) {
        for (int x = 0; x < box.shape().nx(); ) {
            double value = pixels.next();
            if (pixels.isMarked() && !Double.isFinite(value)) {
                throw pixels.refusal(
                        "which is neither pore nor solid. Replace such pixels with the value of one or the other.");
            }
            int length = pixels.run();
            if (pixels.isMarked()) {
                occurrences[add(value)] += length;
            }
            x += length;
        }
    }

    /** Returns the value's place among the distinct ones, or the last place. */
    private int add(double value) {
        min = Math.min(min, value);
        max = Math.max(max, value);
        whole &= value == Math.rint(value);
        for (int i = 0; i < count; i++) {
            if (distinct[i] == value) {
                return i;
            }
        }
        if (count < distinct.length) {
            distinct[count++] = value;
        }
        return count - 1;
    }

    /** How many values there are, up to a point past which they are just many. */
    public int count() {
        return count;
    }

    /** Whether the values are few, and all pass a test. */
    public boolean all(DoublePredicate test) {
        return count <= MOST_LISTED && Arrays.stream(distinct, 0, count).allMatch(test);
    }

    /** Such as "0 (24.8 %), 255 (75.2 %)"; empty if the values are many. */
    public Optional<String> shares() {
        return count > MOST_LISTED
                ? Optional.empty()
                : Optional.of(IntStream.range(0, count)
                        .boxed()
                        .sorted(Comparator.comparingDouble(i -> distinct[i]))
                        .map(i -> name(distinct[i]) + " ("
                                + Numbers.format(
                                        100.0
                                                * occurrences[i]
                                                / Arrays.stream(occurrences).sum(),
                                        3) + " %)")
                        .collect(Collectors.joining(", ")));
    }

    /** Whether there are too many to be labels. */
    public boolean areMany() {
        return count > MOST_LISTED;
    }

    /** The lower of two values. Two colours have none, unless one is black. */
    OptionalDouble lower() {
        return count == 2 && (!scan.coloured() || min == 0) ? OptionalDouble.of(min) : OptionalDouble.empty();
    }

    boolean areColours() {
        return scan.coloured();
    }

    /** A value as it is typed. */
    String name(double value) {
        return scan.coloured() ? String.format("#%06x", (int) value) : text(value);
    }

    /** The greatest value that a method counts as dark. Bins are ImageJ's: one for each value of an 8-bit image. */
    public double threshold(ThresholdMethod method, Progress progress) {
        if (count == 1) {
            throw new InputException("The image has " + this + ", so no threshold can be found. Name the pore value.");
        }
        boolean bytes = whole && min >= 0 && max < BINS;
        double low = bytes ? 0 : min;
        double width = bytes ? 1 : (max - min + (whole ? 1 : 0)) / BINS;
        long[] counts = new long[BINS];
        double[] greatest = new double[BINS];
        Arrays.fill(greatest, min);
        Pixels pixels = new Pixels(scan, box);
        for (int row = 0; row < box.shape().rows(); row++) {
            progress.throwIfCancelled();
            for (int x = 0; x < box.shape().nx(); x++) {
                double value = pixels.next();
                if (pixels.isMarked()) {
                    int bin = Math.min(BINS - 1, (int) ((value - low) / width));
                    counts[bin]++;
                    greatest[bin] = Math.max(greatest[bin], value);
                }
            }
        }
        // ImageJ's methods add up value × count in an int.
        long divisor = 1 + box.shape().voxels() / (Integer.MAX_VALUE / BINS);
        int lastDark = method.lastDarkBin(Arrays.stream(counts)
                .mapToInt(inBin -> (int) ((inBin + divisor - 1) / divisor))
                .toArray());
        return Arrays.stream(greatest, 0, lastDark + 1).max().orElse(min);
    }

    /** A pixel's value in the fewest digits that name it. */
    static String text(double value) {
        return Numbers.format(
                value == Math.rint(value) && Math.abs(value) < 1e10
                        ? value
                        : Double.parseDouble(Float.toString((float) value)));
    }

    /** Such as "the values 0, 255". */
    @Override
    public String toString() {
        if (count > MOST_LISTED) {
            return scan.coloured() ? "many colours" : "many values from " + text(min) + " to " + text(max);
        }
        return Arrays.stream(distinct, 0, count)
                .sorted()
                .mapToObj(this::name)
                .collect(Collectors.joining(
                        ", ", count == 1 ? "only the value " : scan.coloured() ? "the colours " : "the values ", ""));
    }
}
