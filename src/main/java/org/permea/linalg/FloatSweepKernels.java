package org.permea.linalg;

import static org.permea.linalg.Network.FAR;
import static org.permea.linalg.Network.NEAR;
import static org.permea.linalg.Network.PREVIOUS;

/** The kernels in single precision. */
record FloatSweepKernels(long[] rows, int[] aggregateOf, float[] inverse) implements SweepKernels {
    @Override
    public void forward(float[] table, Reals rightHandSide, Reals solution, Reals below, int from, int to) {
        float[] b = FloatVector.values(rightHandSide);
        float[] x = FloatVector.values(solution);
        float[] coarse = FloatVector.values(below);
        float last = 0;
        int lastAggregate = aggregateOf[from];
        for (int i = from; i < to; i++) {
            long row = rows[i];
            int j = i - PackedRows.near(row);
            int k = i - PackedRows.far(row);
            float toLast = PackedRows.weight(table, row, PREVIOUS);
            float toJ = PackedRows.weight(table, row, NEAR);
            float toK = PackedRows.weight(table, row, FAR);
            float d = inverse[i];
            // The previous node's value is the only loop-carried dependency, so it enters last.
            last = d * (b[i] + toJ * x[j] + toK * x[k]) + d * toLast * last;
            x[i] = last;
            coarse[lastAggregate] += toLast * last;
            coarse[aggregateOf[j]] += toJ * last;
            coarse[aggregateOf[k]] += toK * last;
            lastAggregate = aggregateOf[i];
        }
    }

    @Override
    public void backward(float[] table, Reals solution, Reals below, int from, int to) {
        float[] x = FloatVector.values(solution);
        float[] coarse = FloatVector.values(below);
        float next = 0;
        float toNext = 0;
        for (int i = to - 1; i > from; i--) {
            long row = rows[i];
            int j = i - PackedRows.near(row);
            int k = i - PackedRows.far(row);
            float toLast = PackedRows.weight(table, row, PREVIOUS);
            float toJ = PackedRows.weight(table, row, NEAR);
            float toK = PackedRows.weight(table, row, FAR);
            float d = inverse[i];
            float corrected =
                    toLast * coarse[aggregateOf[i - 1]] + toJ * coarse[aggregateOf[j]] + toK * coarse[aggregateOf[k]];
            next = x[i] + d * corrected + d * toNext * next;
            x[j] += inverse[j] * toJ * next;
            x[k] += inverse[k] * toK * next;
            x[i] = next;
            toNext = toLast;
        }
        x[from] += inverse[from] * toNext * next;
    }

    @Override
    public void residual(float[] table, Reals rightHandSide, Reals solution, int from, int to) {
        float[] b = FloatVector.values(rightHandSide);
        float[] x = FloatVector.values(solution);
        float fromNext = 0;
        for (int i = to - 1; i > from; i--) {
            long row = rows[i];
            int j = i - PackedRows.near(row);
            int k = i - PackedRows.far(row);
            float own = x[i];
            float toLast = PackedRows.weight(table, row, PREVIOUS) * (own - x[i - 1]);
            float toJ = PackedRows.weight(table, row, NEAR) * (own - x[j]);
            float toK = PackedRows.weight(table, row, FAR) * (own - x[k]);
            b[j] += toJ;
            b[k] += toK;
            b[i] += fromNext - toLast - toJ - toK;
            fromNext = toLast;
        }
        b[from] += fromNext;
    }
}
