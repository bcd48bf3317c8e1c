package org.permea.linalg;

/**
 * The loops of {@link GaussSeidel} over the rows of one chunk. They are written out for each precision: written once
 * over {@link Reals}, they made a solve twice as slow in a process that had used both.
 */
interface Sweeps {
    /** Takes D⁻¹. */
    static Sweeps of(NetworkLevel level, Reals inverse) {
        Network rows = level.network();
        return inverse.precision() == Precision.SINGLE
                ? new FloatSweeps(rows.back, rows.weights, level.owner(), Floats.values(inverse))
                : new DoubleSweeps(rows.back, rows.weights, level.owner(), Doubles.values(inverse));
    }

    void down(Reals b, Reals x, Reals coarse, int from, int to);

    void up(Reals x, Reals coarse, int from, int to);

    void residual(Reals b, Reals x, int from, int to);
}
