package org.permea.fem;

import org.permea.core.ConvergenceException;
import org.permea.core.Numbers;
import org.permea.core.Progress;
import org.permea.linalg.Gmres;
import org.permea.linalg.Vectors;

/**
 * Restarted GMRES on a discretisation's current system, preconditioned by LU factors or by multigrid. In both cases the
 * true residual decides when to stop.
 */
final class LinearSolve {
    private static final int RESTART = 80;
    private static final int MAX_ITERATIONS = 2000;
    private static final int MAX_ITERATIONS_WITH_LU = 10;
    /** A restart cycle that leaves more than this fraction of the residual has stagnated. */
    private static final double STAGNATION = 0.9;

    private final Discretisation discretisation;
    private final boolean direct;
    private Gmres.Map preconditioner;
    private int iterations;

    LinearSolve(Discretisation discretisation, boolean direct) {
        this.discretisation = discretisation;
        this.direct = direct;
    }

    /**
     * Iterates on x towards a target residual, and throws if it stays above the acceptable one. The LU factors of an
     * earlier system are reused as long as a few iterations with them reach the target.
     */
    void solve(double[][] x, double target, double acceptable, Progress progress) {
        if (direct && preconditioner != null && improve(x, target, MAX_ITERATIONS, progress) <= target) {
            return;
        }
        prepare(progress);
        double residual = improve(x, target, iterations + MAX_ITERATIONS, progress);
        if (!(residual <= acceptable)) {
            throw new ConvergenceException("The linear solve stopped with a residual "
                    + Numbers.format(residual / acceptable, 2)
                    + " times too large"
                    + (direct ? ": the matrix is nearly singular." : ". Try the solver direct, on a coarser mesh.")
                    + " A parameter nearer to the method's default may help.");
        }
    }

    /** Builds the preconditioner of the current system. */
    void prepare(Progress progress) {
        ScaledSystem equations = discretisation.equations();
        progress.report(direct ? "factorising" : "setting up multigrid", 0);
        // The old one is released first, so that there are never two in memory.
        preconditioner = null;
        preconditioner =
                direct ? new DirectSolver(equations) : new BlockPreconditioner(equations, discretisation.masses());
    }

    /**
     * Iterates until the residual reaches the target or stagnates, or the iterations run out. Returns that residual.
     *
     * @param maxIterations the limit on iterations with multigrid, over all calls
     */
    double improve(double[][] x, double target, int maxIterations, Progress progress) {
        ScaledSystem equations = discretisation.equations();
        int last = direct ? iterations + MAX_ITERATIONS_WITH_LU : maxIterations;
        double[][] residual = equations.residual(x);
        double first = equations.norm(residual);
        double norm = first;
        double before = Double.POSITIVE_INFINITY;
        while (norm > target && norm < STAGNATION * before && iterations < last) {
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

    private double[][] precondition(double[][] scaled) {
        double[][] z = preconditioner.of(discretisation.equations().unscaled(scaled));
        discretisation.equations().constraints().project(z);
        return z;
    }

    /** The iterations of all calls so far. */
    int iterations() {
        return iterations;
    }
}
