package org.permea.linalg;

import java.util.Arrays;
import java.util.List;
import org.permea.core.Workers;

/** Builds a sparse matrix row by row, adding up the entries of a column. */
final class SparseBuilder {
    private static final int FEWEST_ROWS_PER_TASK = 8192;
    /** Each task holds tables as long as a row, so their number is bounded. */
    private static final int MOST_TASKS = 64;

    private final int[] start;
    private final RowBuffer entries;
    /** One more than where each column's latest entry is. It is in the open row if that is past the row's start. */
    private final int[] latest;

    private int row;

    /** What a range of rows gives. */
    interface Part {
        SparseMatrix of(int from, int to);
    }

    SparseBuilder(int height, int width) {
        start = new int[height + 1];
        entries = new RowBuffer(4 * height);
        latest = new int[width];
    }

    /** A matrix whose ranges of rows are built side by side. */
    static SparseMatrix byRanges(int height, Workers workers, Part part) {
        return SparseMatrix.stack(parts(height, workers, part));
    }

    static List<SparseMatrix> parts(int height, Workers workers, Part part) {
        int length = Math.max(FEWEST_ROWS_PER_TASK, Workers.pieces(height, MOST_TASKS));
        int count = Math.max(1, Workers.pieces(height, length));
        return workers.map(count, k -> part.of(k * length, Math.min(height, (k + 1) * length)));
    }

    /** The product of some rows of {@code left} with {@code right}. */
    static SparseMatrix product(Rows left, int from, int to, SparseMatrix right) {
        SparseBuilder product = new SparseBuilder(to - from, right.width());
        RowBuffer factors = new RowBuffer(64);
        for (int i = from; i < to; i++) {
            factors.load(left, i);
            product.addRows(factors, right);
            product.endRow();
        }
        return product.build();
    }

    private void addRows(RowBuffer factors, SparseMatrix matrix) {
        for (int k = 0; k < factors.size; k++) {
            addRow(factors.values[k], matrix, factors.columns[k]);
        }
    }

    void addRow(double factor, SparseMatrix matrix, int i) {
        for (int k = matrix.start()[i]; k < matrix.start()[i + 1]; k++) {
            add(matrix.columns()[k], factor * matrix.values()[k]);
        }
    }

    void add(int column, double value) {
        int at = latest[column];
        if (at > start[row]) {
            entries.values[at - 1] += value;
        } else {
            entries.add(column, value);
            latest[column] = entries.size;
        }
    }

    void endRow() {
        start[++row] = entries.size;
    }

    SparseMatrix build() {
        return new SparseMatrix(
                latest.length,
                start,
                Arrays.copyOf(entries.columns, entries.size),
                Arrays.copyOf(entries.values, entries.size));
    }
}
