package org.permea.linalg;

/** How many bits the entries of a vector have. */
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

    /** The relative error of one operation. */
    public double rounding() {
        return rounding;
    }

    public Reals zeros(int length) {
        return this == SINGLE ? Floats.of(new float[length]) : Doubles.of(new double[length]);
    }

    /** A vector with these values, which may share their array. */
    public Reals of(float[] values) {
        if (this == SINGLE) {
            return Floats.of(values);
        }
        Reals wide = zeros(values.length);
        wide.load(values, 0, values.length);
        return wide;
    }
}
