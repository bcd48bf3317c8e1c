package org.permea.linalg;

import org.ejml.data.DMatrixRMaj;
import org.ejml.data.DMatrixSparseCSC;
import org.ejml.sparse.csc.decomposition.chol.CholeskyUpLooking_DSCC;
import org.ejml.sparse.csc.linsol.chol.LinearSolverCholesky_DSCC;
import org.permea.core.ConvergenceException;

/** The direct solve on the coarsest level of a multigrid. An unknown with an empty row is 0. */
final class CoarseCholesky {
    /**
     * Prolongator smoothing can make coarse functions nearly linearly dependent; this keeps the pivots above rounding.
     */
    private static final double SHIFT = 1e-13;

    private final LinearSolverCholesky_DSCC solver = new LinearSolverCholesky_DSCC(new CholeskyUpLooking_DSCC(), null);

    CoarseCholesky(SparseMatrix symmetric) {
        int size = symmetric.height();
        DMatrixSparseCSC matrix = symmetric.transposeForEjml().copy();
        for (int i = 0; i < size; i++) {
            double diagonal = matrix.get(i, i);
            matrix.set(i, i, diagonal == 0 ? Double.POSITIVE_INFINITY : diagonal * (1 + SHIFT));
        }
        if (size > 0 && !solver.setA(matrix)) {
            throw new ConvergenceException("The solver broke down: its coarsest matrix is not positive definite."
                    + " Try a slightly different crop, and please report the image.");
        }
    }

    /** EJML's solver keeps work arrays, hence the lock. */
    synchronized void solve(double[] b, double[] x) {
        if (b.length > 0) {
            solver.solve(DMatrixRMaj.wrap(b.length, 1, b), DMatrixRMaj.wrap(x.length, 1, x));
        }
    }
}
