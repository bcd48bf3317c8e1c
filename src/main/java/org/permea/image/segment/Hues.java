package org.permea.image.segment;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.DoublePredicate;
import java.util.stream.IntStream;

/**
 * The colour clusters of an image, as the peaks of a histogram of hue. A pixel counts with the fourth power of its
 * chroma, so that a little vivid dye outweighs much dull stain.
 */
final class Hues {
    private static final int BINS = 72;
    private static final double WIDTH_DEGREES = 15;
    /** Iron oxides, clay and organic matter are from red-brown to olive, so those hues count for less. */
    private static final double MINERAL_WEIGHT = 0.1;
    /** The cosine of the angle within which a pixel belongs to a cluster. */
    private static final double CONE = 0.9;
    /** A second cluster is a rival if it is this many degrees away, and has the next fraction of the weight. */
    private static final double RIVAL_DEGREES = 70;

    private static final double RIVAL_WEIGHT = 0.3;

    private final List<Chroma> samples;
    private final double[] weights = new double[BINS];

    Hues(List<Chroma> samples) {
        this.samples = samples;
        double[] counts = new double[BINS];
        samples.forEach(chroma -> counts[(int) (chroma.hue() * BINS / 360) % BINS] += Math.pow(chroma.length(), 4));
        for (int bin = 0; bin < BINS; bin++) {
            for (int other = 0; other < BINS; other++) {
                double apart = Chroma.apart(hue(bin), hue(other)) / WIDTH_DEGREES;
                weights[bin] +=
                        counts[other] * Math.exp(-apart * apart / 2) * (isMineral(hue(other)) ? MINERAL_WEIGHT : 1);
            }
        }
    }

    static boolean isMineral(double hue) {
        return hue >= 10 && hue < 70;
    }

    private static double hue(int bin) {
        return (bin + 0.5) * 360 / BINS;
    }

    private int peak(DoublePredicate allowed) {
        return IntStream.range(0, BINS)
                .filter(bin -> allowed.test(hue(bin)))
                .reduce((a, b) -> weights[b] > weights[a] ? b : a)
                .orElseThrow();
    }

    /**
     * The hue of the strongest cluster among some: its peak, moved to the mean of the pixels about it, which may lie
     * beyond them.
     */
    double strongest(DoublePredicate allowed) {
        double hue = hue(peak(allowed));
        for (int round = 0; round < 3; round++) {
            Chroma direction = Chroma.ofHue(hue);
            double u = 0;
            double v = 0;
            for (Chroma chroma : samples) {
                double length = chroma.length();
                double weight = chroma.along(direction) > CONE * length ? length * length : 0;
                u += weight * chroma.u();
                v += weight * chroma.v();
            }
            hue = u != 0 || v != 0 ? new Chroma(u, v).hue() : hue;
        }
        return hue;
    }

    /** Another hue that could as well be the dye. */
    OptionalDouble rival(double hue) {
        int other = peak(each -> Chroma.apart(each, hue) > RIVAL_DEGREES);
        return weights[other] > RIVAL_WEIGHT * weights[peak(any -> true)] && !isMineral(hue(other))
                ? OptionalDouble.of(hue(other))
                : OptionalDouble.empty();
    }
}
