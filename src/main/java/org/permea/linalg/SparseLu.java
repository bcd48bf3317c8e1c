package org.permea.linalg;

import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.sparse.csc.decomposition.lu.LuUpLooking_DSCC;
import org.ejml.sparse.csc.linsol.lu.LinearSolverLu_DSCC;
import org.permea.core.ConvergenceException;

/**
 * Sparse LU factorisation by EJML, after a nested dissection ordering. The matrix must be scaled so that its pivots are
 * near 1.
 */
public final class SparseLu {
    /**
     * EJML takes the largest entry of a column as its pivot, and a pivot from a later cut would undo the ordering. So
     * each cut's rows are made smaller than those before it by this power of 2, which changes no digit of the factors
     * and amounts to pivoting with a threshold.
     */
    private static final int BIAS_BITS = 6;

    private static final int MAX_DEPTH = 64;
    /** A pivot below this is 0 up to rounding. */
    private static final double MIN_PIVOT = 1e-13;

    private final LuUpLooking_DSCC factors = new LuUpLooking_DSCC(null);
    private final LinearSolverLu_DSCC solver = new LinearSolverLu_DSCC(factors);
    private final int[] order;
    private final double[] bias;

    public SparseLu(SparseMatrix matrix) {
        NestedDissection dissection = new NestedDissection(matrix);
        order = dissection.order();
        int size = order.length;
        int[] place = new int[size];
        bias = new double[size];
        for (int i = 0; i < size; i++) {
            place[order[i]] = i;
            bias[i] = Math.scalb(1.0, BIAS_BITS * Math.min(MAX_DEPTH, dissection.depth()[i]));
        }
        CsrBuilder ordered = new CsrBuilder(size, size);
        for (int i = 0; i < size; i++) {
            for (int k = matrix.start()[order[i]]; k < matrix.start()[order[i] + 1]; k++) {
                ordered.add(place[matrix.columns()[k]], bias[i] * matrix.values()[k]);
            }
            ordered.endRow();
        }
        if (!solver.setA(ordered.build().transpose().transposeForEjml())
                || IntStream.range(0, size).anyMatch(row -> !(Math.abs(pivot(row)) > MIN_PIVOT))) {
            throw new ConvergenceException("The equations have no unique solution: their matrix is singular."
                    + " Use a finer mesh, or another method or parameter.");
        }
    }

    private double pivot(int row) {
        // The last entry of its column of U.
        return factors.getU().nz_values[factors.getU().col_idx[factors.getPinv()[row] + 1] - 1] / bias[row];
    }

    /** The entries of both factors. */
    long fill() {
        return (long) factors.getL().nz_length + factors.getU().nz_length;
    }

    /** Overwrites b with A⁻¹b. */
    public void solve(double[] b) {
        DMatrixRMaj ordered = new DMatrixRMaj(b.length, 1);
        for (int i = 0; i < b.length; i++) {
            ordered.data[i] = bias[i] * b[order[i]];
        }
        solver.solve(ordered, ordered);
        for (int i = 0; i < b.length; i++) {
            b[order[i]] = ordered.data[i];
        }
    }
}
