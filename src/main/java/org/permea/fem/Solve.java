package org.permea.fem;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.permea.core.ConvergenceException;
import org.permea.core.Numbers;
import org.permea.core.Progress;
import org.permea.core.Workers;
import org.permea.linalg.Anderson;
import org.permea.linalg.BlockSystem;
import org.permea.linalg.Condensation;
import org.permea.linalg.Gmres;
import org.permea.linalg.Vectors;

/** One solve of a form: assembly, condensation and a linear solve, which Picard's iteration repeats for convection. */
final class Solve {
    /** The residual to reach, as a share of that of the boundary values alone. */
    private static final double TOLERANCE = 1e-11;
    /** Where rounding keeps a direct solve from the tolerance, this much is still accepted. */
    private static final double ROUNDING = 1e-9;

    private static final int MOST_ITERATIONS = 2000;
    private static final int MOST_REFINEMENTS = 10;
    /** Up to these sizes, in 2D and in 3D, the factorisation takes about as long as iterating. */
    private static final int[] DIRECT_SIZE = {8_000, 2_000};
    /** Up to these it is worth waiting for when iterating has failed. */
    private static final int[] FALLBACK_SIZE = {150_000, 25_000};

    private static final double PICARD_TOLERANCE = 1e-10;
    private static final int MOST_PICARD_STEPS = 100;
    /** Each of Picard's steps is solved only this far, since the next one changes the matrix. */
    private static final double PICARD_REDUCTION = 0.02;
    /** More than this share of a closed region's sources without a sink is no error of interpolation. */
    private static final double IMBALANCE = 0.05;

    private final Form form;
    private final Fields fields;
    private final Solver.Strategy strategy;
    private final Workers workers;
    private final Progress progress;
    private final Constraints constraints;
    private final Masses masses;
    private final PressureLevels levels;
    private BlockSystem whole;
    private Condensation condensation;
    private Equations equations;
    private Gmres.Map preconditioner;
    private int iterations;

    Solve(Form form, Solver.Strategy strategy, Workers workers, Progress progress) {
        this.form = form;
        this.strategy = strategy;
        this.workers = workers;
        this.progress = progress;
        fields = form.fields();
        progress.report("preparing", 0);
        constraints = new Constraints(form);
        masses = Masses.of(form, workers);
        levels = new PressureLevels(form.problem, fields.space(fields.pressure()), masses);
    }

    Flow run() {
        try {
            return solve();
        } catch (ConvergenceException e) {
            // A method's warning is the likely cause.
            throw new ConvergenceException(
                    Stream.concat(Stream.of(e.getMessage()), methodWarnings()).collect(Collectors.joining(" ")));
        }
    }

    private Stream<String> methodWarnings() {
        return form.warnings.stream().flatMap(warning -> warning.get().stream());
    }

    private Flow solve() {
        assemble(fields.zeros(), progress.part("", 0, 0.3));
        double[][] x = equations.start();
        double reference = equations.norm(equations.residual(x));
        if (!Double.isFinite(reference)) {
            throw new ConvergenceException("The equations are not finite. Check the coefficients and the parameters.");
        }
        int steps = form.problem.convection().isPresent() ? picard(x, reference) : 0;
        if (form.problem.convection().isEmpty()) {
            x = solveLinear(reference);
        }
        double[][] values = condensation.expand(x);
        levels.centre(values[fields.pressure()], values[values.length - 1]);
        List<String> warnings = new ArrayList<>(methodWarnings().toList());
        if (equations.imbalance(ROUNDING * reference) > IMBALANCE) {
            warnings.add("What flows into a closed region does not all flow out, and the rest was taken away evenly."
                    + " Refine the mesh, or check the boundary's velocities.");
        }
        Flow.Effort effort = new Flow.Effort(equations.system().size(), entries(), iterations, steps);
        return new Flow(form.problem, fields, values, whole.residual(values, workers), effort, warnings);
    }

