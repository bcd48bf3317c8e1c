package org.permea.image.fibres;

import static org.permea.image.fibres.BlurredFibre.BLUR;
import static org.permea.image.fibres.BlurredFibre.CONTRAST;
import static org.permea.image.fibres.BlurredFibre.E1;
import static org.permea.image.fibres.BlurredFibre.E2;
import static org.permea.image.fibres.BlurredFibre.PARAMETERS;
import static org.permea.image.fibres.BlurredFibre.RADIUS;
import static org.permea.image.fibres.BlurredFibre.RESIN;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.permea.core.Progress;

/**
 * Fits all fibres of an image together, by least squares, one fibre at a time. Between sweeps it drops those that are
 * unlike the rest, and adds those that the model lacks. The prior of each is the population of all.
 */
final class FibreFit {
    private static final int SWEEPS = 4;
    private static final int ROUNDS = 3;
    /** The radius of the smaller fibre that is tried in empty places, over the median. */
    private static final double SMALL_FIBRE = 0.55;

    /** The fraction of a fibre that shows, below which it is a sliver. */
    private static final double SLIVER = 0.25;

    // Limits on a fibre, as multiples of the median of all.
    private static final double MIN_RADIUS = 0.4;
    private static final double MAX_RADIUS = 2.4;
    private static final double MAX_BLUR = 2.5;
    private static final double MIN_CONTRAST = 0.45;
    private static final double MIN_CORRELATION = 0.7;
    /** A dim one is a fibre in poor light if its edge is as good as any, and otherwise a grain of the matrix. */
    private static final double MIN_CORRELATION_IF_DIM = 0.95;

    private final GreyImage image;
    private final GreyImage coverage;
    private final Progress progress;
    private List<BlurredFibre> fibres = new ArrayList<>();
    private BlurredFibre.Prior prior;

    /**
     * @param image with bright fibres
     * @param seeds at least one
     */
    FibreFit(GreyImage image, List<Ellipse> seeds, Progress progress) {
        this.image = image;
        this.progress = progress;
        coverage = image.blank();
        for (Ellipse seed : seeds) {
            double resin = onRing(seed, seed.radius() + 1.5, 0.25);
            double contrast = onRing(seed, seed.radius() / 2, 0.5) - resin;
            if (contrast > 0) {
                add(new BlurredFibre(seed, 1.2, resin, contrast));
            }
        }
    }

    /** A quantile of the image on a circle about a seed; NaN if that lies outside the specimen. */
    private double onRing(Ellipse seed, double radius, double quantile) {
        double[] values = IntStream.range(0, 24)
                .mapToDouble(k -> image.at((int) Math.floor(seed.x() + radius * Math.cos(k * Math.PI / 12)), (int)
                        Math.floor(seed.y() + radius * Math.sin(k * Math.PI / 12))))
                .filter(Double::isFinite)
                .sorted()
                .toArray();
        return values.length == 0 ? Double.NaN : values[(int) (quantile * values.length)];
    }

    private void add(BlurredFibre fibre) {
        fibres.add(fibre);
        fibre.paint(coverage, 1);
    }

    /** Fits the seeds, and drops the false ones. That is enough to tell whether the image shows fibres. */
    void start() {
        sweep(SWEEPS);
        prune();
    }

    /** Adds the fibres that had no seed, such as those cut by the border, and converges. */
    void complete() {
        for (int round = 1; round < ROUNDS && !fibres.isEmpty(); round++) {
            progress.report("fitting the fibres", (double) round / (ROUNDS + 1));
            sweep(1);
            addMissing(1);
            addMissing(SMALL_FIBRE);
            sweep(SWEEPS);
            prune();
        }
        sweep(SWEEPS);
    }

    List<Ellipse> outlines() {
        return fibres.stream().map(BlurredFibre::outline).toList();
    }

    private void sweep(int times) {
        for (int time = 0; time < times && !fibres.isEmpty(); time++) {
            // The fibres have found their places by the third sweep.
            if (time >= 2) {
                SharedStep.take(fibres, image, coverage, prior);
                repaint();
            }
            prior = population();
            for (BlurredFibre fibre : fibres) {
                progress.throwIfCancelled();
                fibre.improve(image, coverage, prior);
            }
        }
    }

    /** Of the fibres that are mostly in view, if there are any. */
    private double median(ToDoubleFunction<BlurredFibre> quantity) {
        List<BlurredFibre> whole =
                fibres.stream().filter(fibre -> fibre.visible() > 0.6).toList();
        return LocalLevels.median(whole.isEmpty() ? fibres : whole, quantity);
    }

