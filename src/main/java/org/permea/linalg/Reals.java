package org.permea.linalg;

import org.permea.core.Internal;

/**
 * A dense vector of either {@link Precision}, so that a solver is written once for both. The vectors in one operation
 * must have the same.
 *
 * <p>Java 17 gives a loop vector instructions only if it is short, and uses one index and one type for all of its
 * arrays. The operations on ranges are such loops.
 */
public abstract sealed class Reals permits FloatVector, DoubleVector {
    Reals() {}

    public abstract Precision precision();

    public abstract int length();

    public abstract double get(int i);

    public abstract void set(int i, double value);

    public abstract void add(int i, double value);

    /** Sets y = αy + βx, where y is this vector. */
    public abstract void combine(double alpha, double beta, Reals x, int from, int to);

    /** Sets y = αy + βx + γz. */
    abstract void combine(double alpha, double beta, Reals x, double gamma, Reals z, int from, int to);

    /** Sets y = αy + βwx, entry by entry. */
    public abstract void addProduct(double alpha, double beta, Reals w, Reals x, int from, int to);

    /** Replaces the first entries of y and x by y + x and x − y. */
    public abstract void sumAndDifference(Reals x, int count);

    /**
     * Multiplies the first entries of two vectors, as pairs, by a 2 × 2 matrix and a weight: (y, z) = α(y, z) + wA(p,
     * q), where y is this vector. The pairs may be the same.
     *
     * @param matrix A, row by row
     */
    @Internal
    public final void addPairProduct(Reals z, double alpha, Reals w, double[] matrix, Reals p, Reals q, int count) {
        pairProduct(z, alpha, w, matrix, p, q, count);
    }

    abstract void pairProduct(Reals z, double alpha, Reals w, double[] matrix, Reals p, Reals q, int count);

    /** The sum is accumulated in double precision. */
    public abstract double dot(Reals x, int from, int to);

    /**
     * Sets each of the first entries yᵢ to the entry of a field that {@code indices[first + 4i]} names.
     *
     * @deprecated the solver keeps the indices of each corner in an array of their own
     */
    @Deprecated
    public void gather(Reals field, int[] indices, int first, int count) {
        for (int i = 0; i < count; i++) {
            set(i, field.get(indices[first + 4 * i]));
        }
    }

    /**
     * The transpose of that gather, added to the field.
     *
     * @deprecated likewise
     */
    @Deprecated
    public void scatter(Reals field, int[] indices, int first, int count) {
        for (int i = 0; i < count; i++) {
            field.add(indices[first + 4 * i], get(i));
        }
    }

    /** Sets each of the first entries yᵢ to the entry of a field that {@code indices[i]} names. */
    @Internal
    public final void gather(Reals field, int[] indices, int count) {
        read(field, indices, count);
    }

    abstract void read(Reals field, int[] indices, int count);

    /** The transpose of that gather, added to the field. */
    @Internal
    public final void scatter(Reals field, int[] indices, int count) {
        addTo(field, indices, count);
    }

    abstract void addTo(Reals field, int[] indices, int count);

    /** Sets the first entries to a range of an array. */
    public abstract void load(float[] source, int from, int to);

    public abstract void fill(double value, int from, int to);

    /** Replaces each entry that is above 0 by one over it. */
    public final void invert(int from, int to) {
        for (int i = from; i < to; i++) {
            double value = get(i);
            set(i, value > 0 ? 1 / value : 0);
        }
    }

    /** Copies some entries of a vector, which may be this one. */
    public final void copy(Reals source, int from, int to, int count) {
        System.arraycopy(source.array(), from, array(), to, count);
    }

    abstract Object array();
}
