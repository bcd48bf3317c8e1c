package org.permea.voxel;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import org.permea.core.Axis;
import org.permea.core.ConvergenceException;
import org.permea.core.Progress;
import org.permea.linalg.LanczosMatrix;
import org.permea.linalg.Minres;
import org.permea.linalg.Precision;

/**
 * One run of MINRES, which stops on the error in a goal: a permeability, or an effective conductivity.
 *
 * <p>The goal is read from 2bᵀx − xᵀKx, whose {@link ErrorEstimate} must be within the tolerance. As an independent
 * check, the flow through every cross-section must agree with the goal too.
 */
final class GoalOrientedMinres {
    /** The assumed error of the terms of the goal in single precision, in unit roundoffs. */
    private static final double ROUNDINGS = 10;

    /** Thrown when single precision cannot reach the tolerance. */
    static final class PrecisionExhausted extends RuntimeException {
        private static final long serialVersionUID = 1L;
    }

    /**
     * The quantity that a solve is for: offset + weight × (2bᵀx − xᵀKx).
     *
     * @param contrastAdvice if the coefficients differ from voxel to voxel, what to try when that stops convergence
     */
    record Goal(Axis axis, double offset, double weight, Optional<String> contrastAdvice) {
        double of(double functional) {
            return offset + weight * functional;
        }
    }

    /** Reads a result from the iterate. */
    interface Verifier<T> {
        /**
         * @param value the goal, by the Lanczos recurrence
         * @param estimate its relative error, which is within the tolerance
         * @return empty unless the iterate itself confirms both
         */
        Optional<T> verify(double value, double estimate);
    }

    private final VoxelSolver solver;
    private final Minres minres;
    private final Goal goal;
    private final double atStart;
    private final StoppingRule rule;
    private final ErrorEstimate estimate;
    private final List<Double> history = new ArrayList<>();

    /** @param atStart 2bᵀx − xᵀKx for the initial guess */
    GoalOrientedMinres(VoxelSolver solver, Minres minres, Goal goal, double atStart) {
        this.solver = solver;
        this.minres = minres;
        this.goal = goal;
        this.atStart = atStart;
        rule = StoppingRule.of(solver.tolerance(), minres.solution());
        estimate = rule.estimate(goal.contrastAdvice.isPresent());
    }

    StoppingRule rule() {
        return rule;
    }

    <T> T run(Verifier<T> verifier, Progress progress) {
        LanczosMatrix lanczos = minres.lanczos();
        double done = 0;
        while (true) {
            double value = goal.of(atStart + lanczos.functional());
            double absolute = Math.abs(goal.weight) * errorOfFunctional(lanczos);
            double error = value > 0 ? absolute / value : Double.POSITIVE_INFINITY;
            history.add(error);
            Optional<T> result = error <= solver.tolerance() ? verifier.verify(value, error) : Optional.empty();
            if (result.isPresent()) {
                return result.get();
            }
            if (isSingle() && (lanczos.exhausted() || error < 1 && rounding(value) > solver.tolerance() / 4)) {
                throw new PrecisionExhausted();
            }
            if (lanczos.iterations() >= solver.maxIterations() || lanczos.exhausted()) {
                throw failure(lanczos);
            }
            done = Math.max(done, Math.min(1, Math.log(error) / Math.log(solver.tolerance())));
            progress.report("iteration " + (lanczos.iterations() + 1), done);
            minres.step();
        }
    }

    /** The estimated error after each iteration. */
    List<Double> history() {
        return List.copyOf(history.subList(1, history.size()));
    }

    /** The largest relative difference between the flows through the cross-sections and the goal, if it is allowed. */
    OptionalDouble imbalance(double[] flows, double value) {
        double imbalance = Arrays.stream(flows)
                .map(flow -> Math.abs(flow / value - 1))
                .max()
                .orElseThrow();
        return within(imbalance, rule.imbalance());
    }

    /**
     * The relative error of the goal, if it is within the tolerance. The recurrence can drift from the iterate by
     * rounding, so the goal that is reported is computed from the iterate.
     *
     * @param found the goal as computed from the iterate
     */
    OptionalDouble error(double found, double value, double estimated) {
        return within(estimated + Math.abs(found / value - 1) + rounding(value), solver.tolerance());
    }

    /** NaN is within no limit. */
    private static OptionalDouble within(double value, double limit) {
        return value <= limit ? OptionalDouble.of(value) : OptionalDouble.empty();
    }

    private boolean isSingle() {
        return minres.solution()[0].precision() == Precision.SINGLE;
    }

    /**
     * The relative rounding error of the goal in single precision. Behind a narrow throat, most of the offset cancels.
     */
    private double rounding(double value) {
        return isSingle() ? ROUNDINGS * Precision.SINGLE.rounding() * (1 + goal.offset / value) : 0;
    }

    private double errorOfFunctional(LanczosMatrix lanczos) {
        double residual = lanczos.residualNorm();
        if (lanczos.iterations() == 0) {
            return residual == 0 ? 0 : Double.POSITIVE_INFINITY;
        }
        return estimate.next(lanczos.functional(), residual, lanczos.leastSingularValue());
    }

    private ConvergenceException failure(LanczosMatrix lanczos) {
        return new ConvergenceException(String.format(
                Locale.ROOT,
                "The solve along %s did not converge to a tolerance of %.1e in %d iterations: there is no result. %s%s",
                goal.axis,
                solver.tolerance(),
                lanczos.iterations(),
                lanczos.exhausted()
                        ? "Rounding error limits the accuracy on this sample: ask for a larger tolerance."
                        : "Allow more iterations (max_iterations), or a larger tolerance.",
                goal.contrastAdvice.map(advice -> " " + advice).orElse("")));
    }
}
