package org.permea.study.section;

import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/** Fits a {@link SectionRegression} by least squares, each residual over the size that its porosity lets one expect. */
final class SectionFit {
    /**
     * The share of the fitted terms of shape that is kept. Their measures are noisy in a single section, and media
     * that were not fitted follow them less than those that were.
     */
    static final double SHRINKAGE = 0.8;

    /** @param logCorrection the true ln(k/w) */
    record Point(String family, double porosity, PoreShape shape, double logCorrection) {
        double residual(SectionRegression regression) {
            return regression.logCorrection(porosity, shape) - logCorrection;
        }

        double scaledSquare(SectionRegression regression) {
            return Math.pow(residual(regression) / SectionRegression.errorScale(porosity), 2);
        }
    }

    private SectionFit() {}

    static List<Point> without(List<Point> points, String family) {
        return points.stream().filter(point -> !point.family.equals(family)).toList();
    }

    /**
     * The scatter is that of each family about the fit to the others.
     *
     * @param shrinkage 0 gives a correction by porosity alone
     */
    static SectionRegression of(List<Point> points, double shrinkage) {
        double squares = 0;
        for (String family : points.stream().map(Point::family).distinct().toList()) {
            SectionRegression others = fit(without(points, family), shrinkage, 0);
            squares += points.stream()
                    .filter(point -> point.family.equals(family))
                    .mapToDouble(point -> point.scaledSquare(others))
                    .sum();
        }
        return fit(points, shrinkage, Math.sqrt(squares / points.size()));
    }

    /** The terms of shape are fitted and shrunk, and then a parabola in ln φ is fitted to what they leave. */
    private static SectionRegression fit(List<Point> points, double shrinkage, double scatter) {
        SectionRegression full = IntStream.rangeClosed(20, 70)
                .mapToObj(exponent -> withExponent(points, exponent))
                .min(Comparator.comparingDouble(each -> points.stream()
                        .mapToDouble(point -> point.scaledSquare(each))
                        .sum()))
                .orElseThrow();
        double dispersion = shrinkage * full.dispersion();
        double loss = shrinkage * full.loss();
        SectionRegression shape = new SectionRegression(0, 0, 0, dispersion, loss, full.euler(), 0);
        double[] parabola = solve(
                points,
                point -> new double[] {1, Math.log(point.porosity), Math.pow(Math.log(point.porosity), 2)},
                point -> -point.residual(shape));
        return new SectionRegression(parabola[0], parabola[1], parabola[2], dispersion, loss, full.euler(), scatter);
    }

    /** With the exponent of the Euler number given, the regression is linear. */
    private static SectionRegression withExponent(List<Point> points, double exponent) {
        SectionRegression dispersion = new SectionRegression(0, 0, 0, 1, 0, 0, 0);
        SectionRegression loss = new SectionRegression(0, 0, 0, 0, 1, exponent, 0);
        double[] fit = solve(
                points,
                point -> new double[] {
                    1,
                    Math.log(point.porosity),
                    dispersion.logCorrection(point.porosity, point.shape),
                    loss.logCorrection(point.porosity, point.shape)
                },
                Point::logCorrection);
        return new SectionRegression(fit[0], fit[1], 0, fit[2], fit[3], exponent, 0);
    }

    private static double[] solve(List<Point> points, Function<Point, double[]> terms, ToDoubleFunction<Point> target) {
        DMatrixRMaj matrix = new DMatrixRMaj(points.stream().map(terms).toArray(double[][]::new));
        DMatrixRMaj targets =
                new DMatrixRMaj(points.stream().mapToDouble(target).toArray());
        double[] scales = points.stream()
                .mapToDouble(point -> SectionRegression.errorScale(point.porosity))
                .toArray();
        CommonOps_DDRM.divideRows(scales, matrix);
        CommonOps_DDRM.divideRows(scales, targets);
        DMatrixRMaj fit = new DMatrixRMaj(matrix.numCols, 1);
        CommonOps_DDRM.solve(matrix, targets, fit);
        return fit.data;
    }
}
