package org.permea.voxel;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import org.permea.core.Axis;
import org.permea.core.InputException;
import org.permea.core.Internal;
import org.permea.core.Memory;
import org.permea.core.Numbers;
import org.permea.core.Progress;
import org.permea.core.Workers;
import org.permea.image.Mask;
import org.permea.image.Permeabilities;
import org.permea.linalg.Precision;
import org.permea.linalg.Reals;

/**
 * The Stokes-Brinkman solver on voxels: stabilised equal-order finite elements and preconditioned MINRES. It stops on
 * the error in the permeability. It solves conduction too, by finite volumes, with the same iteration and multigrid.
 *
 * @param tolerance the relative error allowed in k
 */
public record VoxelSolver(double tolerance, int maxIterations, int threads) {
    /** The faces of the elements, up to two for each, must have an index in an array. */
    private static final long MAX_ELEMENTS = 1_000_000_000;

    private static final String REFINE_LESS = " or refine less";

    private static final double SET_UP_SHARE = 0.25;
    /** Below this memory, the set-up ends before the JIT compiler has caught up, and is faster on one thread. */
    private static final double SHORT_SET_UP_BYTES = 1.2e8;
    /**
     * Stokes flow to this tolerance or a larger one is first tried in single precision, which takes half the memory.
     */
    private static final double MIN_SINGLE_TOLERANCE = 1e-4;
    /** So is Brinkman flow, unless a voxel is less permeable than this, in the square of the element's size. */
    private static final double MIN_SINGLE_PERMEABILITY = 1e-5;

    /**
     * @throws InputException if nothing resists the flow, or the problem is too large
     * @throws ConvergenceException if the tolerance is not reached
     */
    public FlowSolution solve(FlowProblem problem, boolean withField, Progress progress) {
        return solve(problem, List.of(problem.axis()), axis -> withField, progress)
                .flows()
                .get(0);
    }

    /**
     * Drives a periodic cell along each of some axes in turn, with one set-up for all. The entries off the diagonal are
     * read from pairs of solutions, so that their error is of second order too.
     */
    public Tensor solve(FlowProblem problem, List<Axis> axes, Predicate<Axis> withField, Progress progress) {
        check(problem);
        boolean withFields = axes.stream().anyMatch(withField);
        String cure = problem.refine() > 1 ? REFINE_LESS : ", solve it in blocks (blocks=200)";
        return inEitherPrecision(firstPrecision(suitsSingle(problem)), progress, precision -> {
            double bytes = MemoryEstimate.bytes(problem, precision, axes.size(), withFields);
            return setUpAndRun(
                    bytes,
                    cure,
                    workers -> new StokesPreconditioner(
                            new DofLayout(problem, WallRule.of(problem.walls()), precision, workers), axes),
                    (preconditioner, part) -> run(preconditioner, axes, withField, bytes, part),
                    progress);
        });
    }

    /**
     * Solves conduction along one axis, or in a periodic cell along each of several, with one set-up for all.
     *
     * @throws InputException if the problem is too large
     * @throws ConvergenceException if the tolerance is not reached
     */
    @Internal
    public ConductionSolution.Tensor conduct(
            ConductionProblem problem, List<Axis> axes, Predicate<Axis> withField, Progress progress) {
        return conduct(problem, ConductionWallRule.of(problem.walls()), axes, withField, progress);
    }

    ConductionSolution.Tensor conduct(
            ConductionProblem problem,
            Optional<ConductionWallRule> rule,
            List<Axis> axes,
            Predicate<Axis> withField,
            Progress progress) {
        requireCount(problem.cells());
        boolean withFields = axes.stream().anyMatch(withField);
        ConductionSolution.Tensor fine = inEitherPrecision(
                firstPrecision(problem.isUniform()),
                progress,
                precision -> setUpAndRun(
                        MemoryEstimate.bytes(problem, precision, axes.size(), withFields),
                        problem.refine() > 1 ? REFINE_LESS : "",
                        workers -> new ConductionSystem(problem.refined(), axes.get(0), rule, precision, workers),
                        (system, part) -> ConductionSolve.along(axes, this, system, withField, part),
                        progress));
        return new ConductionSolution.Tensor(
                fine.solutions().stream()
                        .map(solution -> solution.with(solution.field().map(problem::onVoxels)))
                        .toList(),
                fine.entries());
    }

    private static boolean suitsSingle(FlowProblem problem) {
        Drag drag = problem.drag();
        return drag.isNone()
                || drag.viscous()
                        && drag.permeabilities().isPresent()
                        && drag.permeabilities().get().smallest() >= MIN_SINGLE_PERMEABILITY * problem.elementArea();
    }

