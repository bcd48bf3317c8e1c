package org.permea.study.uncertainty;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.permea.core.Axis;
import org.permea.core.Progress;
import org.permea.image.Box;
import org.permea.image.Mask;
import org.permea.image.RandomMedia;
import org.permea.image.Sample;
import org.permea.image.Shape;
import org.permea.study.FlowModel;
import org.permea.study.Numerics;
import org.permea.study.PermeabilityStudy;
import org.permea.study.uncertainty.ResolutionModel.Evidence;
import org.permea.study.uncertainty.Trials.Trial;
import org.permea.voxel.Boundary;
import org.permea.voxel.VoxelSolver;
import org.permea.voxel.Walls;

/** Fits the {@link ResolutionModel}, and tries it on each group of media with that group left out of the fit. */
@Tag("study")
class ResolutionStudyTest {
    /** Each end is fitted to miss 1 in 40, since media of a kind that the fit has not seen miss more often. */
    private static final double QUANTILE = 0.975;

    private static List<Trial> trials;

    /** A trial with the interval that it got from the other groups. */
    private record Judged(Trial trial, ResolutionInterval interval) {
        boolean covers() {
            double truth = Math.exp(-trial.error());
            return interval.low() <= truth && truth <= interval.high();
        }

        double width() {
            return interval.high() / interval.low();
        }
    }

    /** One end of the interval: its terms, and what they must add up to in order to cover a trial. */
    private record End(Function<Evidence, double[]> terms, ToDoubleFunction<Evidence> floor, int sign) {
        static final End BELOW = new End(Evidence::below, Evidence::floorBelow, 1);
        static final End ABOVE = new End(Evidence::above, Evidence::floorAbove, -1);

        /** The pinball loss of quantile regression. */
        ToDoubleFunction<double[]> loss(List<Trial> training) {
            double[][] rows = training.stream().map(Trial::evidence).map(terms).toArray(double[][]::new);
            double[] needed = training.stream()
                    .mapToDouble(trial -> sign * trial.error() - floor.applyAsDouble(trial.evidence()))
                    .toArray();
            return coefficients -> {
                double sum = 0;
                for (int i = 0; i < rows.length; i++) {
                    double miss = needed[i] - ResolutionModel.dot(coefficients, rows[i]);
                    sum += Math.max(QUANTILE * miss, (QUANTILE - 1) * miss);
                }
                return sum;
            };
        }

        /** The loss is convex but has edges, on which a search along random directions does not stall. */
        double[] fit(List<Trial> training) {
            ToDoubleFunction<double[]> loss = loss(training);
            Random random = new Random(1);
            double[] best = new double[terms.apply(training.get(0).evidence()).length];
            double smallest = loss.applyAsDouble(best);
            for (int step = 0; step < 20_000; step++) {
                double[] tried = Arrays.stream(best)
                        .map(value ->
                                Math.max(0, value + Math.pow(10, -3 * random.nextDouble()) * random.nextGaussian()))
                        .toArray();
                double found = loss.applyAsDouble(tried);
                best = found < smallest ? tried : best;
                smallest = Math.min(smallest, found);
            }
            return best;
        }
    }

    @BeforeAll
    static void solve() {
        trials = Trials.of(StudyMedia.all());
    }

    private static List<Trial> training(Predicate<Trial> included) {
        return trials.stream()
                .filter(trial -> trial.factor() > 1 && !trial.evidence().isTooNarrow())
                .filter(included)
                .toList();
    }

    @Test
    void theCoefficientsAreWithinOnePerCentOfTheBestFit() {
        List<Trial> all = training(trial -> true);
        for (End end : List.of(End.BELOW, End.ABOVE)) {
            double[] best = end.fit(all);
            System.out.println("Fitted to " + all.size() + " images: " + Arrays.toString(best));
            double[] used = end == End.BELOW ? ResolutionModel.FITTED.below() : ResolutionModel.FITTED.above();
            assertTrue(end.loss(all).applyAsDouble(used) <= 1.01 * end.loss(all).applyAsDouble(best));
        }
    }

