package org.permea.linalg;

import java.util.Arrays;
import java.util.List;
import org.permea.core.Workers;

/** Builds a matrix in compressed sparse row (CSR) form row by row, adding up the entries of a column. */
final class CsrBuilder {
    private static final int MIN_ROWS_PER_TASK = 8192;
    /** Each task holds tables as long as a row, so their number is bounded. */
    private static final int MAX_TASKS = 64;

    private final int[] start;
    private int[] columns;
    private double[] values;
    /** The row being built, as a dense accumulator. */
    private final double[] sums;
    /** For each column, one more than the latest row that has it. */
    private final int[] latest;

    private int row;
    private int size;

    /** Builds the rows {@code from} up to {@code to}. */
    interface Part {
        SparseMatrix of(int from, int to);
    }

    CsrBuilder(int height, int width) {
        start = new int[height + 1];
        columns = new int[4 * height + 1];
        values = new double[columns.length];
        sums = new double[width];
        latest = new int[width];
    }

    /** A matrix whose ranges of rows are built side by side. */
    static SparseMatrix byRanges(int height, Workers workers, Part part) {
        return SparseMatrix.stack(parts(height, workers, part));
    }

    static List<SparseMatrix> parts(int height, Workers workers, Part part) {
        int length = Math.max(MIN_ROWS_PER_TASK, Workers.pieces(height, MAX_TASKS));
        int count = Math.max(1, Workers.pieces(height, length));
        return workers.map(count, k -> part.of(k * length, Math.min(height, (k + 1) * length)));
    }

    /** The product of some rows of {@code left} with {@code right}. */
    static SparseMatrix product(SparseMatrix left, int from, int to, SparseMatrix right) {
        CsrBuilder product = new CsrBuilder(to - from, right.width());

        for (int i = from; i < to; i++) {
            product.addRows(left, i, right);
            product.endRow();
        }
        return product.build();
    }

    private void addRows(SparseMatrix factors, int i, SparseMatrix matrix) {
        for (int k = factors.start()[i]; k < factors.start()[i + 1]; k++) {
            addRow(factors.values()[k], matrix, factors.columns()[k]);
        }
    }

    /** Whether a column is new is unpredictable, so the loop has no branch for it. */
    void addRow(double factor, SparseMatrix matrix, int i) {
        int from = matrix.start()[i];
        int to = matrix.start()[i + 1];
        ensureCapacity(to - from);
        int[] theirColumns = matrix.columns();
        double[] theirValues = matrix.values();
        int[] own = columns;
        int count = size;
        int mark = row + 1;
        for (int k = from; k < to; k++) {
            int column = theirColumns[k];
            own[count] = column;
            count += latest[column] - mark >>> 31;
            latest[column] = mark;
            sums[column] += factor * theirValues[k];
        }
        size = count;
    }

    void add(int column, double value) {
        ensureCapacity(1);
        columns[size] = column;
        size += latest[column] - (row + 1) >>> 31;
        latest[column] = row + 1;
        sums[column] += value;
    }

    private void ensureCapacity(int more) {
        if (size + more > columns.length) {
            columns = Arrays.copyOf(columns, Math.addExact(size + more, size));
            values = Arrays.copyOf(values, columns.length);
        }
    }

    void endRow() {
        for (int k = start[row]; k < size; k++) {
            values[k] = sums[columns[k]];
            sums[columns[k]] = 0;
        }
        start[++row] = size;
    }

    SparseMatrix build() {
        return new SparseMatrix(latest.length, start, Arrays.copyOf(columns, size), Arrays.copyOf(values, size));
    }
}
