package org.permea.fem;

import org.permea.core.Progress;
import org.permea.linalg.Gmres;
import org.permea.linalg.Vectors;

/**
 * Restarted GMRES on some equations, with the LU factors or multigrid as its preconditioner. Either way it is the true
 * residual that says when to stop.
 */
final class LinearSolve {
    private static final int RESTART = 80;
    /** A cycle that leaves more of the residual than this has stalled. */
    private static final double STALLED = 0.9;

    private final Equations equations;
    private final Gmres.Map preconditioner;
    private final Progress progress;
    private int iterations;

    LinearSolve(Equations equations, Gmres.Map preconditioner, Progress progress) {
        this.equations = equations;
        this.preconditioner = preconditioner;
        this.progress = progress;
    }

    /** Improves x until its residual is at the target, stalls, or the iterations are spent. Returns that residual. */
    double improve(double[][] x, double target, int mostIterations) {
        double[][] residual = equations.residual(x);
        double first = equations.norm(residual);
        double norm = first;
        double before = Double.POSITIVE_INFINITY;
        while (norm > target && norm < STALLED * before && iterations < mostIterations) {
            Gmres gmres = new Gmres(equations::times, this::precondition, residual, equations.workers());
            while (gmres.residualNorm() > target && gmres.steps() < RESTART && iterations < mostIterations) {
                gmres.step();
                double done = Math.log(first / gmres.residualNorm()) / Math.log(first / target);
                progress.report("iteration " + ++iterations, Math.min(1, done));
            }
            new Vectors(equations.workers()).combine(1, x, 1, gmres.solution());
            residual = equations.residual(x);
            before = norm;
            norm = equations.norm(residual);
        }
        return norm;
    }

    private double[][] precondition(double[][] weighted) {
        double[][] z = preconditioner.of(equations.unweighted(weighted));
        equations.constraints().project(z);
        return z;
    }

    int iterations() {
        return iterations;
    }
}
