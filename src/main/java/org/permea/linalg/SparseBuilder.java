package org.permea.linalg;

import java.util.Arrays;

/** Builds a sparse matrix row by row, adding up the entries of a column. */
final class SparseBuilder {
    private final int[] start;
    private final RowBuffer entries;
    /** One more than where each column's latest entry is. It is in the open row if that is past the row's start. */
    private final int[] latest;

    private int row;

    SparseBuilder(int height, int width) {
        start = new int[height + 1];
        entries = new RowBuffer(4 * height);
        latest = new int[width];
    }

    /** The product of some rows of {@code left} with {@code right}. */
    static SparseMatrix product(Rows left, int from, int to, SparseMatrix right, int width) {
        SparseBuilder product = new SparseBuilder(to - from, width);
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
                start, Arrays.copyOf(entries.columns, entries.size), Arrays.copyOf(entries.values, entries.size));
    }
}
