package org.permea.linalg;

import java.util.Arrays;

/** A growing list of matrix entries. */
public final class RowBuffer {
    int[] columns;
    double[] values;
    int size;

    RowBuffer(int capacity) {
        columns = new int[capacity];
        values = new double[capacity];
    }

    public void add(int column, double value) {
        if (size == columns.length) {
            columns = Arrays.copyOf(columns, 2 * size + 1);
            values = Arrays.copyOf(values, 2 * size + 1);
        }
        columns[size] = column;
        values[size++] = value;
    }

    double sum() {
        double sum = 0;
        for (int k = 0; k < size; k++) {
            sum += values[k];
        }
        return sum;
    }

    /** One over the sum of the entries' sizes, and 0 if there is none. */
    float inverseAbsoluteSum() {
        double sum = 0;
        for (int k = 0; k < size; k++) {
            sum += Math.abs(values[k]);
        }
        return sum == 0 ? 0 : (float) (1 / sum);
    }

    /** Replaces the contents with one row of a matrix. */
    void load(Rows matrix, int row) {
        size = 0;
        matrix.read(row, this);
    }
}
