package org.permea.linalg;

import java.util.Arrays;
import org.permea.core.Workers;

/** Parallel arithmetic on block vectors, which have one array for each field of a system. */
public record Vectors(Workers workers) {
    public static double[][] zerosLike(double[][] shape) {
        double[][] zeros = new double[shape.length][];
        for (int field = 0; field < shape.length; field++) {
            zeros[field] = new double[shape[field].length];
        }
        return zeros;
    }

    public static double[][] copy(double[][] x) {
        return Arrays.stream(x).map(double[]::clone).toArray(double[][]::new);
    }

    /** The fields one after another. */
    public static double[] flatten(double[][] x) {
        return Arrays.stream(x).flatMapToDouble(Arrays::stream).toArray();
    }

    private double dot(double[] a, double[] b) {
        return workers.sum(a.length, (from, to) -> dot(a, b, from, to));
    }

    public double dot(double[][] a, double[][] b) {
        double sum = 0;
        for (int field = 0; field < a.length; field++) {
            sum += dot(a[field], b[field]);
        }
        return sum;
    }

    private static double dot(double[] a, double[] b, int from, int to) {
        // Two sums, because one alone waits for each addition in turn.
        double even = 0;
        double odd = 0;
        int i = from;
        for (; i + 1 < to; i += 2) {
            even += a[i] * b[i];
            odd += a[i + 1] * b[i + 1];
        }
        return even + odd + (i < to ? a[i] * b[i] : 0);
    }

    /** Sets y = αy + βx. */
    public void combine(double alpha, double[] y, double beta, double[] x) {
        workers.forRanges(y.length, (from, to) -> {
            for (int i = from; i < to; i++) {
                y[i] = alpha * y[i] + beta * x[i];
            }
        });
    }

    /** Sets y = αy + βx. */
    public void combine(double alpha, double[][] y, double beta, double[][] x) {
        for (int field = 0; field < y.length; field++) {
            combine(alpha, y[field], beta, x[field]);
        }
    }

    /** Sets y = αy + βx + γz. */
    void combine(double alpha, double[][] y, double beta, double[][] x, double gamma, double[][] z) {
        for (int field = 0; field < y.length; field++) {
            double[] first = y[field];
            double[] second = x[field];
            double[] third = z[field];
            workers.forRanges(first.length, (from, to) -> {
                for (int i = from; i < to; i++) {
                    first[i] = alpha * first[i] + beta * second[i] + gamma * third[i];
                }
            });
        }
    }
}
