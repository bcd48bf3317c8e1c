package org.permea.image;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.permea.core.Progress;

/**
 * The two-point correlation of a pore space along one direction: the chance that two points are both pore. It is found
 * as the porosity less half the chance that they differ, which a small field of view disturbs least.
 *
 * @param lags distances from 0, in units of dx, the voxel size along x
 */
public record Correlation(String direction, double[] lags, double[] values) {
    /** Lags grow by this factor, once that is more than a voxel. */
    private static final double GROWTH = 1.15;
    /** It is followed out to this many times its half length, or to half the image. */
    private static final double REACH = 16;

    static Correlation of(
            String direction,
            PoreGrid.Step step,
            List<PoreGrid> grids,
            double[] spacing,
            double porosity,
            Progress progress) {
        DoubleStream.Builder lags = DoubleStream.builder().add(0);
        DoubleStream.Builder values = DoubleStream.builder().add(porosity);
        double last = Double.POSITIVE_INFINITY;
        long first = Morphology.pairs(grids, step).known();
        for (int lag = 1; lag <= last; lag = Math.max(lag + 1, (int) (GROWTH * lag))) {
            progress.throwIfCancelled();
            PoreGrid.Pairs pairs = Morphology.pairs(grids, step.times(lag));
            if (2 * pairs.known() <= first) {
                break;
            }
            double value = porosity - 0.5 * pairs.unlike() / pairs.known();
            lags.add(lag * step.length(spacing));
            values.add(value);
            last = value < halfway(porosity) ? Math.min(last, REACH * lag) : last;
        }
        return new Correlation(direction, lags.build().toArray(), values.build().toArray());
    }

    private static double halfway(double porosity) {
        return (porosity + porosity * porosity) / 2;
    }

    /** The distance at which it is half way from the porosity to its square; infinite if it never gets there. */
    public double halfLength() {
        double half = halfway(values[0]);
        for (int i = 1; i < lags.length; i++) {
            if (values[i] < half) {
                return lags[i] - (lags[i] - lags[i - 1]) * (half - values[i]) / (values[i - 1] - values[i]);
            }
        }
        return Double.POSITIVE_INFINITY;
    }

    /** The largest lag. */
    public double reach() {
        return lags[lags.length - 1];
    }

    /** Linear between the lags, and constant beyond them. */
    public double at(double lag) {
        int found = Arrays.binarySearch(lags, lag);
        int after = found < 0 ? -found - 1 : found + 1;
        if (after == lags.length) {
            return values[after - 1];
        }
        double share = (lag - lags[after - 1]) / (lags[after] - lags[after - 1]);
        return values[after - 1] + share * (values[after] - values[after - 1]);
    }
}
