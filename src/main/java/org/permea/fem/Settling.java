package org.permea.fem;

import java.util.List;
import java.util.stream.IntStream;
import org.permea.core.Axis;
import org.permea.core.ConvergenceException;
import org.permea.core.Numbers;
import org.permea.core.Progress;

/**
 * Solves until the integral of the velocity has settled. A small residual alone does not say that it has: in a tight
 * medium the flow is a minute part of what the residual measures.
 */
final class Settling {
    private static final double FALL = 10;

    private final Discretisation discretisation;
    private final Fields fields;
    private final int dimension;
    private final Goal goal;
    /** The integral of each function of the velocity. */
    private final double[][] volumes;

    Settling(Form form, Discretisation discretisation, Goal goal) {
        this.discretisation = discretisation;
        this.goal = goal;
        fields = form.fields();
        dimension = form.problem.mesh().dimension();
        Form integrals = form.blank()
                .overCells(k -> k.add(-1, Term.of(dimension, dimension, a -> Summand.known(1, null)), k.v()));
        volumes = Assembly.of(
                        integrals, fields.zeros(), discretisation.equations().workers(), Progress.NONE)
                .load();
    }

    /** Stops when two tenfold falls in a row have changed the integral by no more than the tolerance allows. */
    Goal.Met solve(boolean direct, List<String> warnings, Progress progress) {
        double[][] x = discretisation.equations().start();
        double first = discretisation.equations().residualNorm(x);
        LinearSolve linear = new LinearSolve(discretisation, direct);
        linear.prepare(progress);
        double[] integral = integral(x);
        double residual = first;
        double earlier = Double.POSITIVE_INFINITY;
        for (int falls = 0; ; falls++) {
            double target = residual / FALL;
            double decades = 1 - Math.log10(goal.tolerance());
            residual = linear.improve(
                    x,
                    target,
                    goal.maxIterations(),
                    progress.part("", Math.min(1, falls / decades), Math.min(1, (falls + 1) / decades)));
            double[] before = integral;
            integral = integral(x);
            double change = change(before, integral);
            boolean stalled = !(residual <= target) || target == 0;
            if (change <= goal.tolerance()
                    && (stalled ? residual <= Solver.ROUNDING * first : earlier <= FALL * goal.tolerance())) {
                return new Goal.Met(discretisation.flow(x, linear.iterations(), 0, warnings), integral, change);
            }
            if (stalled) {
                throw failure(linear.iterations());
            }
            earlier = change;
        }
    }

    private double change(double[] before, double[] after) {
        double greatest = IntStream.range(0, dimension)
                .mapToDouble(a -> Math.abs(after[a] - before[a]))
                .max()
                .orElseThrow();
        return after[goal.axis()] > 0 ? greatest / after[goal.axis()] : Double.POSITIVE_INFINITY;
    }

    private double[] integral(double[][] solution) {
        double[][] values = discretisation.expand(solution);
        double[] integral = new double[dimension];
        for (int a = 0; a < dimension; a++) {
            integral[a] += fields.pressure() > 0 ? BoundaryNode.dot(volumes[a], values[a]) : 0;
            int own = fields.kept() + a;
            integral[a] += own < fields.count() ? BoundaryNode.dot(volumes[own], values[own]) : 0;
        }
        return integral;
    }

    private ConvergenceException failure(int iterations) {
        return new ConvergenceException("The solve along " + Axis.values()[goal.axis()]
                + " did not converge to a tolerance of " + Numbers.format(goal.tolerance()) + " in " + iterations
                + " iterations: there is no result. "
                + (iterations >= goal.maxIterations()
                        ? "Allow more iterations (max_iterations, or --max-iterations), or a larger tolerance."
                        : "The residual has stopped falling. Try a larger tolerance, finer cells or another method."));
    }
}
