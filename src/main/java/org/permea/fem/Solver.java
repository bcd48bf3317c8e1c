package org.permea.fem;

import java.util.ArrayList;
import java.util.List;
import org.permea.core.ConvergenceException;
import org.permea.core.Progress;
import org.permea.core.Workers;

/** Solves a problem by a method. The result does not depend on the number of threads. */
public record Solver(Strategy strategy, int threads) {
    /** The residual to reach, as a share of that of the boundary values alone. */
    private static final double TOLERANCE = 1e-11;
    /** Where rounding keeps a solve from its target, this much is still accepted. */
    static final double ROUNDING = 1e-9;
    /** Up to these sizes, in 2D and in 3D, the factorisation takes a fraction of a second. */
    private static final int[] DIRECT_SIZE = {8_000, 2_000};
    /** Up to these it is worth waiting for when iterating has failed. */
    private static final int[] FALLBACK_SIZE = {200_000, 25_000};
    /** More than this share of a closed region's sources without a sink is no error of interpolation. */
    private static final double IMBALANCE = 0.05;

    private static final double ASSEMBLY_SHARE = 0.3;

    /** How the linear systems are solved. */
    public enum Strategy {
        /** Directly if they are small or have convection, or if iterating fails. */
        AUTO,
        DIRECT,
        ITERATIVE
    }

    /** A way to solve assembled equations, directly or by multigrid. */
    private interface Attempt<T> {
        T solve(Form form, Discretisation discretisation, boolean direct, Progress progress);
    }

    /** Throws a {@link ConvergenceException} rather than return a flow that misses its equations. */
    public Flow solve(Problem problem, Method method, Progress progress) {
        return solve(method.form(problem), Solver::toRounding, progress);
    }

    /** The same for a flow with no convection, which is solved only as far as a goal asks. */
    public Goal.Met solve(Problem problem, Method method, Goal goal, Progress progress) {
        return solve(
                method.form(problem),
                (form, discretisation, direct, part) ->
                        new Settling(form, discretisation, goal).solve(direct, form.warnings(), part),
                progress);
    }

    private <T> T solve(Form form, Attempt<T> attempt, Progress progress) {
        try (Workers workers = new Workers(threads, progress)) {
            return solve(
                    form,
                    new Discretisation(form, workers, progress.part("", 0, ASSEMBLY_SHARE)),
                    attempt,
                    progress.part("", ASSEMBLY_SHARE, 1));
        } catch (ConvergenceException e) {
            // A method's warning is the likely cause.
            throw new ConvergenceException((e.getMessage() + " " + String.join(" ", form.warnings())).strip());
        }
    }

    private <T> T solve(Form form, Discretisation discretisation, Attempt<T> attempt, Progress progress) {
        int size = discretisation.equations().system().size();
        int dimension = form.problem.mesh().dimension();
        boolean direct = strategy == Strategy.DIRECT
                || strategy == Strategy.AUTO
                        && (size <= DIRECT_SIZE[dimension - 2]
                                || form.problem.convection().isPresent());
        try {
            return attempt.solve(form, discretisation, direct, progress);
        } catch (ConvergenceException e) {
            if (direct || strategy != Strategy.AUTO || size > FALLBACK_SIZE[dimension - 2]) {
                throw e;
            }
            return attempt.solve(form, discretisation, true, progress);
        }
    }

    private static Flow toRounding(Form form, Discretisation discretisation, boolean direct, Progress progress) {
        double[][] x = discretisation.equations().start();
        double reference = discretisation.equations().residualNorm(x);
        if (!Double.isFinite(reference)) {
            throw new ConvergenceException("The equations are not finite. Check the coefficients and the parameters.");
        }
        LinearSolve linear = new LinearSolve(discretisation, direct);
        int steps = 0;
        if (form.problem.convection().isPresent()) {
            steps = Picard.iterate(discretisation, linear, x, progress);
        } else {
            linear.solve(x, TOLERANCE * reference, (direct ? ROUNDING : TOLERANCE) * reference, progress);
        }
        List<String> warnings = new ArrayList<>(form.warnings());
        if (discretisation.equations().imbalance(ROUNDING * reference) > IMBALANCE) {
            warnings.add("What flows into a closed region does not all flow out, and the rest was taken away evenly."
                    + " Refine the mesh, or check the boundary's velocities.");
        }
        return discretisation.flow(x, linear.iterations(), steps, warnings);
    }
}
