package org.permea.linalg;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.LinearSolverFactory_DDRM;
import org.ejml.interfaces.linsol.LinearSolverDense;

/**
 * Anderson's acceleration of a fixed-point iteration x → G(x). The next iterate is the mix of the last few images whose
 * steps G(x) − x cancel best. That speeds up an iteration that converges, and rescues many that do not.
 */
public final class Anderson {
    private static final int DEPTH = 20;

    private final List<double[][]> images = new ArrayList<>();
    private final List<double[]> steps = new ArrayList<>();
    private final Vectors vectors;

    public Anderson(Vectors vectors) {
        this.vectors = vectors;
    }

    /** The iterate to go on from, given G(x) and the step to it in the norm that matters. Both are kept. */
    public double[][] next(double[][] image, double[] step) {
        double[][] mix = Vectors.copy(image);
        if (!steps.isEmpty()) {
            DMatrixRMaj differences = new DMatrixRMaj(step.length, steps.size());
            Arrays.setAll(
                    differences.data, at -> step[at / steps.size()] - steps.get(at % steps.size())[at / steps.size()]);
            DMatrixRMaj shares = new DMatrixRMaj(steps.size(), 1);
            LinearSolverDense<DMatrixRMaj> solver = LinearSolverFactory_DDRM.leastSquaresQrPivot(false, false);
            solver.setA(differences);
            solver.solve(new DMatrixRMaj(step), shares);
            for (int j = 0; j < steps.size(); j++) {
                vectors.combine(1, mix, shares.get(j), images.get(j), -shares.get(j), image);
            }
        }
        if (steps.size() == DEPTH) {
            images.remove(0);
            steps.remove(0);
        }
        images.add(image);
        steps.add(step);
        return mix;
    }
}
