package org.permea.image.fibres;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import org.permea.core.Internal;
import org.permea.core.Progress;
import org.permea.core.Workers;
import org.permea.image.fibres.CircleSearch.Circle;

/**
 * Finds the fibres in a section. The circles of a Hough transform vote for a polarity and a radius, those that agree
 * with the vote seed a least-squares fit, and the fit must account for the image's edges.
 *
 * @param bright whether the fibres are brighter than the resin, if that is known
 * @param diameter about that of a fibre in pixels, if it is known
 */
@Internal
public record FibreFinder(Optional<Boolean> bright, OptionalDouble diameter, int threads) {
    // What the fit must meet for the image to count as one of fibres.
    private static final double MIN_EXPLAINED = 0.45;
    private static final double MAX_OVERLAPPING = 0.15;
    private static final double MAX_VARIATION = 0.35;
    /** Fewer fibres than this may be chance, so they must fit far better. */
    private static final int MANY = 10;

    private static final double FEW_PENALTY = 0.6;
    private static final double MIN_EXPLAINED_BY_FEW = 0.88;

    /** The image is binned until the radius is about this or a little more, which costs the fit no accuracy. */
    private static final double FITTED_RADIUS = 7;
    /** It takes the steps off a binary image. The fit counts it as part of the image's own blur. */
    private static final double SMOOTHING = 0.6;

    private static final int MAX_TRIALS = 3;
    /** A fit that explains this much needs no rival. */
    private static final double CONVINCING = 0.7;
    /** Seeds lie within this factor of the radius that won the vote. */
    private static final double RADIUS_RANGE = 1.75;

    private static final double MIN_SEED_STRENGTH = 0.3;

    private static final double PLAIN_VARIATION = 0.2;

    private record Kind(boolean bright, double radius) {
        static Kind of(Circle circle) {
            return new Kind(circle.flux() > 0, circle.outline().radius());
        }

        boolean resembles(Kind other) {
            return bright == other.bright && Math.max(radius / other.radius, other.radius / radius) < RADIUS_RANGE;
        }
    }

    private record Trial(Kind kind, int binning, FibreFit fit, double explained) {
        /** A few large circles may be tows, or a whole rod, so they yield to many small ones that fit as well. */
        double merit() {
            return fit.outlines().size() < MANY ? FEW_PENALTY * explained : explained;
        }

        Fibres fibres(GreyImage image, double edgesExplained) {
            List<Ellipse> outlines = fit.outlines().stream()
                    .map(outline -> outline.scaled(binning))
                    .sorted(Comparator.comparingDouble(Ellipse::y))
                    .toList();
            return new Fibres(image, outlines, kind.bright, edgesExplained, outlines.isEmpty() ? 0 : fit.unfitted());
        }
    }

    /** Empty if the image shows no fibres. */
    public Optional<Fibres> find(GreyImage image, Progress progress) {
        progress.report("looking for fibres", 0);
        List<Circle> circles = circles(image, progress);
        List<Trial> trials = new ArrayList<>();
        for (Kind kind : likeliest(circles)) {
            Trial trial = attempt(image, circles, kind, progress.part("", 0.2, 1));
            trials.add(trial);
            if (trial.merit() > CONVINCING) {
                break;
            }
        }
        trials.sort(Comparator.comparingDouble(trial -> -trial.merit()));
        for (Trial trial : trials) {
            if (trial.explained > (trial == trials.get(0) ? MIN_EXPLAINED / 2 : CONVINCING)) {
                trial.fit.complete();
                Fibres fibres = trial.fibres(image, trial.fit.explained());
                if (areFibres(fibres, MIN_EXPLAINED, MAX_VARIATION)) {
                    return Optional.of(fibres);
                }
            }
        }
        return Optional.empty();
    }

    private static boolean areFibres(Fibres found, double minExplained, double maxVariation) {
        return found.explained() > (found.outlines().size() < MANY ? MIN_EXPLAINED_BY_FEW : minExplained)
                && Overlaps.deepShare(found.outlines()) < MAX_OVERLAPPING
                && found.diameterDeviation() < maxVariation * found.meanDiameter();
    }

    /** A quick and strict test. Round grains fail it, since a plane cuts them in circles of all sizes. */
    public static boolean plainlyShowsFibres(GreyImage image, Progress progress) {
        FibreFinder finder = new FibreFinder(Optional.empty(), OptionalDouble.empty(), 1);
        List<Circle> circles = finder.circles(image, progress);
        return finder.likeliest(circles).stream()
                .limit(1)
                .map(kind -> attempt(image, circles, kind, progress))
                .filter(trial ->
                        trial.explained > CONVINCING && trial.fit.outlines().size() >= MANY)
                .anyMatch(trial -> areFibres(trial.fibres(image, trial.explained), CONVINCING, PLAIN_VARIATION));
    }

    private List<Circle> circles(GreyImage image, Progress progress) {
        try (Workers workers = new Workers(threads, progress)) {
            return CircleSearch.in(image, workers, progress);
        }
    }

    /** A circle's vote is its area times its contrast, and falls steeply as it is less than perfect. */
    private static double vote(Circle circle) {
        return Math.pow(circle.outline().radius(), 2) * Math.abs(circle.flux()) * Math.pow(circle.alignment(), 8);
    }

    /** The kinds with the most votes, no two of them alike. */
    private List<Kind> likeliest(List<Circle> circles) {
        Map<Kind, Double> votes =
                circles.stream().collect(Collectors.groupingBy(Kind::of, Collectors.summingDouble(FibreFinder::vote)));
        List<Kind> chosen = new ArrayList<>();
        votes.keySet().stream()
                .filter(kind ->
                        kind.resembles(new Kind(bright.orElse(kind.bright), diameter.orElse(2 * kind.radius) / 2)))
                .sorted(Comparator.comparingDouble(kind -> -votes.get(kind)))
                .forEachOrdered(kind -> {
                    if (chosen.size() < MAX_TRIALS && chosen.stream().noneMatch(kind::resembles)) {
                        chosen.add(kind);
                    }
                });
        return chosen;
    }

    private static Trial attempt(GreyImage image, List<Circle> circles, Kind kind, Progress progress) {
        List<Circle> alike =
                circles.stream().filter(circle -> Kind.of(circle).equals(kind)).toList();
        double typical = alike.stream()
                        .mapToDouble(circle -> vote(circle) * circle.strength())
                        .sum()
                / alike.stream().mapToDouble(FibreFinder::vote).sum();
        List<Circle> strong = circles.stream()
                .filter(circle -> Kind.of(circle).resembles(kind) && circle.strength() > MIN_SEED_STRENGTH * typical)
                .sorted(Comparator.comparingDouble(circle -> -circle.strength() * circle.alignment()))
                .toList();
        int binning = Math.max(1, (int) (kind.radius / FITTED_RADIUS));
        List<Ellipse> seeds = Overlaps.suppress(strong, Circle::outline).stream()
                .map(circle -> circle.outline().scaled(1.0 / binning))
                .toList();
        FibreFit fit =
                new FibreFit(image.binned(binning, kind.bright ? 1 : -1).blurred(SMOOTHING, progress), seeds, progress);
        fit.start();
        return new Trial(kind, binning, fit, fit.explained());
    }
}
