package org.permea.voxel;

import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.permea.Fixtures.assertRelative;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.NormOps_DDRM;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.permea.core.Progress;
import org.permea.image.Mask;
import org.permea.image.RegularMedia;
import org.permea.image.Shape;

/** Fits the smooth wall rule, and tries it on packs that had no part in the fit. */
class WallStudyTest {
    private static final int[][] NORMALS = {{1, 1, 0}, {2, 1, 0}, {4, 1, 0}, {1, 1, 1}, {2, 1, 1}, {3, 2, 1}, {5, 2, 1}
    };
    private static final double[] POROSITIES = {0.17, 0.22, 0.28, 0.38};
    private static final double STEP = 0.01;

    private static List<WallCases.Case> training() {
        List<WallCases.Case> cases = new ArrayList<>();
        for (int[] n : NORMALS) {
            DoubleStream.of(2.5, 4, 8).forEach(width -> cases.add(WallCases.slit(n[0], n[1], n[2], width)));
        }
        for (int[] d : new int[][] {{0, 0}, {1, 0}, {1, 1}}) {
            DoubleStream.of(1.6, 2.5, 4, 7).forEach(radius -> cases.add(WallCases.tube(d[0], d[1], radius)));
        }
        for (int seed = 1; seed <= 8; seed++) {
            WallCases.Pack pack = WallCases.Pack.random(7, POROSITIES[seed % 4], seed);
            double[] fine = pack.k(28);
            IntStream.of(5, 6, 7, 8).forEach(radius -> cases.add(pack.at(radius, fine)));
        }
        return cases;
    }

    /** k is nearly linear in 1/β, and in the shares of δ. */
    private static WallRule moved(double[] by) {
        WallRule r = WallRule.SMOOTH;
        DoubleBinaryOperator beta = (friction, slip) -> 1 / (1 / friction + slip);
        return new WallRule(
                beta.applyAsDouble(r.convexCorner(), by[0]),
                beta.applyAsDouble(r.convexEdge(), by[1]),
                beta.applyAsDouble(r.lShape(), by[2]),
                beta.applyAsDouble(r.diagonal(), by[3]),
                r.concaveEdge() + by[4],
                r.concaveCorner() + by[5]);
    }

    /** Each error counts in proportion to its case's size, which makes it a shift of the walls. */
    @Tag("study")
    @Test
    void anotherGaussNewtonStepGainsUnderTwoPerCent() {
        List<WallRule> others = IntStream.range(0, 6)
                .mapToObj(k -> moved(IntStream.range(0, 6)
                        .mapToDouble(i -> i == k ? STEP : 0)
                        .toArray()))
                .toList();
        List<double[]> rows = new ArrayList<>();
        Map<String, DoubleSummaryStatistics> errors = new TreeMap<>();
        for (WallCases.Case each : training()) {
            for (double[] row : each.errors(WallRule.SMOOTH, others)) {
                errors.computeIfAbsent(each.kind() + " " + each.size(), name -> new DoubleSummaryStatistics())
                        .accept(100 * row[0]);
                rows.add(Arrays.stream(row).map(entry -> entry * each.size()).toArray());
            }
        }
        errors.forEach((name, all) -> System.out.printf(
                "%s: %+.1f %% (%+.1f to %+.1f)%n", name, all.getAverage(), all.getMin(), all.getMax()));
        DMatrixRMaj all = new DMatrixRMaj(rows.toArray(double[][]::new));
        DMatrixRMaj left = CommonOps_DDRM.extract(all, 0, rows.size(), 0, 1);
        DMatrixRMaj slopes = CommonOps_DDRM.extract(all, 0, rows.size(), 1, 7);
        DMatrixRMaj steps = new DMatrixRMaj(6, 1);
        assertTrue(CommonOps_DDRM.solve(slopes, left, steps));
        double before = NormOps_DDRM.normF(left);
        CommonOps_DDRM.multAdd(-1, slopes, steps, left);
        System.out.println("Next: "
                + moved(Arrays.stream(steps.data).map(step -> -STEP * step).toArray()));
        assertRelative(before, NormOps_DDRM.normF(left), 0.02);
    }

    @Tag("study")
    @ParameterizedTest
    @CsvSource({
        "6, 64, 0.20, SEALED, 101", "6, 64, 0.24, SYMMETRIC, 102", "6, 64, 0.29, SEALED, 103",
                "6, 64, 0.35, SYMMETRIC, 104",
        "8, 64, 0.20, SYMMETRIC, 105", "8, 64, 0.29, SEALED, 106", "10, 80, 0.24, SEALED, 107",
                "12, 84, 0.24, SYMMETRIC, 108"
    })
    void packsAreWithinFourPerCentOfThemselvesDrawnFourTimesFiner(
            int radius, int side, double porosity, Boundary boundary, int seed) {
        WallCases.Pack pack = WallCases.Pack.random((double) side / radius, porosity, seed);
        double coarse = Solves.k(Solves.DEFAULT, Solves.alongX(pack.draw(radius), boundary));
        double fine = Solves.k(Solves.DEFAULT, Solves.alongX(pack.draw(4 * radius), boundary)) / 16;
        System.out.printf(
                "radius %d, porosity %.2f, %s: %+.1f %%%n", radius, porosity, boundary, 100 * (coarse / fine - 1));
        assertRelative(fine, coarse, 0.04);
    }

    @Test
    void aSmallPackIsWithinFourPerCentToo() {
        packsAreWithinFourPerCentOfThemselvesDrawnFourTimesFiner(6, 36, 0.3, Boundary.SYMMETRIC, 109);
    }

    @ParameterizedTest
    @CsvSource({"1, 0.7", "2, 0.13", "4, 0.06"})
    void aNarrowDuctReadsHighByNoMoreThan(int side, double share) {
        Mask duct = new RegularMedia(new Shape(4, 6, 6), Progress.NONE).duct(side);
        double error = Solves.k(Solves.alongX(duct, Boundary.SEALED)) / (0.0351443 * side * side * duct.fraction()) - 1;
        System.out.printf("duct %d wide: %+.0f %%%n", side, 100 * error);
        assertTrue(error > 0 && error < share);
    }
}
