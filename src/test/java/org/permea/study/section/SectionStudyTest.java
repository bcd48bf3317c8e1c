package org.permea.study.section;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.permea.Fixtures.assertRelative;
import static org.permea.Fixtures.realSample;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.permea.Family;
import org.permea.core.Axis;
import org.permea.core.Progress;
import org.permea.core.Workers;
import org.permea.image.Box;
import org.permea.image.Mask;
import org.permea.image.Morphology;
import org.permea.image.PoreGrid;
import org.permea.image.Sample;
import org.permea.image.Scan;
import org.permea.image.Segmentation;
import org.permea.image.Shape;
import org.permea.io.read.ImageFiles;
import org.permea.study.AxisResult;
import org.permea.study.FlowModel;
import org.permea.study.Numerics;
import org.permea.study.PermeabilityStudy;
import org.permea.voxel.Boundary;
import org.permea.voxel.VoxelSolver;
import org.permea.voxel.Walls;

/**
 * Slices 3D samples, and compares the estimates with their 3D solves. Each family is judged by a calibration on the
 * others alone, and Berea by one on all of them. It prints the table of the manual.
 */
@Tag("study")
class SectionStudyTest {
    private static final int SIDE = 112;
    private static final int SLICES = 4;
    /** Along x, sealed, as the manual gives it. That solve needs more memory than a test has. */
    private static final double BEREA_400 = 0.06625;

    /** All that an estimate needs but the calibration. */
    private record Measured(Morphology morphology, TileStatistics tiles, double reconstruction) {
        static Measured of(List<PoreGrid> sections, int seed) {
            Morphology morphology = SectionStudy.measure(sections, Progress.NONE);
            return new Measured(
                    morphology,
                    TileStatistics.of(sections, morphology.halfLength(), 1, Progress.NONE),
                    Reconstruction.of(morphology, seed, 1, Progress.NONE).permeability());
        }

        Estimate by(SectionRegression regression) {
            return Estimate.of(morphology, tiles, reconstruction, OptionalDouble.empty(), regression);
        }
    }

    /** A 3D sample: 24 of its slices together, which is a wide field of view, and some of them alone. */
    private record Case(String family, double truth, Measured pooled, List<Measured> slices) {
        static Case of(String family, Mask pores, double truth, int slices) {
            int side = pores.shape().nx();
            List<PoreGrid> all = IntStream.range(0, 24)
                    .mapToObj(i -> slice(pores, i % 3, (i / 3 * 2 + 1) * side / 16))
                    .toList();
            return new Case(
                    family,
                    truth,
                    Measured.of(all, 1),
                    IntStream.range(0, slices)
                            .mapToObj(i -> Measured.of(List.of(all.get(7 * i % 24)), i))
                            .toList());
        }

        double logPorosity() {
            return Math.log(pooled.morphology.porosity());
        }
    }

    private record Judged(Estimate estimate, double truth) {
        double ratio(ToDoubleFunction<Estimate> route) {
            return route.applyAsDouble(estimate) / truth;
        }

        boolean isCovered() {
            return Math.abs(Math.log(ratio(Estimate::recommended))) <= Math.log(estimate.spread());
        }
    }

    static PoreGrid slice(Mask pores, int axis, int at) {
        int side = pores.shape().nx();
        return new PoreGrid(new Shape(side, side, 1), (x, y, z) -> {
            int run = axis == 0 ? pores.runAt(at, x, y) : axis == 1 ? pores.runAt(x, at, y) : pores.runAt(x, y, at);
            return run >= 0 ? PoreGrid.PORE : PoreGrid.SOLID;
        });
    }

    /** The mean over the three axes. */
    private static double solve(Mask pores, Boundary boundary) {
        FlowModel model = new FlowModel(boundary, Walls.SMOOTH, 1, true, Double.POSITIVE_INFINITY);
        return new PermeabilityStudy(Axis.first(3), model, new Numerics.OnVoxels(new VoxelSolver(0.01, 2000, 1)), false)
                                .run(new Sample(pores, Optional.empty(), Box.whole(pores.shape())), Progress.NONE)
                                .axes()
                                .stream()
                                .mapToDouble(AxisResult::k)
                                .sum()
                / 3;
    }

    private static Optional<Case> generate(int number) {
        Family family = Family.values()[number % 5];
        double porosity = (1 + number / 5 % 4) / 10.0;
        double radius = new double[] {5, 8, 12}[number / 20];
        long seed = Math.round(1000 * family.ordinal() + 100 * porosity + 1e4 * radius);
        Mask pores = family.pores(new Shape(SIDE, SIDE, SIDE), radius, porosity, seed);
        double truth = solve(pores, Boundary.PERIODIC);
        if (truth == 0) {
            System.out.println(family + " at " + porosity + " with the radius " + radius + " has no path");
            return Optional.empty();
        }
        return Optional.of(Case.of(family.toString(), pores, truth, SLICES));
    }

    private static Mask berea(String name) {
        Scan scan = ImageFiles.at(realSample(name)).only();
        return Segmentation.parse("0").apply(scan, Box.whole(scan.shape()), Progress.NONE);
    }

