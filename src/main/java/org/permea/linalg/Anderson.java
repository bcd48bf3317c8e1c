package org.permea.linalg;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.LinearSolverFactory_DDRM;
import org.ejml.interfaces.linsol.LinearSolverDense;

/**
 * Anderson acceleration of a fixed-point iteration x → G(x). The next iterate is the combination of the last few values
 * of G whose residuals G(x) − x cancel best. That speeds up an iteration that converges, and rescues many that do not.
 */
public final class Anderson {
    private static final int DEPTH = 20;

    private final List<double[][]> mapValues = new ArrayList<>();
    private final List<double[]> residuals = new ArrayList<>();
    private final Vectors vectors;

    public Anderson(Vectors vectors) {
        this.vectors = vectors;
    }

    /**
     * The next iterate, given G(x) and the residual G(x) − x, weighted for the norm to minimise. Both arrays are kept.
     */
    public double[][] next(double[][] mapValue, double[] residual) {
        double[][] mix = Vectors.copy(mapValue);
        if (!residuals.isEmpty()) {
            DMatrixRMaj differences = new DMatrixRMaj(residual.length, residuals.size());
            Arrays.setAll(
                    differences.data,
                    at -> residual[at / residuals.size()]
                            - residuals.get(at % residuals.size())[at / residuals.size()]);
            DMatrixRMaj weights = new DMatrixRMaj(residuals.size(), 1);
            LinearSolverDense<DMatrixRMaj> solver = LinearSolverFactory_DDRM.leastSquaresQrPivot(false, false);
            solver.setA(differences);
            solver.solve(new DMatrixRMaj(residual), weights);
            for (int j = 0; j < residuals.size(); j++) {
                vectors.combine(1, mix, weights.get(j), mapValues.get(j), -weights.get(j), mapValue);
            }
        }
        if (residuals.size() == DEPTH) {
            mapValues.remove(0);
            residuals.remove(0);
        }
        mapValues.add(mapValue);
        residuals.add(residual);
        return mix;
    }
}
