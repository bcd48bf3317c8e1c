package org.permea.fem;

import java.util.Arrays;
import org.permea.core.ConvergenceException;
import org.permea.core.Progress;
import org.permea.linalg.Anderson;
import org.permea.linalg.Vectors;

/** Picard's iteration for convection. It has Anderson's acceleration, without which the EMAC form often diverges. */
final class Picard {
    private static final double TOLERANCE = 1e-10;
    private static final int MOST_STEPS = 150;
    /** Each step is solved only this far, since the next one changes the matrix. */
    private static final double REDUCTION = 0.02;

    private Picard() {}

    /** Iterates on x, which starts with the boundary values alone. Returns the number of steps. */
    static int iterate(Discretisation discretisation, LinearSolve linear, double[][] x, Progress progress) {
        Vectors vectors = new Vectors(discretisation.equations().workers());
        Anderson anderson = new Anderson(vectors);
        double first = discretisation.equations().residualNorm(x);
        double residual = first;
        for (int step = 0; step <= MOST_STEPS && Double.isFinite(residual); step++) {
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
        throw new ConvergenceException("Picard's iteration did not converge. Use a finer mesh, a smaller parameter or"
                + " another convective form.");
    }
}
