package org.permea.voxel;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import org.permea.core.ConvergenceException;
import org.permea.core.InputException;
import org.permea.core.Progress;
import org.permea.core.Workers;
import org.permea.image.Mask;
import org.permea.linalg.LanczosMatrix;
import org.permea.linalg.Minres;

/**
 * Solves a flow problem, and stops on the error in the permeability.
 *
 * <p>k is read from 2bᵀx − xᵀKx, whose error rᵀK⁻¹r is at most the squared residual over the least |eigenvalue| of the
 * preconditioned system. As a check that owes nothing to that estimate, the flow through every cross-section must agree
 * with k too.
 *
 * @param tolerance the relative error allowed in k
 */
public record VoxelSolver(double tolerance, int maxIterations, int threads) {
    /** The iteration sees the least eigenvalue from above; this margin covers what it has not seen yet. */
    private static final double MARGIN = 4;
    /** The imbalance allowed, in tolerances. It is of first order in the residual, where k's error is of second. */
    private static final double IMBALANCE = 2;
    /** No tolerance asks for a finer balance than this, which is that of the 32-bit fields. */
    private static final double FINEST_IMBALANCE = 1e-7;
    /** Up to 2 sections for each element, 4 corners each, and 4 entries for each of those must fit an array index. */
    private static final long MOST_ELEMENTS = Integer.MAX_VALUE / 16;

    private static final double SET_UP_SHARE = 0.35;

    /**
     * @throws InputException if nothing resists the flow, or the problem is too large
     * @throws ConvergenceException if the tolerance is not reached
     */
    public FlowSolution solve(FlowProblem problem, boolean withField, Progress progress) {
        check(problem);
        try (Workers workers = new Workers(threads, progress)) {
            return workers.call(() -> {
                progress.report("setting up", 0);
                return new Iteration(new Discretisation(problem, workers)).run(withField, progress);
            });
        }
    }

    private static void check(FlowProblem problem) {
        Mask pores = problem.pores();
        if (pores.count() == pores.shape().voxels() && problem.boundary() != Boundary.SEALED) {
            throw new InputException("The image has no solid and the boundary has no walls, so nothing resists the flow"
                    + " and the permeability is infinite. Check which value is pore, or use the sealed boundary to"
                    + " solve an empty duct.");
        }
        double elements = pores.count() * Math.pow(problem.refine(), problem.dimensions());
        if (elements > MOST_ELEMENTS) {
            throw new InputException(String.format(
                    Locale.ROOT,
                    "The pores make %,.0f elements, and the solver takes at most %,d. Crop the image or refine less.",
                    elements,
                    MOST_ELEMENTS));
        }
    }

    /** One run of MINRES, with the rule that ends it. */
    private final class Iteration {
        private final Discretisation grid;
        private final StokesSystem system;
        private final Minres minres;
        private final double offset;
        private final double volume;

        Iteration(Discretisation grid) {
            this.grid = grid;
            system = new StokesSystem(grid);
            minres = new Minres(
                    system,
                    new StokesPreconditioner(grid),
                    system.rightHandSide(),
                    grid.sections().workers());
            offset = system.offset();
            volume = grid.sections().mask().shape().voxels()
                    * grid.problem().brick().volume();
        }

        FlowSolution run(boolean withField, Progress progress) {
            LanczosMatrix lanczos = minres.lanczos();
            double done = 0;
            while (true) {
                double k = permeability(lanczos.functional());
                double error = k > 0 ? errorBound(lanczos) / volume / k : Double.POSITIVE_INFINITY;
                Optional<FlowSolution> solution = error <= tolerance ? confirm(k, error, withField) : Optional.empty();
                if (solution.isPresent()) {
                    return solution.get();
                }
                if (lanczos.iterations() >= maxIterations || lanczos.exhausted()) {
                    throw failure(grid.problem(), lanczos);
                }
                done = Math.max(done, Math.min(1, Math.log(error) / Math.log(tolerance)));
                progress.report("iteration " + (lanczos.iterations() + 1), SET_UP_SHARE + (1 - SET_UP_SHARE) * done);
                minres.step();
            }
        }

        private double permeability(double functional) {
            return (functional + offset) / volume;
        }

        /** The solution, if the unknowns themselves bear out the iteration's k and its error. */
        private Optional<FlowSolution> confirm(double k, double estimate, boolean withField) {
            ElementFlow flow = new ElementFlow(grid, minres.solution());
            double[] layers = flow.layerMeans();
            double imbalance = Arrays.stream(layers)
                    .map(mean -> Math.abs(mean / k - 1))
                    .max()
                    .orElseThrow();
            // Both checks are negated, so that NaN fails them.
            if (!(imbalance <= Math.max(IMBALANCE * tolerance, FINEST_IMBALANCE))) {
                return Optional.empty();
            }
            // Rounding can part the iteration's figures from the unknowns, so the reported k is from these.
            double found = permeability(system.functional(minres.solution()));
            double error = estimate + Math.abs(found / k - 1);
            if (!(error <= tolerance)) {
                return Optional.empty();
            }
            int refine = grid.problem().refine();
            double kVoxel2 = found / (refine * refine);
            // k is known better than the fields are; this factor makes their mean agree with it.
            double factor = kVoxel2 / Arrays.stream(layers).average().orElseThrow();
            Optional<FlowField> field = withField ? Optional.of(flow.onVoxels(factor)) : Optional.empty();
            return Optional.of(new FlowSolution(kVoxel2, minres.lanczos().iterations(), error, imbalance, field));
        }
    }

    private static double errorBound(LanczosMatrix lanczos) {
        double residual = lanczos.residualNorm();
        if (lanczos.iterations() == 0) {
            return residual == 0 ? 0 : Double.POSITIVE_INFINITY;
        }
        return MARGIN * residual * residual / lanczos.leastSingularValue();
    }

    private ConvergenceException failure(FlowProblem problem, LanczosMatrix lanczos) {
        return new ConvergenceException(String.format(
                Locale.ROOT,
                "The solve along %s did not converge to a tolerance of %.1e in %d iterations: there is no result. %s",
                problem.axis(),
                tolerance,
                lanczos.iterations(),
                lanczos.exhausted()
                        ? "Rounding stops it short on this sample: ask for a larger tolerance."
                        : "Allow more iterations (max_iterations, or --max-iterations), or a larger tolerance."));
    }
}
