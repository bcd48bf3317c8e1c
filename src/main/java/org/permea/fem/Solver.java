package org.permea.fem;

import org.permea.core.Progress;
import org.permea.core.Workers;

/** Solves a problem by a method. The result does not depend on the number of threads. */
public record Solver(Strategy strategy, int threads) {
    /** How the linear systems are solved. */
    public enum Strategy {
        /** Directly if they are small or have convection, or if iterating fails. */
        AUTO,
        DIRECT,
        ITERATIVE
    }

    /** Throws a {@link org.permea.core.ConvergenceException} rather than return a flow that misses its equations. */
    public Flow solve(Problem problem, Method method, Progress progress) {
        try (Workers workers = new Workers(threads, progress)) {
            return workers.call(() -> new Solve(method.form(problem), strategy, workers, progress).run());
        }
    }
}
