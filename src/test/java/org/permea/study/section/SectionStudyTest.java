package org.permea.study.section;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.permea.core.Progress;
import org.permea.core.WarningCode;
import org.permea.image.Mask;
import org.permea.image.Morphology;
import org.permea.image.PoreGrid;
import org.permea.image.Shape;

/**
 * Slices 3D samples, and compares the estimates with their 3D solves. Each generated family is judged by a fit to the
 * others alone, and the real volumes are never fitted. It prints the tables of the manual.
 */
@Tag("study")
class SectionStudyTest {
    /** The smallest k/w that is fitted. Below it a medium is at its percolation threshold, where k may be anything. */
    private static final double MIN_CORRECTION = 1e-4;

    private static final List<Case> CONNECTED = new ArrayList<>();
    private static final List<Case> AT_THRESHOLD = new ArrayList<>();
    private static final Map<String, SectionRegression> FITS = new HashMap<>();

    /** All that an estimate needs but the fit. */
    private record Field(List<PoreGrid> sections, Morphology morphology, TileStatistics tiles) {
        static Field of(List<PoreGrid> sections) {
            Morphology morphology = SectionStudy.measure(sections, Progress.NONE);
            return new Field(
                    sections, morphology, TileStatistics.of(sections, morphology.halfLength(), 1, Progress.NONE));
        }

        /** The reconstruction can only raise the upper bound, so it is solved only where that bound is reached. */
        Estimate by(SectionRegression regression) {
            Estimate bounded = Estimate.of(morphology, tiles, 0, OptionalDouble.empty(), regression);
            return bounded.recommended() == bounded.normalFlow()
                    ? bounded
                    : Estimate.of(morphology, tiles, reconstruction(), OptionalDouble.empty(), regression);
        }

        double reconstruction() {
            return Volume.cached(
                    "reconstruction-" + morphology.porosity() + "-" + morphology.halfLength(),
                    () -> Reconstruction.of(morphology, 1, 1, Progress.NONE).permeability());
        }
    }

    /** A 3D sample: many of its slices together, which is a wide field of view, and some of them alone. */
    private record Case(String family, double truth, Field pooled, List<Field> slices) {
        /** A generated cell gives 8 slices across each axis. A scan gives its stack, thinned to 100 to 150 slices. */
        static Case of(Volume volume, boolean real) {
            Mask pores = volume.pores().get();
            int side = pores.shape().nx();
            List<PoreGrid> across = IntStream.range(0, 24)
                    .mapToObj(i -> slice(pores, i % 3, (i / 3 * 2 + 1) * side / 16))
                    .toList();
            List<PoreGrid> pooled = real
                    ? IntStream.iterate(0, z -> z < side, z -> z + side / 100)
                            .mapToObj(z -> slice(pores, 2, z))
                            .toList()
                    : across;
            return new Case(
                    volume.family(),
                    volume.solve(pores),
                    Field.of(pooled),
                    IntStream.range(0, real ? 24 : 4)
                            .mapToObj(i -> Field.of(List.of(across.get(7 * i % 24))))
                            .toList());
        }

        SectionFit.Point point() {
            TileSums whole = pooled.tiles.whole();
            return new SectionFit.Point(family, whole.porosity(), whole.shape(), Math.log(truth / whole.meanFlow()));
        }
    }

    private record Judged(Estimate estimate, double truth) {
        double ratio() {
            return estimate.recommended() / truth;
        }

        boolean isCovered() {
            return Math.abs(Math.log(ratio())) <= Math.log(estimate.spread());
        }
    }

    private static PoreGrid slice(Mask pores, int axis, int at) {
        int side = pores.shape().nx();
        return new PoreGrid(new Shape(side, side, 1), (x, y, z) -> {
            int run = axis == 0 ? pores.runAt(at, x, y) : axis == 1 ? pores.runAt(x, at, y) : pores.runAt(x, y, at);
            return run >= 0 ? PoreGrid.PORE : PoreGrid.SOLID;
        });
    }

    @BeforeAll
    static void generate() {
        for (Volume volume : Volume.generated()) {
            Case each = Case.of(volume, false);
            (each.point().logCorrection() > Math.log(MIN_CORRECTION) ? CONNECTED : AT_THRESHOLD).add(each);
        }
    }

    private static SectionRegression fitWithout(String family, double shrinkage) {
        return FITS.computeIfAbsent(
                family + shrinkage,
                key -> SectionFit.of(
                        SectionFit.without(CONNECTED.stream().map(Case::point).toList(), family), shrinkage));
    }

    private static List<Judged> judge(List<Case> cases, Function<Case, List<Field>> fields) {
        return cases.stream()
                .flatMap(each -> fields.apply(each).stream()
                        .map(field -> new Judged(field.by(fitWithout(each.family, SectionFit.SHRINKAGE)), each.truth)))
                .toList();
    }

    private static List<Judged> pooled(List<Case> cases) {
        return judge(cases, each -> List.of(each.pooled));
    }

    private static double geometricMean(List<Judged> judged, ToDoubleFunction<Judged> value) {
        return Math.exp(
                judged.stream().mapToDouble(value).map(Math::log).average().orElseThrow());
    }

    private static double coverage(List<Judged> judged) {
        return (double) judged.stream().filter(Judged::isCovered).count() / judged.size();
    }

    private static double byPorosityAlone(Case each) {
        return Math.exp(each.point().residual(fitWithout(each.family, 0)));
    }

    private static String range(DoubleSummaryStatistics values) {
        return values.getCount() == 1
                ? "%.2f".formatted(values.getMin())
                : "%.2f to %.2f".formatted(values.getMin(), values.getMax());
    }

