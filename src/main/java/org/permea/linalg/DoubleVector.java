package org.permea.linalg;

import java.util.Arrays;

/** A vector of 64-bit numbers. */
final class DoubleVector extends Reals {
    private final double[] values;

    private DoubleVector(double[] values) {
        this.values = values;
    }

    static Reals of(double[] values) {
        return new DoubleVector(values);
    }

    static double[] values(Reals vector) {
        return ((DoubleVector) vector).values;
    }

    @Override
    public Precision precision() {
        return Precision.DOUBLE;
    }

    @Override
    public int length() {
        return values.length;
    }

    @Override
    public double get(int i) {
        return values[i];
    }

    @Override
    public void set(int i, double value) {
        values[i] = value;
    }

    @Override
    public void add(int i, double value) {
        values[i] += value;
    }

    @Override
    public void combine(double alpha, double beta, Reals x, int from, int to) {
        double[] y = values;
        double[] xs = values(x);
        for (int i = from; i < to; i++) {
            y[i] = alpha * y[i] + beta * xs[i];
        }
    }

    @Override
    void combine(double alpha, double beta, Reals x, double gamma, Reals z, int from, int to) {
        double[] y = values;
        double[] xs = values(x);
        double[] zs = values(z);
        for (int i = from; i < to; i++) {
            y[i] = alpha * y[i] + beta * xs[i] + gamma * zs[i];
        }
    }

    @Override
    public void addProduct(double alpha, double beta, Reals w, Reals x, int from, int to) {
        double[] y = values;
        double[] ws = values(w);
        double[] xs = values(x);
        for (int i = from; i < to; i++) {
            y[i] = alpha * y[i] + beta * ws[i] * xs[i];
        }
    }

    @Override
    public void sumAndDifference(Reals x, int count) {
        double[] y = values;
        double[] xs = values(x);
        for (int i = 0; i < count; i++) {
            double own = y[i];
            double other = xs[i];
            y[i] = other + own;
            xs[i] = other - own;
        }
    }

    @Override
    void pairProduct(Reals z, double alpha, Reals w, double[] matrix, Reals p, Reals q, int count) {
        double kept = alpha;
        double a = matrix[0];
        double b = matrix[1];
        double c = matrix[2];
        double d = matrix[3];
        double[] y = values;
        double[] zs = values(z);
        double[] ws = values(w);
        double[] ps = values(p);
        double[] qs = values(q);
        for (int i = 0; i < count; i++) {
            double first = ws[i] * ps[i];
            double second = ws[i] * qs[i];
            double other = kept * zs[i] + c * first + d * second;
            y[i] = kept * y[i] + a * first + b * second;
            zs[i] = other;
        }
    }

    @Override
    public double dot(Reals x, int from, int to) {
        double[] y = values;
        double[] xs = values(x);
        double sum = 0;
        int i = from;
        // Four terms at a time, because a sum waits for each addition in turn.
        for (; i < to - 3; i += 4) {
            sum += y[i] * xs[i] + y[i + 1] * xs[i + 1] + (y[i + 2] * xs[i + 2] + y[i + 3] * xs[i + 3]);
        }
        for (; i < to; i++) {
            sum += y[i] * xs[i];
        }
        return sum;
    }

    @Override
    void read(Reals field, int[] indices, int count) {
        double[] y = values;
        double[] all = values(field);
        for (int i = 0; i < count; i++) {
            y[i] = all[indices[i]];
        }
    }

    @Override
    void addTo(Reals field, int[] indices, int count) {
        double[] y = values;
        double[] all = values(field);
        for (int i = 0; i < count; i++) {
            all[indices[i]] += y[i];
        }
    }

    @Override
    public void load(float[] source, int from, int to) {
        for (int i = from; i < to; i++) {
            values[i - from] = source[i];
        }
    }

    @Override
    public void fill(double value, int from, int to) {
        Arrays.fill(values, from, to, value);
    }

    @Override
    Object array() {
        return values;
    }
}
