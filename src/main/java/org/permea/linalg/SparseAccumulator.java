package org.permea.linalg;

import java.util.Arrays;

/** Sparse assembly: sums element matrices into a sparse matrix whose pattern is not known beforehand. */
public final class SparseAccumulator {
    private static final int INITIAL_CAPACITY = 16;

    private final int width;
    private final int[] lengths;
    /** Each row's columns, in rising order. */
    private final int[][] columns;

    private final double[][] values;

    public SparseAccumulator(int height, int width) {
        this.width = width;
        lengths = new int[height];
        columns = new int[height][];
        values = new double[height][];
    }

    /** Adds a block that is stored row by row. An entry of exactly 0 is not stored. */
    public void add(int[] blockRows, int[] blockColumns, double[] block) {
        int at = 0;
        for (int row : blockRows) {
            if (columns[row] == null) {
                columns[row] = new int[INITIAL_CAPACITY];
                values[row] = new double[INITIAL_CAPACITY];
            }
            for (int column : blockColumns) {
                double value = block[at++];
                if (value != 0) {
                    int place = place(row, column);
                    values[row][place] += value;
                }
            }
        }
    }

    private int place(int row, int column) {
        int[] known = columns[row];
        int length = lengths[row];
        // A search with no branch to mispredict.
        int at = 0;
        for (int span = length; span > 1; span -= span >> 1) {
            int middle = at + (span >> 1);
            at += (span >> 1) & ((known[middle] - column - 1) >> 31);
        }
        if (length > 0 && known[at] == column) {
            return at;
        }
        return insert(row, column, length > 0 && known[at] < column ? at + 1 : at);
    }

    private int insert(int row, int column, int at) {
        int length = lengths[row]++;
        if (length == columns[row].length) {
            columns[row] = Arrays.copyOf(columns[row], length + length / 2);
            values[row] = Arrays.copyOf(values[row], length + length / 2);
        }
        System.arraycopy(columns[row], at, columns[row], at + 1, length - at);
        System.arraycopy(values[row], at, values[row], at + 1, length - at);
        columns[row][at] = column;
        values[row][at] = 0;
        return at;
    }

    /** The sum. The rows are freed as they are copied, so this can be called once. */
    public SparseMatrix build() {
        int[] start = new int[lengths.length + 1];
        for (int i = 0; i < lengths.length; i++) {
            start[i + 1] = Math.addExact(start[i], lengths[i]);
        }
        int entries = start[lengths.length];
        SparseMatrix matrix = new SparseMatrix(width, start, new int[entries], new double[entries]);
        for (int i = 0; i < lengths.length; i++) {
            if (lengths[i] > 0) {
                System.arraycopy(columns[i], 0, matrix.columns(), start[i], lengths[i]);
                System.arraycopy(values[i], 0, matrix.values(), start[i], lengths[i]);
                columns[i] = null;
                values[i] = null;
            }
        }
        return matrix;
    }
}