    private static void printRow(String name, List<Case> cases) {
        List<Judged> slices = judge(cases, Case::slices);
        List<Judged> pooled = pooled(cases);
        System.out.printf(
                "| %s | %.2f | %.2f | %.2f | %s | %.0f %% | %.1f | %.2f | %.0f %% | %.1f |%n",
                name,
                geometricMean(pooled, each -> each.estimate.kozenyCarman() / each.truth),
                Math.exp(cases.stream()
                        .mapToDouble(each -> Math.log(byPorosityAlone(each)))
                        .average()
                        .orElseThrow()),
                geometricMean(pooled, Judged::ratio),
                range(pooled.stream().mapToDouble(Judged::ratio).summaryStatistics()),
                100 * coverage(pooled),
                geometricMean(pooled, each -> each.estimate.spread()),
                geometricMean(slices, Judged::ratio),
                100 * coverage(slices),
                geometricMean(slices, each -> each.estimate.spread()));
    }

    private static List<Case> generated(Predicate<Case> test) {
        return CONNECTED.stream().filter(test).toList();
    }

    @Test
    void theConstantsAreThoseOfTheFit() {
        SectionRegression fitted = fitWithout("", SectionFit.SHRINKAGE);
        System.out.println(fitted + " from " + CONNECTED.size() + "; by porosity alone " + fitWithout("", 0));
        for (Case each : CONNECTED) {
            assertEquals(each.point().residual(fitted), each.point().residual(SectionRegression.FITTED), 0.03);
        }
        assertEquals(fitted.scatter(), SectionRegression.FITTED.scatter(), 0.002);
        assertTrue(fitted.scatter() < 0.75 * fitWithout("", 0).scatter(), "the shape must explain much");
    }

    @Test
    void familiesThatWereNotFittedGiveTheirPermeability() {
        List<String> families = CONNECTED.stream().map(Case::family).distinct().toList();
        families.forEach(family -> printRow(family, generated(each -> each.family.equals(family))));
        for (double porosity : Volume.POROSITIES) {
            printRow("at " + porosity, generated(each -> Math.abs(each.point().porosity() - porosity) < 0.02));
        }
        printRow("all", CONNECTED);
        for (String family : families) {
            double mean = geometricMean(pooled(generated(each -> each.family.equals(family))), Judged::ratio);
            assertEquals(0, Math.log(mean), Math.log(1.6), family);
        }
        assertEquals(0.9, coverage(judge(CONNECTED, Case::slices)), 0.05);
        assertEquals(0.9, coverage(pooled(CONNECTED)), 0.07);
    }

    private static boolean mayNotConnect(Case each) {
        Field field = each.pooled;
        return SectionChecks.of(field.sections, field.morphology, field.tiles, field.by(SectionRegression.FITTED))
                .list()
                .stream()
                .anyMatch(warning -> warning.code() == WarningCode.CONNECTIVITY_UNKNOWN);
    }

    @Test
    void mediaAtTheirThresholdAreWarnedOfAndNoOthers() {
        assertFalse(AT_THRESHOLD.isEmpty());
        for (Case each : AT_THRESHOLD) {
            System.out.println("at the threshold: " + each.point() + ", "
                    + pooled(List.of(each)).get(0).ratio());
            assertTrue(mayNotConnect(each));
        }
        assertEquals(
                List.of(),
                generated(SectionStudyTest::mayNotConnect).stream()
                        .map(Case::point)
                        .toList());
    }

    @Test
    void realVolumesGiveTheirPermeability() {
        List<Case> real =
                Volume.real().stream().map(volume -> Case.of(volume, true)).toList();
        for (Case each : real) {
            printRow(each.family, List.of(each));
            System.out.printf(
                    "  k %.4g, reconstruction %.2f, %s%n",
                    each.truth, each.pooled.reconstruction() / each.truth, each.point());
        }
        pooled(real).forEach(each -> assertEquals(0, Math.log(each.ratio()), Math.log(1.5)));
        double coverage = coverage(judge(real, Case::slices));
        System.out.println("single slices covered: " + coverage);
        assertTrue(coverage >= 0.9 && coverage(pooled(real)) >= 0.85);
    }

    /** Each pixel is the majority of a block, after noise is added to its mean. */
    private static PoreGrid rescanned(PoreGrid section, int block, double noise, Random random) {
        int side = section.shape().nx() / block;
        return new PoreGrid(new Shape(side, side, 1), (x, y, z) -> {
            double pores = IntStream.range(0, block * block)
                    .filter(i -> section.at(block * x + i % block, block * y + i / block, 0) == PoreGrid.PORE)
                    .count();
            return pores / block / block + noise * random.nextGaussian() > 0.5 ? PoreGrid.PORE : PoreGrid.SOLID;
        });
    }

    /** Noise of 0.16 of the contrast flips one pixel in a thousand, and a little of it settles the ties of a block. */
    @ParameterizedTest
    @CsvSource({"1, 0.16", "2, 0.1"})
    void specksAndCoarsePixelsChangeTheEstimateOfRealRockLittle(int block, double noise) {
        for (Volume volume : Volume.real().subList(1, 3)) {
            Mask pores = volume.pores().get();
            List<PoreGrid> sections = IntStream.range(0, 12)
                    .mapToObj(i -> slice(pores, 2, 16 * i))
                    .toList();
            Random random = new Random(1);
            Field changed = Field.of(sections.stream()
                    .map(each -> rescanned(each, block, noise, random))
                    .toList());
            double ratio = block
                    * block
                    * changed.by(SectionRegression.FITTED).recommended()
                    / Field.of(sections).by(SectionRegression.FITTED).recommended();
            System.out.printf("%s in blocks of %d with noise of %s: %.2f%n", volume.name(), block, noise, ratio);
            assertEquals(0, Math.log(ratio), Math.log(1.25));
        }
    }
}
