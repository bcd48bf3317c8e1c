package org.permea.linalg;

/** A matrix that is read one row at a time, and so need not be stored. Threads may read at the same time. */
public interface Rows {
    /** Adds the entries of a row to {@code out}. A column may come more than once: its entries add up. */
    void read(int row, RowBuffer out);
}