    /** @param mild whether the coefficients differ little enough for single precision */
    private Precision firstPrecision(boolean mild) {
        return mild && tolerance >= MIN_SINGLE_TOLERANCE ? Precision.SINGLE : Precision.DOUBLE;
    }

    private static <T> T inEitherPrecision(Precision first, Progress progress, Function<Precision, T> solve) {
        if (first == Precision.SINGLE) {
            try {
                return solve.apply(Precision.SINGLE);
            } catch (GoalOrientedMinres.PrecisionExhausted e) {
                progress.report("restarting in double precision", 0);
            }
        }
        return solve.apply(Precision.DOUBLE);
    }

    /** The memory that a solve is expected to need. */
    public double bytes(FlowProblem problem, boolean withField) {
        return MemoryEstimate.bytes(
                problem,
                firstPrecision(suitsSingle(problem)),
                problem.boundary() == Boundary.PERIODIC ? problem.dimensions() : 1,
                withField);
    }

    /** The same for conduction. */
    @Internal
    public double bytes(ConductionProblem problem, boolean withField) {
        return MemoryEstimate.bytes(
                problem, firstPrecision(problem.isUniform()), problem.periodic() ? problem.dimensions() : 1, withField);
    }

    /** @param cure what to try beside cropping, if the memory is too little */
    private <S, T> T setUpAndRun(
            double bytes, String cure, Function<Workers, S> setUp, BiFunction<S, Progress, T> run, Progress progress) {
        int allowed = progress.claim(bytes, threads);
        if (!Memory.fits(bytes)) {
            throw Memory.refusal(
                    "The solve",
                    bytes,
                    "Crop the image to about " + Numbers.format(80 * Memory.free() / bytes, 1) + " % of its volume"
                            + cure);
        }
        try (Workers workers = new Workers(allowed, progress)) {
            progress.report("setting up", 0);
            Memory.sweepBefore(bytes);
            S system = bytes < SHORT_SET_UP_BYTES ? workers.alone(() -> setUp.apply(workers)) : setUp.apply(workers);
            Memory.sweepBefore(bytes);
            return run.apply(system, progress.part("", SET_UP_SHARE, 1));
        }
    }

    private Tensor run(
            StokesPreconditioner preconditioner,
            List<Axis> axes,
            Predicate<Axis> withField,
            double bytes,
            Progress progress) {
        Discretisation grid = preconditioner.grid();
        List<BodyForce> forces =
                preconditioner.drives().stream().map(Drive::force).toList();
        List<FlowSolution> flows = new ArrayList<>();
        List<Reals[]> unknowns = new ArrayList<>();
        double[][] tensor =
                new double[grid.problem().dimensions()][grid.problem().dimensions()];
        double scale = grid.volume() * Math.pow(grid.problem().refine(), 2);
        for (int i = 0; i < axes.size(); i++) {
            String prefix = axes.size() > 1 ? axes.get(i) + ": " : "";
            StokesSolve.Result result = new StokesSolve(
                            this, preconditioner, preconditioner.drives().get(i))
                    .run(withField.test(axes.get(i)), progress.step(prefix, i, axes.size()));
            // The work vectors of MINRES are garbage by now. Once they are collected, the recovery takes their place.
            Memory.sweepBefore(bytes);
            flows.add(WallShearRecovery.addTo(result.flow(), grid, forces.get(i), result.unknowns()));
            unknowns.add(result.unknowns());
            int row = forces.get(i).axis();
            tensor[row][row] = flows.get(i).kVoxel2();
            for (int j = 0; j < i; j++) {
                int column = forces.get(j).axis();
                tensor[row][column] = new StokesSystem(grid)
                                .functional(
                                        forces.get(i), unknowns.get(i), forces.get(j), unknowns.get(j), grid.zeros())
                        / scale;
                tensor[column][row] = tensor[row][column];
            }
        }
        return new Tensor(List.copyOf(flows), tensor);
    }

    private static void check(FlowProblem problem) {
        Mask pores = problem.pores();
        boolean open = pores.fraction() == 1
                && problem.drag()
                        .permeabilities()
                        .map(Permeabilities::isAllOpen)
                        .orElse(true);
        problem.boundary().requireDrag(!open || Double.isFinite(problem.drag().depthMetres()));
        requireCount(pores.count() * Math.pow(problem.refine(), problem.dimensions()));
    }

    private static void requireCount(double elements) {
        if (elements > MAX_ELEMENTS) {
            throw new InputException(String.format(
                    Locale.ROOT,
                    "The pores make %,.0f elements, and the solver takes at most %,d. Crop the image or refine less.",
                    elements,
                    MAX_ELEMENTS));
        }
    }
}
