package org.permea.image;

import java.util.Arrays;
import java.util.Random;
import java.util.function.IntPredicate;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.permea.core.Progress;

/**
 * Shading correction: evens out the lighting of a micrograph of two phases. The grey of each phase is fitted as a
 * smooth surface, and the pixels are sorted into the phases anew, in turn. A blurred copy of the image would take a
 * porous part for a dark one.
 */
public final class Lighting {
    /** Of the polynomials for the grey of the darker phase, and for the contrast. */
    private static final int DEGREE = 4;

    private static final int CONTRAST_DEGREE = 2;
    private static final int SAMPLES = 40_000;
    private static final int ROUNDS = 12;
    /** Holds the fit steady where a phase has no pixels. */
    private static final double DAMPING = 1e-7;
    /** No part of the image is taken to have less than this fraction of the mean contrast. */
    private static final double MIN_CONTRAST = 0.1;

    private final Shape shape;
    private final float[] values;
    private final int[] samples;
    private final int baseTerms = terms(DEGREE);
    private double[] fit;

    private Lighting(Shape shape, float[] values) {
        this.shape = shape;
        this.values = values;
        samples = new Random(1)
                .ints(SAMPLES, 0, values.length)
                .filter(at -> !Float.isNaN(values[at]))
                .toArray();
    }

    /** In place, on one slice. NaN is left out. Each phase gets its mean grey everywhere. */
    public static void flatten(Shape shape, float[] values, Progress progress) {
        Lighting lighting = new Lighting(shape, values);
        if (Arrays.stream(lighting.samples)
                        .mapToDouble(at -> values[at])
                        .distinct()
                        .limit(2)
                        .count()
                == 2) {
            lighting.flatten(progress);
        }
    }

    private void flatten(Progress progress) {
        // With all pixels in one phase, what is left about the fit parts the two.
        fit(at -> false);
        double[] rest = Arrays.stream(samples)
                .mapToDouble(at -> values[at] - level(basis(at), false))
                .toArray();
        double split = split(rest);
        fit(at -> values[at] - level(basis(at), false) > split);
        for (int round = 0; round < ROUNDS; round++) {
            progress.throwIfCancelled();
            fit(at -> 2 * values[at] > level(basis(at), false) + level(basis(at), true));
        }
        double dark = mean(false);
        double contrast = mean(true) - dark;
        for (int at = 0; at < values.length && contrast > 0; at++) {
            progress.throwIfCancelled();
            double[] basis = basis(at);
            double low = level(basis, false);
            double local = Math.max(level(basis, true) - low, MIN_CONTRAST * contrast);
            values[at] = (float) (dark + (values[at] - low) * contrast / local);
        }
    }

    /** Otsu's threshold of some numbers. */
    private static double split(double[] numbers) {
        double[] sorted = Arrays.stream(numbers).sorted().toArray();
        double total = Arrays.stream(sorted).sum();
        double below = 0;
        double best = -1;
        double split = sorted[0];
        for (int count = 1; count < sorted.length; count++) {
            below += sorted[count - 1];
            double between = Math.pow(below - total * count / sorted.length, 2) / count / (sorted.length - count);
            split = between > best ? sorted[count - 1] : split;
            best = Math.max(best, between);
        }
        return split;
    }

    private double mean(boolean bright) {
        return Arrays.stream(samples)
                .mapToDouble(at -> level(basis(at), bright))
                .average()
                .orElseThrow();
    }

    private static int terms(int degree) {
        return (degree + 1) * (degree + 2) / 2;
    }

    /** The monomials at a pixel, by rising degree. */
    private double[] basis(int at) {
        double x = 2.0 * (at % shape.nx()) / shape.nx() - 1;
        double y = 2.0 * (at / shape.nx()) / shape.ny() - 1;
        double[] basis = new double[baseTerms];
        basis[0] = 1;
        for (int degree = 1, term = 1; degree <= DEGREE; degree++) {
            for (int i = 0; i <= degree; i++, term++) {
                basis[term] = i < degree ? x * basis[term - degree] : y * basis[term - degree - 1];
            }
        }
        return basis;
    }

    private double level(double[] basis, boolean bright) {
        double level = 0;
        for (int term = 0; term < (bright ? fit.length : baseTerms); term++) {
            level += fit[term] * basis[term % baseTerms];
        }
        return level;
    }

    private void fit(IntPredicate isBright) {
        int count = baseTerms + terms(CONTRAST_DEGREE);
        DMatrixRMaj normal = CommonOps_DDRM.identity(count);
        CommonOps_DDRM.scale(DAMPING * samples.length, normal);
        DMatrixRMaj load = new DMatrixRMaj(count, 1);
        for (int at : samples) {
            double[] basis = basis(at);
            int used = isBright.test(at) ? count : baseTerms;
            for (int i = 0; i < used; i++) {
                load.data[i] += basis[i % baseTerms] * values[at];
                for (int j = 0; j < used; j++) {
                    normal.data[i * count + j] += basis[i % baseTerms] * basis[j % baseTerms];
                }
            }
        }
        DMatrixRMaj solution = new DMatrixRMaj(count, 1);
        CommonOps_DDRM.solve(normal, load, solution);
        fit = solution.data;
    }
}
