package org.permea.fem;

import java.util.ArrayList;
import java.util.List;
import org.permea.core.ConvergenceException;
import org.permea.core.Progress;
import org.permea.core.Warning;
import org.permea.core.WarningCode;
import org.permea.core.Warnings;
import org.permea.core.Workers;

/** Assembles and solves a problem by a finite element method. The result does not depend on the number of threads. */
public record Solver(Strategy strategy, int threads) {
    /** The relative residual to reach, against that of the initial guess. */
    private static final double TOLERANCE = 1e-11;
    /** The relative residual that is still accepted where round-off prevents reaching the tolerance. */
    static final double ROUND_OFF = 1e-9;
    /** Up to these sizes, in 2D and in 3D, the factorisation takes a fraction of a second. */
    private static final int[] DIRECT_SIZE = {8_000, 2_000};
    /** Up to these sizes the direct solver takes over if the iterative one fails. */
    private static final int[] FALLBACK_SIZE = {200_000, 25_000};
    /** A larger ratio of net to gross source in an enclosed component is more than an interpolation error. */
    private static final double IMBALANCE = 0.05;

    private static final double ASSEMBLY_SHARE = 0.3;

    /** How the linear systems are solved. */
    public enum Strategy {
        /** Direct for small systems and with convection, or if the iterative solver fails. */
        AUTO,
        DIRECT,
        ITERATIVE
    }

    /** Solves an assembled system, directly or by multigrid. */
    private interface SolveStep<T> {
        T solve(Form form, Discretisation discretisation, boolean direct, Progress progress);
    }

    /** Throws a {@link ConvergenceException} rather than return an unconverged solution. */
    public Flow solve(Problem problem, Method method, Progress progress) {
        return solve(method.form(problem), Solver::solveToRoundOff, progress);
    }

    /** The same for a problem with no convection, iterated only until the stopping criterion is met. */
    public Goal.Met solve(Problem problem, Method method, Goal goal, Progress progress) {
        return solve(
                method.form(problem),
                (form, discretisation, direct, part) ->
                        new GoalOrientedSolve(form, discretisation, goal).solve(direct, form.warnings(), part),
                progress);
    }

    private <T> T solve(Form form, SolveStep<T> step, Progress progress) {
        try (Workers workers = new Workers(threads, progress)) {
            return solve(
                    form,
                    new Discretisation(form, workers, progress.part("", 0, ASSEMBLY_SHARE)),
                    step,
                    progress.part("", ASSEMBLY_SHARE, 1));
        } catch (ConvergenceException e) {
            // A method's warning is the likely cause.
            throw new ConvergenceException(
                    (e.getMessage() + " " + String.join(" ", new Warnings(form.warnings()).messages())).strip());
        }
    }

    private <T> T solve(Form form, Discretisation discretisation, SolveStep<T> step, Progress progress) {
        int size = discretisation.equations().system().size();
        int dimension = form.problem.mesh().dimension();
        boolean direct = strategy == Strategy.DIRECT
                || strategy == Strategy.AUTO
                        && (size <= DIRECT_SIZE[dimension - 2]
                                || form.problem.convection().isPresent());
        try {
            return step.solve(form, discretisation, direct, progress);
        } catch (ConvergenceException e) {
            if (direct || strategy != Strategy.AUTO || size > FALLBACK_SIZE[dimension - 2]) {
                throw e;
            }
            return step.solve(form, discretisation, true, progress);
        }
    }

    private static Flow solveToRoundOff(Form form, Discretisation discretisation, boolean direct, Progress progress) {
        double[][] x = discretisation.equations().initialGuess();
        double reference = discretisation.equations().residualNorm(x);
        if (!Double.isFinite(reference)) {
            throw new ConvergenceException("The equations are not finite. Check the coefficients and the parameters.");
        }
        LinearSolve linear = new LinearSolve(discretisation, direct);
        int steps = 0;
        if (form.problem.convection().isPresent()) {
            steps = PicardIteration.iterate(discretisation, linear, x, progress);
        } else {
            linear.solve(x, TOLERANCE * reference, (direct ? ROUND_OFF : TOLERANCE) * reference, progress);
        }
        List<Warning> warnings = new ArrayList<>(form.warnings());
        if (discretisation.equations().imbalance(ROUND_OFF * reference) > IMBALANCE) {
            warnings.add(WarningCode.NET_INFLOW.with(
                    "What flows into a closed region does not all flow out, and the rest was taken away evenly."
                            + " Refine the mesh, or check the boundary's velocities."));
        }
        return discretisation.flow(x, linear.iterations(), steps, warnings);
    }
}