    /** Medians, and spreads from the median absolute deviation. A floor keeps each spread from collapsing. */
    private BlurredFibre.Prior population() {
        double[] mean = new double[PARAMETERS];
        double[] spread = new double[PARAMETERS];
        for (int k = RADIUS; k < PARAMETERS; k++) {
            int parameter = k;
            mean[k] = median(fibre -> fibre.get(parameter));
            spread[k] = 1.48 * median(fibre -> Math.abs(fibre.get(parameter) - mean[parameter]));
        }
        boolean first = prior == null;
        spread[BlurredFibre.X] = mean[RADIUS];
        spread[BlurredFibre.Y] = mean[RADIUS];
        spread[RADIUS] = Math.max(spread[RADIUS], (first ? 0.2 : 0.03) * mean[RADIUS]);
        spread[E1] = Math.max(spread[E1], first ? 0.1 : 0.01);
        spread[E2] = Math.max(spread[E2], first ? 0.1 : 0.01);
        spread[BLUR] = Math.max(spread[BLUR], (first ? 0.3 : 0.08) * mean[BLUR]);
        spread[RESIN] = Math.max(spread[RESIN], 0.03 * mean[CONTRAST]);
        spread[CONTRAST] = Math.max(spread[CONTRAST], 0.03 * mean[CONTRAST]);
        double noise = first ? 0.1 * mean[CONTRAST] : median(BlurredFibre::residual);
        return new BlurredFibre.Prior(mean, spread, Math.max(noise, 0.01 * mean[CONTRAST]));
    }

    private void prune() {
        if (fibres.isEmpty()) {
            return;
        }
        double[] typical = prior.mean();
        Map<BlurredFibre, EdgeMatch> edges =
                fibres.stream().collect(Collectors.toMap(fibre -> fibre, fibre -> fibre.match(image, coverage)));
        double contrast = MIN_CONTRAST * median(fibre -> edges.get(fibre).contrast());
        double correlation = median(fibre -> edges.get(fibre).correlation());
        LocalLevels levels = levels();
        ToDoubleFunction<BlurredFibre> dimness =
                fibre -> 1 - levels.normalised(fibre.level(), fibre.get(BlurredFibre.X), fibre.get(BlurredFibre.Y));
        double dim = Math.max(0.2, 5 * median(fibre -> Math.abs(dimness.applyAsDouble(fibre))));
        List<BlurredFibre> plausible = fibres.stream()
                .filter(fibre -> fibre.visible() > 0
                        && fibre.get(RADIUS) > MIN_RADIUS * typical[RADIUS]
                        && fibre.get(RADIUS) < MAX_RADIUS * typical[RADIUS]
                        && fibre.get(BLUR) < MAX_BLUR * typical[BLUR]
                        && edges.get(fibre).contrast() > contrast
                        && edges.get(fibre).correlation()
                                > correlation * minCorrelation(fibre, dimness.applyAsDouble(fibre) > dim))
                .sorted(Comparator.comparingDouble(fibre -> -edges.get(fibre).correlation()))
                .toList();
        fibres = Overlaps.suppress(plausible, BlurredFibre::outline);
        repaint();
    }

    /** A sliver at the border has too short an edge to be judged by it. */
    private static double minCorrelation(BlurredFibre fibre, boolean dim) {
        if (fibre.visible() < SLIVER) {
            return MIN_CORRELATION / 2;
        }
        return dim ? MIN_CORRELATION_IF_DIM : MIN_CORRELATION;
    }

    private void repaint() {
        Arrays.fill(coverage.values(), 0);
        fibres.forEach(fibre -> fibre.paint(coverage, 1));
    }

    private LocalLevels levels() {
        return new LocalLevels(image, fibres, prior.mean());
    }

    /** @param size their radius over the median */
    private void addMissing(double size) {
        double[] typical = prior.mean();
        LocalLevels levels = levels();
        List<Ellipse> all = new ArrayList<>(outlines());
        Set<Ellipse> old = Set.copyOf(all);
        all.addAll(new Unexplained(image, coverage, levels, typical[BLUR])
                .proposals(new Ellipse(0, 0, size * typical[RADIUS], typical[E1], typical[E2]), progress));
        Overlaps.suppress(all, outline -> outline).stream()
                .filter(outline -> !old.contains(outline))
                // A sliver says nothing of its fibre's size.
                .filter(outline -> size == 1 || image.has((int) Math.floor(outline.x()), (int) Math.floor(outline.y())))
                .forEach(outline -> add(new BlurredFibre(
                        outline,
                        typical[BLUR],
                        levels.resin(outline.x(), outline.y()),
                        levels.contrast(outline.x(), outline.y()))));
    }

    /** The fraction of the resin that has the grey of fibres. There must be a fibre. */
    double unfitted() {
        return new Unexplained(image, coverage, levels(), prior.mean()[BLUR])
                .shareOfResin(prior.mean()[RADIUS], progress);
    }

    /**
     * The squared correlation between the gradients of the image and of the model, both smoothed at a quarter of the
     * radius: the fraction of the image's edges that the fibres account for.
     */
    double explained() {
        if (fibres.isEmpty()) {
            return 0;
        }
        double sigma = prior.mean()[RADIUS] / 4;
        GreyImage seen = image.blurred(sigma, progress);
        float[] covered = new float[coverage.values().length];
        for (int at = 0; at < covered.length; at++) {
            covered[at] = Float.isNaN(image.values()[at]) ? Float.NaN : Math.min(1, coverage.values()[at]);
        }
        GreyImage model = new GreyImage(image.nx(), image.ny(), covered).blurred(sigma, progress);
        EdgeMatch match = new EdgeMatch();
        for (int at = 0; at < covered.length; at++) {
            match.add(seen, model, at % image.nx(), at / image.nx(), 1);
        }
        return Math.pow(match.correlation(), 2);
    }
}
