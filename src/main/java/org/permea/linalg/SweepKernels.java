package org.permea.linalg;

/**
 * The loops of {@link GaussSeidel} over the rows of one subdomain, whose first row is empty, with its table of weights.
 * They are written out for each precision: written once over {@link Reals}, they made a solve twice as slow in a
 * process that had used both.
 */
interface SweepKernels {
    /** @param inverse D⁻¹, which also chooses the precision */
    static SweepKernels of(NetworkLevel level, Reals inverse) {
        long[] rows = level.rows().rows();
        return inverse.precision() == Precision.SINGLE
                ? new FloatSweepKernels(rows, level.aggregateOf(), FloatVector.values(inverse))
                : new DoubleSweepKernels(rows, level.aggregateOf(), DoubleVector.values(inverse));
    }

    void forward(float[] table, Reals b, Reals x, Reals coarse, int from, int to);

    void backward(float[] table, Reals x, Reals coarse, int from, int to);

    void residual(float[] table, Reals b, Reals x, int from, int to);
}
