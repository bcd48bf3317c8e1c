package org.permea.fem;

import java.util.Arrays;
import org.permea.core.ConvergenceException;
import org.permea.core.Progress;
import org.permea.linalg.Anderson;
import org.permea.linalg.Vectors;

/** The Picard iteration for convection, with Anderson acceleration, without which the EMAC form often diverges. */
final class PicardIteration {
    private static final double TOLERANCE = 1e-10;
    private static final int MAX_STEPS = 150;
    /** Each step reduces the residual only by this factor, since the next one changes the matrix. */
    private static final double REDUCTION = 0.02;

    private PicardIteration() {}

    /** Iterates on x, which starts as the Dirichlet values. Returns the number of steps. */
    static int iterate(Discretisation discretisation, LinearSolve linear, double[][] x, Progress progress) {
        Vectors vectors = new Vectors(discretisation.equations().workers());
        Anderson anderson = new Anderson(vectors);
        double first = discretisation.equations().residualNorm(x);
        double residual = first;
        for (int step = 0; step <= MAX_STEPS && Double.isFinite(residual); step++) {
            if (residual <= TOLERANCE * first) {
                return step;
            }
            progress.report("Picard step " + (step + 1), Math.max(0, Math.log(residual / first) / Math.log(TOLERANCE)));
            double[][] change = Vectors.copy(x);
            linear.solve(x, REDUCTION * residual, REDUCTION * residual, Progress.NONE);
            vectors.combine(-1, change, 1, x);
            double[] ofVelocity = Vectors.flatten(
                    Arrays.copyOf(change, discretisation.equations().pressure()));
            vectors.combine(0, x, 1, anderson.next(Vectors.copy(x), ofVelocity));
            discretisation.linearise(x);
            residual = discretisation.equations().residualNorm(x);
        }
        throw new ConvergenceException("The Picard iteration did not converge. Use a finer mesh, a smaller parameter or"
                + " another convective form.");
    }
}
