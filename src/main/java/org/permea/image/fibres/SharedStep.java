package org.permea.image.fibres;

import static org.permea.image.fibres.BlurredFibre.BLUR;
import static org.permea.image.fibres.BlurredFibre.CONTRAST;
import static org.permea.image.fibres.BlurredFibre.RADIUS;
import static org.permea.image.fibres.BlurredFibre.RESIN;

import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/**
 * A Gauss-Newton step that changes the radius, the blur and the grey levels of all fibres alike. The prior ties each
 * fibre to the rest, so steps of one fibre at a time move these only slowly, and would leave the fibre fraction biased.
 */
final class SharedStep {
    private static final int[] SHARED = {RADIUS, BLUR, RESIN, CONTRAST};
    /** In pixels. */
    private static final double MAX_CHANGE = 0.3;

    private SharedStep() {}

    /** The coverage is out of date afterwards. */
    static void take(List<BlurredFibre> fibres, GreyImage image, GreyImage coverage, BlurredFibre.Prior prior) {
        GreyImage byRadius = image.blank();
        GreyImage byBlur = image.blank();
        fibres.forEach(fibre -> fibre.paintSlopes(byRadius, byBlur));
        DMatrixRMaj matrix = new DMatrixRMaj(SHARED.length, SHARED.length);
        DMatrixRMaj right = new DMatrixRMaj(SHARED.length, 1);
        for (BlurredFibre fibre : fibres) {
            double contrast = fibre.get(CONTRAST);
            fibre.forEachFittedPixel(image, (x, y) -> {
                double covered = Math.min(1, coverage.at(x, y));
                double error = image.at(x, y) - fibre.get(RESIN) - contrast * covered;
                double weight = prior.cauchyWeight(error);
                double[] slopes = {contrast * byRadius.at(x, y), contrast * byBlur.at(x, y), 1, covered};
                for (int i = 0; i < SHARED.length; i++) {
                    right.data[i] += weight * slopes[i] * error;
                    for (int j = 0; j < SHARED.length; j++) {
                        matrix.data[SHARED.length * i + j] += weight * slopes[i] * slopes[j];
                    }
                }
            });
        }
        DMatrixRMaj step = new DMatrixRMaj(SHARED.length, 1);
        if (CommonOps_DDRM.solveSPD(matrix, right, step)) {
            double damping = Math.min(1, MAX_CHANGE / Math.max(Math.abs(step.data[0]), Math.abs(step.data[1])));
            double[] change = new double[BlurredFibre.PARAMETERS];
            for (int k = 0; k < SHARED.length; k++) {
                change[SHARED[k]] = step.data[k];
            }
            fibres.forEach(fibre -> fibre.change(change, damping));
        }
    }
}