    private static SectionRegression leastSquares(List<Case> cases) {
        DMatrixRMaj powers = new DMatrixRMaj(cases.stream()
                .map(each -> new double[] {1, each.logPorosity(), Math.pow(each.logPorosity(), 2)})
                .toArray(double[][]::new));
        DMatrixRMaj ratios = new DMatrixRMaj(cases.stream()
                .mapToDouble(each -> Math.log(each.truth / each.pooled.tiles.meanFlow()))
                .toArray());
        DMatrixRMaj fit = new DMatrixRMaj(3, 1);
        CommonOps_DDRM.solve(powers, ratios, fit);
        return new SectionRegression(fit.get(0), fit.get(1), fit.get(2), 0);
    }

    /** The scatter is that of each case about the fit to the other families. */
    private static SectionRegression calibrate(List<Case> cases) {
        double squares = cases.stream()
                .mapToDouble(each -> {
                    Estimate estimate = each.pooled.by(leastSquares(without(cases, each.family)));
                    return Math.pow(Math.log(estimate.recommended() / each.truth) / each.logPorosity(), 2);
                })
                .average()
                .orElseThrow();
        SectionRegression fit = leastSquares(cases);
        return new SectionRegression(fit.constant(), fit.slope(), fit.curvature(), Math.sqrt(squares));
    }

    private static List<Case> without(List<Case> cases, String family) {
        return cases.stream().filter(each -> !each.family.equals(family)).toList();
    }

    private static List<Judged> judge(List<Case> cases, List<Case> known, Function<Case, List<Measured>> fields) {
        return cases.stream()
                .flatMap(each -> {
                    SectionRegression regression = calibrate(without(known, each.family));
                    return fields.apply(each).stream().map(field -> new Judged(field.by(regression), each.truth));
                })
                .toList();
    }

    /** A reconstruction with no path is left out. */
    private static double geometricMean(List<Judged> judged, ToDoubleFunction<Judged> value) {
        return Math.exp(judged.stream()
                .mapToDouble(value)
                .filter(each -> each > 0)
                .map(Math::log)
                .average()
                .orElseThrow());
    }

    private static double coverage(List<Judged> judged) {
        return (double) judged.stream().filter(Judged::isCovered).count() / judged.size();
    }

    /** Prints a row, and returns the recommended value's geometric mean over the truth for single slices. */
    private static double row(String name, List<Case> cases, List<Case> known) {
        List<Judged> slices = judge(cases, known, Case::slices);
        List<Judged> pooled = judge(cases, known, each -> List.of(each.pooled));
        DoubleSummaryStatistics range = pooled.stream()
                .mapToDouble(each -> each.ratio(Estimate::recommended))
                .summaryStatistics();
        double mean = geometricMean(slices, each -> each.ratio(Estimate::recommended));
        System.out.printf(
                "| %s | %d | %.2f | %.2f | %.2f | %.0f %% | %.1f | %.2f to %.2f | %.0f %% | %.1f |%n",
                name,
                cases.size(),
                geometricMean(slices, each -> each.ratio(Estimate::kozenyCarman)),
                geometricMean(slices, each -> each.ratio(Estimate::reconstruction)),
                mean,
                100 * coverage(slices),
                geometricMean(slices, each -> each.estimate.spread()),
                range.getMin(),
                range.getMax(),
                100 * coverage(pooled),
                geometricMean(pooled, each -> each.estimate.spread()));
        return mean;
    }

    @Test
    void sectionsOfMediaThatWereNotFittedGiveTheirPermeability() {
        Mask corner = berea("berea-128.tif");
        Mask whole = berea("berea-400.zip");
        List<Case> cases;
        List<Case> real;
        try (Workers workers = new Workers(2, Progress.NONE)) {
            cases = workers.map(60, SectionStudyTest::generate).stream()
                    .flatMap(Optional::stream)
                    .toList();
            real = workers.map(
                    2,
                    i -> i == 0
                            ? Case.of("Berea 128", corner, solve(corner, Boundary.SEALED), 24)
                            : Case.of("Berea 400", whole, BEREA_400, 24));
        }
        SectionRegression fitted = calibrate(cases);
        System.out.println(fitted);
        List<Double> means = new ArrayList<>();
        for (Family family : Family.values()) {
            means.add(row(
                    family.toString(),
                    cases.stream()
                            .filter(each -> each.family.equals(family.toString()))
                            .toList(),
                    cases));
        }
        for (long tenths : new long[] {1, 2, 3, 4}) {
            row(
                    "porosity 0." + tenths,
                    cases.stream()
                            .filter(each -> Math.round(10 * Math.exp(each.logPorosity())) == tenths)
                            .toList(),
                    cases);
        }
        row("all generated", cases, cases);
        List<Double> ofBerea = real.stream()
                .map(each -> row(each.family, List.of(each), cases))
                .toList();

        means.forEach(mean -> assertEquals(0, Math.log(mean), Math.log(2)));
        ofBerea.forEach(mean -> assertEquals(0, Math.log(mean), Math.log(1.5)));
        assertEquals(0.9, coverage(judge(cases, cases, Case::slices)), 0.05);
        assertEquals(0.9, coverage(judge(cases, cases, each -> List.of(each.pooled))), 0.07);
        for (double porosity : new double[] {0.1, 0.2, 0.4}) {
            assertRelative(fitted.correction(porosity), SectionRegression.FITTED.correction(porosity), 0.02);
        }
        assertEquals(fitted.scatter(), SectionRegression.FITTED.scatter(), 0.006);
    }
}
