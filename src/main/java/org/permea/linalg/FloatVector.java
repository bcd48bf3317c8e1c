package org.permea.linalg;

import java.util.Arrays;

/** A vector of 32-bit numbers. */
final class FloatVector extends Reals {
    private final float[] values;

    private FloatVector(float[] values) {
        this.values = values;
    }

    static Reals of(float[] values) {
        return new FloatVector(values);
    }

    static float[] values(Reals vector) {
        return ((FloatVector) vector).values;
    }

    @Override
    public Precision precision() {
        return Precision.SINGLE;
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
        values[i] = (float) value;
    }

    @Override
    public void add(int i, double value) {
        values[i] += (float) value;
    }

    @Override
    public void combine(double alpha, double beta, Reals x, int from, int to) {
        float a = (float) alpha;
        float b = (float) beta;
        float[] y = values;
        float[] xs = values(x);
        for (int i = from; i < to; i++) {
            y[i] = a * y[i] + b * xs[i];
        }
    }

    @Override
    void combine(double alpha, double beta, Reals x, double gamma, Reals z, int from, int to) {
        float a = (float) alpha;
        float b = (float) beta;
        float c = (float) gamma;
        float[] y = values;
        float[] xs = values(x);
        float[] zs = values(z);
        for (int i = from; i < to; i++) {
            y[i] = a * y[i] + b * xs[i] + c * zs[i];
        }
    }

    @Override
    public void addProduct(double alpha, double beta, Reals w, Reals x, int from, int to) {
        float a = (float) alpha;
        float b = (float) beta;
        float[] y = values;
        float[] ws = values(w);
        float[] xs = values(x);
        for (int i = from; i < to; i++) {
            y[i] = a * y[i] + b * ws[i] * xs[i];
        }
    }

    @Override
    public void sumAndDifference(Reals x, int count) {
        float[] y = values;
        float[] xs = values(x);
        for (int i = 0; i < count; i++) {
            float own = y[i];
            float other = xs[i];
            y[i] = other + own;
            xs[i] = other - own;
        }
    }

    @Override
    void pairProduct(Reals z, double alpha, Reals w, double[] matrix, Reals p, Reals q, int count) {
        float kept = (float) alpha;
        float a = (float) matrix[0];
        float b = (float) matrix[1];
        float c = (float) matrix[2];
        float d = (float) matrix[3];
        float[] y = values;
        float[] zs = values(z);
        float[] ws = values(w);
        float[] ps = values(p);
        float[] qs = values(q);
        for (int i = 0; i < count; i++) {
            float first = ws[i] * ps[i];
            float second = ws[i] * qs[i];
            float other = kept * zs[i] + c * first + d * second;
            y[i] = kept * y[i] + a * first + b * second;
            zs[i] = other;
        }
    }

    @Override
    public double dot(Reals x, int from, int to) {
        float[] y = values;
        float[] xs = values(x);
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
        float[] y = values;
        float[] all = values(field);
        for (int i = 0; i < count; i++) {
            y[i] = all[indices[i]];
        }
    }

    @Override
    void addTo(Reals field, int[] indices, int count) {
        float[] y = values;
        float[] all = values(field);
        for (int i = 0; i < count; i++) {
            all[indices[i]] += y[i];
        }
    }

    @Override
    public void load(float[] source, int from, int to) {
        System.arraycopy(source, from, values, 0, to - from);
    }

    @Override
    public void fill(double value, int from, int to) {
        Arrays.fill(values, from, to, (float) value);
    }

    @Override
    Object array() {
        return values;
    }
}
