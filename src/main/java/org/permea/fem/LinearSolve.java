package org.permea.fem;

import org.permea.core.ConvergenceException;
import org.permea.core.Numbers;
import org.permea.core.Progress;
import org.permea.linalg.Gmres;
import org.permea.linalg.Vectors;

/**
 * Restarted GMRES on a discretisation's present equations, with LU factors or multigrid as its preconditioner. Either
 * way it is the true residual that says when to stop.
 */
final class LinearSolve {
    private static final int RESTART = 80;
    private static final int MOST_ITERATIONS = 2000;
    private static final int MOST_WITH_FACTORS = 10;
    /** A cycle that leaves more of the residual than this has stalled. */
    private static final double STALLED = 0.9;

    private final Discretisation discretisation;
    private final boolean direct;
    private Gmres.Map preconditioner;
    private int iterations;

    LinearSolve(Discretisation discretisation, boolean direct) {
        this.discretisation = discretisation;
        this.direct = direct;
    }

    /**
     * Improves x towards a target for its residual, and throws if it stays above what is acceptable. The factors of
     * earlier equations serve for as long as a few iterations with them reach the target.
     */
    void solve(double[][] x, double target, double acceptable, Progress progress) {
        if (direct && preconditioner != null && improve(x, target, MOST_ITERATIONS, progress) <= target) {
            return;
        }
        prepare(progress);
        double residual = improve(x, target, iterations + MOST_ITERATIONS, progress);
        if (!(residual <= acceptable)) {
            throw new ConvergenceException("The linear solve stopped with a residual "
                    + Numbers.format(residual / acceptable, 2)
                    + " times too large"
                    + (direct ? ": the equations are all but singular." : ". Try the solver direct, on a coarser mesh.")
                    + " A parameter nearer to the method's default may help.");
        }
    }

    /** Makes the preconditioner of the present equations. */
    void prepare(Progress progress) {
        Equations equations = discretisation.equations();
        progress.report(direct ? "factorising" : "setting up multigrid", 0);
        // The old one is let go first, so that there are never two in memory.
        preconditioner = null;
        preconditioner =
                direct ? new Factorisation(equations) : new BlockPreconditioner(equations, discretisation.masses());
    }

    /**
     * Goes on until the residual is at the target, stalls, or the iterations are spent. Returns that residual.
     *
     * @param most iterations with multigrid, over all calls
     */
    double improve(double[][] x, double target, int most, Progress progress) {
        Equations equations = discretisation.equations();
        int last = direct ? iterations + MOST_WITH_FACTORS : most;
        double[][] residual = equations.residual(x);
        double first = equations.norm(residual);
        double norm = first;
        double before = Double.POSITIVE_INFINITY;
        while (norm > target && norm < STALLED * before && iterations < last) {
            Gmres gmres = new Gmres(equations::times, this::precondition, residual, equations.workers());
            while (gmres.residualNorm() > target && gmres.steps() < RESTART && iterations < last) {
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
        double[][] z = preconditioner.of(discretisation.equations().unweighted(weighted));
        discretisation.equations().constraints().project(z);
        return z;
    }

    /** Over all calls. */
    int iterations() {
        return iterations;
    }
}
