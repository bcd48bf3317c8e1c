package org.permea.linalg;

/** The floating-point precision of a vector. */
public enum Precision {
    SINGLE(Float.BYTES, 1e-7),
    DOUBLE(Double.BYTES, 1e-16);

    private final int bytes;
    private final double rounding;

    Precision(int bytes, double rounding) {
        this.bytes = bytes;
        this.rounding = rounding;
    }

    public int bytes() {
        return bytes;
    }

    /** The unit roundoff: the relative error of one operation. */
    public double rounding() {
        return rounding;
    }

    public Reals zeros(int length) {
        return this == SINGLE ? FloatVector.of(new float[length]) : DoubleVector.of(new double[length]);
    }

    /** A vector with these values, which may share their array. */
    public Reals of(float[] values) {
        if (this == SINGLE) {
            return FloatVector.of(values);
        }
        Reals wide = zeros(values.length);
        wide.load(values, 0, values.length);
        return wide;
    }
}
