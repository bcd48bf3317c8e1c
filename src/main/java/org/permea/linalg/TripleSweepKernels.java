package org.permea.linalg;

import static org.permea.linalg.Network.FAR;
import static org.permea.linalg.Network.NEAR;
import static org.permea.linalg.Network.PREVIOUS;

/**
 * The sweeps of {@link FloatSweepKernels} for three fields in one loop, which reads each row once. The operations
 * on each vector are the same, so the results are too.
 */
record TripleSweepKernels(FloatSweepKernels single) {
    void forward(float[] table, Reals[] b, Reals[] x, Reals[] coarse, int from, int to) {
        long[] rows = single.rows();
        int[] aggregateOf = single.aggregateOf();
        float[] inverse = single.inverse();
        float[] b0 = FloatVector.values(b[0]);
        float[] b1 = FloatVector.values(b[1]);
        float[] b2 = FloatVector.values(b[2]);
        float[] x0 = FloatVector.values(x[0]);
        float[] x1 = FloatVector.values(x[1]);
        float[] x2 = FloatVector.values(x[2]);
        float[] coarse0 = FloatVector.values(coarse[0]);
        float[] coarse1 = FloatVector.values(coarse[1]);
        float[] coarse2 = FloatVector.values(coarse[2]);
        float last0 = inverse[from] * b0[from];
        float last1 = inverse[from] * b1[from];
        float last2 = inverse[from] * b2[from];
        x0[from] = last0;
        x1[from] = last1;
        x2[from] = last2;
        for (int i = from + 1; i < to; i++) {
            long row = rows[i];
            // Most nodes of a microporous matrix have no viscous links.
            if (row == 0) {
                last0 = inverse[i] * b0[i];
                last1 = inverse[i] * b1[i];
                last2 = inverse[i] * b2[i];
                x0[i] = last0;
                x1[i] = last1;
                x2[i] = last2;
                continue;
            }
            int j = i - PackedRows.near(row);
            int k = i - PackedRows.far(row);
            float toLast = PackedRows.weight(table, row, PREVIOUS);
            float toJ = PackedRows.weight(table, row, NEAR);
            float toK = PackedRows.weight(table, row, FAR);
            float d = inverse[i];
            int aggregateJ = aggregateOf[j];
            int aggregateK = aggregateOf[k];
            int aggregateLast = aggregateOf[i - 1];
            last0 = d * (b0[i] + toJ * x0[j] + toK * x0[k]) + d * toLast * last0;
            x0[i] = last0;
            last1 = d * (b1[i] + toJ * x1[j] + toK * x1[k]) + d * toLast * last1;
            x1[i] = last1;
            last2 = d * (b2[i] + toJ * x2[j] + toK * x2[k]) + d * toLast * last2;
            x2[i] = last2;
            coarse0[aggregateLast] += toLast * last0;
            coarse1[aggregateLast] += toLast * last1;
            coarse2[aggregateLast] += toLast * last2;
            coarse0[aggregateJ] += toJ * last0;
            coarse1[aggregateJ] += toJ * last1;
            coarse2[aggregateJ] += toJ * last2;
            coarse0[aggregateK] += toK * last0;
            coarse1[aggregateK] += toK * last1;
            coarse2[aggregateK] += toK * last2;
        }
    }

    void backward(float[] table, Reals[] x, Reals[] coarse, int from, int to) {
        long[] rows = single.rows();
        int[] aggregateOf = single.aggregateOf();
        float[] inverse = single.inverse();
        float[] x0 = FloatVector.values(x[0]);
        float[] x1 = FloatVector.values(x[1]);
        float[] x2 = FloatVector.values(x[2]);
        float[] coarse0 = FloatVector.values(coarse[0]);
        float[] coarse1 = FloatVector.values(coarse[1]);
        float[] coarse2 = FloatVector.values(coarse[2]);
        float next0 = 0;
        float next1 = 0;
        float next2 = 0;
        float toNext = 0;
        for (int i = to - 1; i > from; i--) {
            long row = rows[i];
            if (row == 0 && toNext == 0) {
                continue;
            }
            int j = i - PackedRows.near(row);
            int k = i - PackedRows.far(row);
            float toLast = PackedRows.weight(table, row, PREVIOUS);
            float toJ = PackedRows.weight(table, row, NEAR);
            float toK = PackedRows.weight(table, row, FAR);
            float d = inverse[i];
            int aggregateJ = aggregateOf[j];
            int aggregateK = aggregateOf[k];
            int aggregateLast = aggregateOf[i - 1];
            float intoJ = inverse[j] * toJ;
            float intoK = inverse[k] * toK;
            float corrected0 = toLast * coarse0[aggregateLast] + toJ * coarse0[aggregateJ] + toK * coarse0[aggregateK];
            float corrected1 = toLast * coarse1[aggregateLast] + toJ * coarse1[aggregateJ] + toK * coarse1[aggregateK];
            float corrected2 = toLast * coarse2[aggregateLast] + toJ * coarse2[aggregateJ] + toK * coarse2[aggregateK];
            next0 = x0[i] + d * corrected0 + d * toNext * next0;
            x0[j] += intoJ * next0;
            x0[k] += intoK * next0;
            x0[i] = next0;
            next1 = x1[i] + d * corrected1 + d * toNext * next1;
            x1[j] += intoJ * next1;
            x1[k] += intoK * next1;
            x1[i] = next1;
            next2 = x2[i] + d * corrected2 + d * toNext * next2;
            x2[j] += intoJ * next2;
            x2[k] += intoK * next2;
            x2[i] = next2;
            toNext = toLast;
        }
        x0[from] += inverse[from] * toNext * next0;
        x1[from] += inverse[from] * toNext * next1;
        x2[from] += inverse[from] * toNext * next2;
    }
}