    private static List<Judged> leftOut(String group) {
        List<Trial> others = training(trial -> !trial.medium().group().equals(group));
        ResolutionModel model = new ResolutionModel(End.BELOW.fit(others), End.ABOVE.fit(others));
        return trials.stream()
                .filter(trial -> trial.medium().group().equals(group))
                .map(trial -> new Judged(trial, model.interval(trial.evidence(), 0)))
                .toList();
    }

    @Test
    void onMediaThatWereLeftOutItCoversNineInTen() {
        List<String> groups =
                trials.stream().map(trial -> trial.medium().group()).distinct().toList();
        List<Judged> all =
                groups.stream().flatMap(group -> leftOut(group).stream()).toList();
        Predicate<Trial> smooth = trial -> !trial.evidence().cubes();
        groups.forEach(group ->
                coverage(group, all, smooth.and(trial -> trial.medium().group().equals(group))));
        assertTrue(coverage("all real", all, smooth.and(trial -> trial.medium().real())) >= 0.9);
        assertTrue(coverage(
                        "all generated",
                        all,
                        smooth.and(trial -> !trial.medium().real()))
                >= 0.9);
        assertTrue(coverage("all, with voxel walls", all, smooth.negate()) >= 0.9);
    }

    @Test
    void onWellResolvedRockItsEndsAreTypicallyWithinFortyPerCent() {
        double[] widths = Stream.of("Berea", "sandstone")
                .flatMap(group -> leftOut(group).stream())
                .filter(judged -> judged.trial.factor() == 1)
                .mapToDouble(Judged::width)
                .toArray();
        assertTrue(median(widths) <= 1.4, Arrays.toString(widths));
    }

    @ParameterizedTest
    @CsvSource({"0.2, 1", "0.3, 2", "0.4, 3"})
    void onAPackOfRadiusSixteenItsEndsAreWithinSixteenPerCent(double porosity, long seed) {
        Mask pores = RandomMedia.spheres(new Shape(96, 96, 96), 16, porosity, seed, Progress.NONE);
        Sample sample = new Sample(pores, Optional.empty(), Box.whole(pores.shape()));
        FlowModel model = new FlowModel(Boundary.SEALED, Walls.SMOOTH, 1, true, Double.POSITIVE_INFINITY);
        PermeabilityStudy study = new PermeabilityStudy(
                Axis.first(3), model, new Numerics.OnVoxels(new VoxelSolver(1e-3, 1000, 1)), false, true);
        for (ResolutionInterval interval :
                new ResolutionStudy(study, sample).intervals(study.run(sample, Progress.NONE), Progress.NONE)) {
            System.out.printf("Pack of porosity %.1f: %.3f%n", porosity, interval.high() / interval.low());
            assertTrue(interval.high() / interval.low() <= 1.16);
        }
    }

    /** Prints a row for the images coarsened by 2 and 3, and returns the share of their intervals that cover. */
    private static double coverage(String name, List<Judged> all, Predicate<Trial> chosen) {
        List<Judged> own =
                all.stream().filter(judged -> chosen.test(judged.trial)).toList();
        List<Judged> coarse = own.stream()
                .filter(judged -> judged.trial.factor() == 2 || judged.trial.factor() == 3)
                .toList();
        List<Judged> given =
                coarse.stream().filter(judged -> judged.interval.exists()).toList();
        long covered = given.stream().filter(Judged::covers).count();
        DoubleSummaryStatistics errors = given.stream()
                .mapToDouble(judged -> Math.exp(judged.trial.error()))
                .summaryStatistics();
        System.out.printf(
                "| %s | %.2f to %.2f | %d of %d | %d | %.2f | %.2f |%n",
                name,
                errors.getMin(),
                errors.getMax(),
                covered,
                given.size(),
                coarse.size() - given.size(),
                median(given.stream().mapToDouble(Judged::width).toArray()),
                median(own.stream()
                        .filter(judged -> judged.trial.factor() == 1 && judged.interval.exists())
                        .mapToDouble(Judged::width)
                        .toArray()));
        return (double) covered / given.size();
    }

    private static double median(double[] values) {
        double[] sorted = Arrays.stream(values).sorted().toArray();
        return sorted.length == 0 ? Double.NaN : (sorted[sorted.length / 2] + sorted[(sorted.length - 1) / 2]) / 2;
    }
}
