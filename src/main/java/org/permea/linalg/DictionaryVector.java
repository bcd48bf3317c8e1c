package org.permea.linalg;

import org.permea.core.Internal;
import org.permea.core.Workers;

/**
 * A read-only vector of coefficients. Where they have few distinct values, as in Stokes flow, each takes one byte: a
 * code in the table of its chunk.
 */
@Internal
public final class DictionaryVector {
    private static final int CHUNK_BITS = 14;
    private static final int CHUNK = 1 << CHUNK_BITS;
    private static final int CODES = 256;

    private final int length;
    /** Null if the values are coded. */
    private final float[] plain;

    private final byte[] codes;
    private final float[][] tables;

    private DictionaryVector(int length, float[] plain, byte[] codes, float[][] tables) {
        this.length = length;
        this.plain = plain;
        this.codes = codes;
        this.tables = tables;
    }

    /** Keeps the array, for values that are known to be too many to code. */
    public static DictionaryVector plain(float[] values) {
        return new DictionaryVector(values.length, values, null, null);
    }

    /** The array is kept if its values are too many to code. */
    public static DictionaryVector of(float[] values, Workers workers) {
        byte[] codes = new byte[values.length];
        float[][] tables = new float[Workers.pieces(values.length, CHUNK)][];
        workers.forRanges(values.length, CHUNK, (from, to) -> tables[from / CHUNK] = encode(values, codes, from, to));
        for (float[] table : tables) {
            if (table == null) {
                return plain(values);
            }
        }
        return new DictionaryVector(values.length, null, codes, tables);
    }

    /**
     * The same after rounding up, by at most 3 %, which leaves fewer distinct values. The vector may be overwritten.
     */
    public static DictionaryVector rounded(Reals vector, Workers workers) {
        float[] values =
                vector.precision() == Precision.SINGLE ? FloatVector.values(vector) : new float[vector.length()];
        workers.forRanges(values.length, (from, to) -> {
            for (int i = from; i < to; i++) {
                values[i] = FloatDictionary.roundUp((float) vector.get(i), 5);
            }
        });
        return of(values, workers);
    }

    /** Returns the table, or null if the codes do not suffice. */
    private static float[] encode(float[] values, byte[] codes, int from, int to) {
        FloatDictionary dictionary = new FloatDictionary(CODES);
        for (int i = from; i < to; i++) {
            int code = dictionary.codeOf(values[i]);
            if (code == FloatDictionary.FULL) {
                return null;
            }
            codes[i] = (byte) code;
        }
        return dictionary.table();
    }

    public int length() {
        return length;
    }

    public float get(int i) {
        return plain != null ? plain[i] : tables[i >> CHUNK_BITS][codes[i] & CODES - 1];
    }

    /** Sets the first entries of a vector to a range of this one. */
    public void copyTo(Reals target, int from, int to) {
        if (plain != null) {
            target.load(plain, from, to);
        } else if (target.precision() == Precision.SINGLE) {
            for (int start = from; start < to; start = endOfChunk(start, to)) {
                decode(FloatVector.values(target), -from, start, endOfChunk(start, to));
            }
        } else {
            for (int i = from; i < to; i++) {
                target.set(i - from, get(i));
            }
        }
    }

    private static int endOfChunk(int start, int to) {
        return Math.min(to - 1, start | CHUNK - 1) + 1;
    }

    private void decode(float[] target, int shift, int from, int to) {
        float[] table = tables[from >> CHUNK_BITS];
        for (int i = from; i < to; i++) {
            target[i + shift] = table[codes[i] & table.length - 1];
        }
    }

    /** Sets y = αy + βwx, entry by entry, where w is this vector. */
    public void addProduct(double alpha, Reals y, double beta, Reals x, int from, int to) {
        if (y.precision() == Precision.DOUBLE) {
            for (int i = from; i < to; i++) {
                y.set(i, alpha * y.get(i) + beta * get(i) * x.get(i));
            }
        } else if (plain != null) {
            y.addProduct(alpha, beta, FloatVector.of(plain), x, from, to);
        } else {
            for (int start = from; start < to; start = endOfChunk(start, to)) {
                int end = endOfChunk(start, to);
                addProduct((float) alpha, FloatVector.values(y), (float) beta, FloatVector.values(x), start, end);
            }
        }
    }

    private void addProduct(float alpha, float[] y, float beta, float[] x, int from, int to) {
        float[] table = tables[from >> CHUNK_BITS];
        for (int i = from; i < to; i++) {
            y[i] = alpha * y[i] + beta * table[codes[i] & table.length - 1] * x[i];
        }
    }
}
