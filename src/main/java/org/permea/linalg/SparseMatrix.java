package org.permea.linalg;

import java.util.Arrays;
import java.util.List;
import org.permea.core.Workers;

/** A matrix in compressed rows: row i has the entries from {@code start[i]} up to {@code start[i + 1]}. */
record SparseMatrix(int[] start, int[] columns, double[] values) implements Rows {
    private static final int ROWS_PER_TASK = 4096;

    int height() {
        return start.length - 1;
    }

    @Override
    public void read(int row, RowBuffer out) {
        for (int k = start[row]; k < start[row + 1]; k++) {
            out.add(columns[k], values[k]);
        }
    }

    /** The matrices one below the other. */
    static SparseMatrix stack(List<SparseMatrix> parts) {
        int height = 0;
        int entries = 0;
        for (SparseMatrix part : parts) {
            height += part.height();
            entries = Math.addExact(entries, part.columns.length);
        }
        SparseMatrix whole = new SparseMatrix(new int[height + 1], new int[entries], new double[entries]);
        int row = 0;
        for (SparseMatrix part : parts) {
            int offset = whole.start[row];
            System.arraycopy(part.columns, 0, whole.columns, offset, part.columns.length);
            System.arraycopy(part.values, 0, whole.values, offset, part.values.length);
            for (int i = 1; i <= part.height(); i++) {
                whole.start[++row] = offset + part.start[i];
            }
        }
        return whole;
    }

    /** The transpose of the rows {@code from} up to {@code to}, which are numbered anew from 0. */
    SparseMatrix transpose(int from, int to, int width) {
        int[] first = new int[width + 1];
        for (int k = start[from]; k < start[to]; k++) {
            first[columns[k] + 1]++;
        }
        for (int j = 0; j < width; j++) {
            first[j + 1] += first[j];
        }
        SparseMatrix result = new SparseMatrix(first, new int[first[width]], new double[first[width]]);
        int[] next = Arrays.copyOf(first, width);
        for (int i = from; i < to; i++) {
            for (int k = start[i]; k < start[i + 1]; k++) {
                int at = next[columns[k]]++;
                result.columns[at] = i - from;
                result.values[at] = values[k];
            }
        }
        return result;
    }

    /** This square matrix as an operator. */
    SymmetricOperator asOperator(Workers workers) {
        return new SymmetricOperator() {
            @Override
            public int size() {
                return height();
            }

            @Override
            public void residual(double[] b, double[] x, double[] r) {
                workers.forRanges(height(), ROWS_PER_TASK, (from, to) -> subtractProduct(b, x, r, from, to));
            }

            @Override
            public Rows rows() {
                return SparseMatrix.this;
            }
        };
    }

    private void subtractProduct(double[] b, double[] x, double[] r, int from, int to) {
        for (int i = from; i < to; i++) {
            double sum = b[i];
            for (int k = start[i]; k < start[i + 1]; k++) {
                sum -= values[k] * x[columns[k]];
            }
            r[i] = sum;
        }
    }
}