    private long entries() {
        return Arrays.stream(equations.system().blocks())
                .flatMap(Arrays::stream)
                .mapToLong(block -> block.values().length)
                .sum();
    }

    private void assemble(double[][] iterate, Progress share) {
        whole = Assembly.of(form, iterate, workers, share);
        condensation =
                new Condensation(whole, fields.kept(), form.problem.mesh().cells(), workers);
        equations = new Equations(condensation.reduced(), fields.pressure(), constraints, levels, workers);
    }

    private double[][] solveLinear(double reference) {
        boolean direct = strategy == Solver.Strategy.DIRECT || strategy == Solver.Strategy.AUTO && fits(DIRECT_SIZE);
        try {
            return solveLinear(direct, reference);
        } catch (ConvergenceException e) {
            if (direct || strategy != Solver.Strategy.AUTO || !fits(FALLBACK_SIZE)) {
                throw e;
            }
            return solveLinear(true, reference);
        }
    }

    private boolean fits(int[] sizes) {
        return equations.system().size() <= sizes[form.problem.mesh().dimension() - 2];
    }

    private double[][] solveLinear(boolean direct, double reference) {
        progress.report(direct ? "factorising" : "setting up multigrid", 0.3);
        prepare(direct);
        double[][] x = equations.start();
        double residual = improve(
                x, TOLERANCE * reference, direct ? MOST_REFINEMENTS : MOST_ITERATIONS, progress.part("", 0.4, 1));
        if (!(residual <= (direct ? ROUNDING : TOLERANCE) * reference)) {
            throw failure(direct, residual / reference);
        }
        return x;
    }

    private void prepare(boolean direct) {
        preconditioner = null;
        preconditioner = direct ? new Factorisation(equations) : new BlockPreconditioner(equations, masses);
    }

    private double improve(double[][] x, double target, int most, Progress share) {
        LinearSolve solve = new LinearSolve(equations, preconditioner, share);
        double residual = solve.improve(x, target, most);
        iterations += solve.iterations();
        return residual;
    }

    private static ConvergenceException failure(boolean direct, double residual) {
        return new ConvergenceException("The linear solve stopped at a residual of " + Numbers.format(residual, 2)
                + (direct ? ": the equations are all but singular." : ". Try the solver direct on a coarser mesh.")
                + " A parameter nearer to the method's default may help.");
    }

    /** Returns the number of steps. The first is about no flow, and so is Stokes flow. */
    private int picard(double[][] x, double reference) {
        boolean direct = strategy != Solver.Strategy.ITERATIVE;
        int most = direct ? MOST_REFINEMENTS : MOST_ITERATIONS;
        double residual = reference;
        Vectors vectors = new Vectors(workers);
        Anderson anderson = new Anderson(vectors);
        for (int step = 0; step <= MOST_PICARD_STEPS && Double.isFinite(residual); step++) {
            if (residual <= PICARD_TOLERANCE * reference) {
                return step;
            }
            double done = Math.max(0, Math.log(residual / reference) / Math.log(PICARD_TOLERANCE));
            progress.report("Picard step " + (step + 1), 0.3 + 0.7 * done);
            double target = PICARD_REDUCTION * residual;
            double[][] change = Vectors.copy(x);
            // The factors of an earlier step serve for as long as a few iterations with them reach the target.
            if (step == 0 || !direct || improve(x, target, most, Progress.NONE) > target) {
                prepare(direct);
                double left = improve(x, target, most, Progress.NONE);
                if (!(left <= target)) {
                    throw failure(direct, left / reference);
                }
            }
            vectors.combine(-1, change, 1, x);
            double[] velocityChange = Vectors.flatten(Arrays.copyOf(change, fields.pressure()));
            vectors.combine(0, x, 1, anderson.next(Vectors.copy(x), velocityChange));
            assemble(condensation.expand(x), Progress.NONE);
            residual = equations.norm(equations.residual(x));
        }
        throw new ConvergenceException("Picard's iteration did not converge. Use a finer mesh, a smaller parameter"
                + " or another convective form.");
    }
}
