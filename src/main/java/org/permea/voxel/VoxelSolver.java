package org.permea.voxel;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.permea.core.Axis;
import org.permea.core.InputException;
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
 * the error in the permeability.
 *
 * @param tolerance the relative error allowed in k
 */
public record VoxelSolver(double tolerance, int maxIterations, int threads) {
    /** Up to 2 faces for each element, 4 corners each, and 4 entries for each of those must fit an array index. */
    private static final long MAX_ELEMENTS = Integer.MAX_VALUE / 16;

    private static final double SET_UP_SHARE = 0.25;
    /** Below this memory, the set-up ends before the JIT compiler has caught up, and is faster on one thread. */
    private static final double SHORT_SET_UP_BYTES = 2e8;
    /**
     * Stokes flow to this tolerance or a larger one is first tried in single precision, which takes half the memory.
     */
    private static final double MIN_SINGLE_TOLERANCE = 1e-4;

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
        if (firstPrecision(problem) == Precision.SINGLE) {
            try {
                return solve(problem, Precision.SINGLE, axes, withField, progress);
            } catch (GoalOrientedMinres.PrecisionExhausted e) {
                progress.report("restarting in double precision", 0);
            }
        }
        return solve(problem, Precision.DOUBLE, axes, withField, progress);
    }

    private Precision firstPrecision(FlowProblem problem) {
        return problem.drag().isNone() && tolerance >= MIN_SINGLE_TOLERANCE ? Precision.SINGLE : Precision.DOUBLE;
    }

    /** The memory that a solve is expected to need. */
    public double bytes(FlowProblem problem, boolean withField) {
        return MemoryEstimate.bytes(
                problem,
                firstPrecision(problem),
                problem.boundary() == Boundary.PERIODIC ? problem.dimensions() : 1,
                withField);
    }

    private Tensor solve(
            FlowProblem problem, Precision precision, List<Axis> axes, Predicate<Axis> withField, Progress progress) {
        double bytes = MemoryEstimate.bytes(
                problem, precision, axes.size(), axes.stream().anyMatch(withField));
        int allowed = progress.claim(bytes, threads);
        if (!Memory.fits(bytes)) {
            throw Memory.refusal(
                    "The solve",
                    bytes,
                    "Crop the image to about " + Numbers.format(80 * Memory.free() / bytes, 1) + " % of its volume"
                            + (problem.refine() > 1 ? " or refine less" : ", solve it in blocks (blocks=200)"));
        }
        try (Workers workers = new Workers(allowed, progress)) {
            progress.report("setting up", 0);
            Memory.sweepBefore(bytes);
            Supplier<StokesPreconditioner> setUp = () -> new StokesPreconditioner(
                    new DofLayout(problem, WallRule.of(problem.walls()), precision, workers), axes);
            StokesPreconditioner preconditioner = bytes < SHORT_SET_UP_BYTES ? workers.alone(setUp) : setUp.get();
            Memory.sweepBefore(bytes);
            return run(preconditioner, axes, withField, bytes, progress.part("", SET_UP_SHARE, 1));
        }
    }

    private Tensor run(
            StokesPreconditioner preconditioner,
            List<Axis> axes,
            Predicate<Axis> withField,
            double bytes,
            Progress progress) {
        Discretisation grid = preconditioner.grid();
        List<BodyForce> forces = preconditioner.forces();
        List<FlowSolution> flows = new ArrayList<>();
        List<Reals[]> unknowns = new ArrayList<>();
        double[][] tensor =
                new double[grid.problem().dimensions()][grid.problem().dimensions()];
        double scale = grid.volume() * Math.pow(grid.problem().refine(), 2);
        for (int i = 0; i < axes.size(); i++) {
            String prefix = axes.size() > 1 ? axes.get(i) + ": " : "";
            GoalOrientedMinres.Result result = new GoalOrientedMinres(this, grid, preconditioner, forces.get(i))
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
        double elements = pores.count() * Math.pow(problem.refine(), problem.dimensions());
        if (elements > MAX_ELEMENTS) {
            throw new InputException(String.format(
                    Locale.ROOT,
                    "The pores make %,.0f elements, and the solver takes at most %,d. Crop the image or refine less.",
                    elements,
                    MAX_ELEMENTS));
        }
    }
}
