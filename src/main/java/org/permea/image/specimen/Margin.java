package org.permea.image.specimen;

import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.permea.core.Axis;

/**
 * The layers at the two ends of an axis that are all of one phase.
 *
 * @param abrupt whether the medium begins at once beside them, as at a cut face, and not with the tips of grains
 */
record Margin(Axis axis, int low, int high, boolean abrupt) {
    /** A layer is of one phase if it has less than this part of the other's usual fraction. The rest is noise. */
    private static final double IMPURITY = 0.04;

    /** How many times larger than any step within the medium the step at a cut face is. */
    private static final double STEP = 2.5;

    /** Empty unless the layers are thicker than any such gap within the medium, as they are not in a lattice. */
    static Optional<Margin> of(Axis axis, double[] porosity, boolean pore) {
        double[] other =
                DoubleStream.of(porosity).map(open -> pore ? 1 - open : open).toArray();
        // Weighted by itself, the mean is that of the medium, however wide the margins are.
        double usual = DoubleStream.of(other)
                        .filter(Double::isFinite)
                        .map(part -> part * part)
                        .sum()
                / DoubleStream.of(other).filter(Double::isFinite).sum();
        int[] mixed = IntStream.range(0, other.length)
                .filter(layer -> Double.isNaN(other[layer]) || other[layer] > IMPURITY * usual)
                .toArray();
        if (mixed.length < 2) {
            return Optional.empty();
        }
        int first = mixed[0];
        int last = mixed[mixed.length - 1];
        int gap = IntStream.range(1, mixed.length)
                .map(i -> mixed[i] - mixed[i - 1] - 1)
                .max()
                .orElseThrow();
        int high = other.length - 1 - last;
        if (Math.max(first, high) <= (gap == 0 ? 0 : gap + 1)) {
            return Optional.empty();
        }
        double step = IntStream.range(first, last)
                .mapToDouble(layer -> Math.abs(other[layer + 1] - other[layer]))
                .max()
                .orElseThrow();
        double atFace = Math.max(first > 0 ? other[first] : 0, high > 0 ? other[last] : 0);
        return Optional.of(new Margin(axis, first, high, atFace > Math.max(STEP * step, usual / 2)));
    }

    int faces() {
        return Integer.signum(low) + Integer.signum(high);
    }

    /** Such as "2 layers at the start of x and 3 at its end". */
    @Override
    public String toString() {
        int count = low > 0 ? low : high;
        return count
                + (count == 1 ? " layer" : " layers")
                + (low == high ? " at each end of " : low > 0 ? " at the start of " : " at the end of ")
                + axis
                + (faces() == 2 && low != high ? " and " + high + " at its end" : "");
    }
}
