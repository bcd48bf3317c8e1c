package org.permea.linalg;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixSparseCSC;
import org.permea.core.Workers;

/**
 * A matrix in compressed sparse row (CSR) form: row i has the entries from {@code start[i]} up to {@code start[i + 1]}.
 */
public record SparseMatrix(int width, int[] start, int[] columns, double[] values) {
    private static final int ROWS_PER_TASK = 4096;

    public static SparseMatrix zero(int height, int width) {
        return new SparseMatrix(width, new int[height + 1], new int[0], new double[0]);
    }

    public static SparseMatrix diagonal(double[] entries) {
        int size = entries.length;
        return new SparseMatrix(
                size,
                IntStream.rangeClosed(0, size).toArray(),
                IntStream.range(0, size).toArray(),
                entries);
    }

    public int height() {
        return start.length - 1;
    }

    public double[] diagonal() {
        double[] diagonal = new double[height()];
        for (int i = 0; i < diagonal.length; i++) {
            for (int k = start[i]; k < start[i + 1]; k++) {
                diagonal[i] += columns[k] == i ? values[k] : 0;
            }
        }
        return diagonal;
    }

    /** Adds factor · Ax to y. */
    public void addProduct(double factor, double[] x, double[] y, Workers workers) {
        if (columns.length > 0) {
            workers.forRanges(height(), ROWS_PER_TASK, (from, to) -> addProduct(factor, x, y, y, from, to));
        }
    }

    public SparseMatrix times(SparseMatrix right, Workers workers) {
        return CsrBuilder.byRanges(height(), workers, (from, to) -> CsrBuilder.product(this, from, to, right));
    }

    /** This matrix plus a multiple of another. */
    public SparseMatrix plus(double factor, SparseMatrix other) {
        CsrBuilder sum = new CsrBuilder(height(), width);
        for (int i = 0; i < height(); i++) {
            sum.addRow(1, this, i);
            sum.addRow(factor, other, i);
            sum.endRow();
        }
        return sum.build();
    }

    /** (A + Aᵀ)/2, with nothing in the rows and columns that are left out. */
    public SparseMatrix symmetricPart(IntPredicate leftOut) {
        List<SparseMatrix> halves = List.of(this, transpose());
        CsrBuilder sum = new CsrBuilder(height(), width);
        for (int i = 0; i < height(); i++) {
            for (SparseMatrix half : leftOut.test(i) ? List.<SparseMatrix>of() : halves) {
                for (int k = half.start[i]; k < half.start[i + 1]; k++) {
                    if (!leftOut.test(half.columns[k])) {
                        sum.add(half.columns[k], half.values[k] / 2);
                    }
                }
            }
            sum.endRow();
        }
        return sum.build();
    }

    public SparseMatrix transpose() {
        return transpose(0, height());
    }

    /** The transpose as EJML holds it, since its columns are these rows. The arrays are shared. */
    DMatrixSparseCSC transposeForEjml() {
        DMatrixSparseCSC matrix = new DMatrixSparseCSC(width, height(), 0);
        matrix.col_idx = start;
        matrix.nz_rows = columns;
        matrix.nz_values = values;
        matrix.nz_length = values.length;
        matrix.indicesSorted = false;
        return matrix;
    }

    /** The matrices one below the other. */
    static SparseMatrix stack(List<SparseMatrix> parts) {
        int height = 0;
        int entries = 0;
        for (SparseMatrix part : parts) {
            height += part.height();
            entries = Math.addExact(entries, part.columns.length);
        }
        SparseMatrix whole =
                new SparseMatrix(parts.get(0).width, new int[height + 1], new int[entries], new double[entries]);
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
    SparseMatrix transpose(int from, int to) {
        int[] first = new int[width + 1];
        for (int k = start[from]; k < start[to]; k++) {
            first[columns[k] + 1]++;
        }
        for (int j = 0; j < width; j++) {
            first[j + 1] += first[j];
        }
        SparseMatrix result = new SparseMatrix(to - from, first, new int[first[width]], new double[first[width]]);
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

    /** Sets r = b − Ax. */
    void residual(double[] b, double[] x, double[] r, Workers workers) {
        workers.forRanges(height(), ROWS_PER_TASK, (from, to) -> addProduct(-1, x, b, r, from, to));
    }

    private void addProduct(double factor, double[] x, double[] b, double[] r, int from, int to) {
        for (int i = from; i < to; i++) {
            double sum = 0;
            for (int k = start[i]; k < start[i + 1]; k++) {
                sum += values[k] * x[columns[k]];
            }
            r[i] = b[i] + factor * sum;
        }
    }
}
