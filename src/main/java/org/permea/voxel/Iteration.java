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
import org.permea.linalg.Reals;

/**
 * One run of MINRES, which stops on the error in the permeability.
 *
 * <p>k is read from 2bᵀx − xᵀKx, whose error rᵀK⁻¹r is at most the squared residual over the least |eigenvalue| of the
 * preconditioned system. As a check that owes nothing to that estimate, the flow through every cross-section must agree
 * with k too.
 */
final class Iteration {
    /** The iteration sees the least eigenvalue from above; this margin covers what it has not seen yet. */
    private static final double MARGIN = 4;
    /** Jumps in a medium make more eigenvalues that are seen late. */
    private static final double POROUS_MARGIN = 10;
    /** The imbalance allowed, in tolerances. It is of first order in the residual, where k's error is of second. */
    private static final double IMBALANCE = 2;
    /** No tolerance asks for a finer balance than this, which is that of the 32-bit fields. */
    private static final double FINEST_IMBALANCE = 1e-7;

    /** Nor for smaller eddies than this allows, which would be lost in rounding. */
    private static final double FINEST_EDDY = 1e-4;

    /** With 32 bits, the terms that make up k are taken to be this many roundings off. */
    private static final double ROUNDINGS = 10;

    /** Says that 32 bits cannot reach the tolerance. */
    static final class TooFewDigits extends RuntimeException {
        private static final long serialVersionUID = 1L;
    }

    private final VoxelSolver solver;
    private final Discretisation grid;
    private final Drive drive;
    private final StokesSystem system;
    private final Minres minres;
    private final double offset;
    private final double volume;
    private final List<Double> history = new ArrayList<>();

    Iteration(VoxelSolver solver, Discretisation grid, StokesPreconditioner preconditioner, Drive drive) {
        this.solver = solver;
        this.grid = grid;
        this.drive = drive;
        system = new StokesSystem(grid);
        Reals[] b = grid.zeros();
        offset = system.rightHandSide(drive, b);
        minres = new Minres(system, preconditioner, b, grid.workers());
        volume = grid.volume();
    }

    /** The unknowns, once it has run. */
    Reals[] unknowns() {
        return minres.solution();
    }

    FlowSolution run(boolean withField, Progress progress) {
        LanczosMatrix lanczos = minres.lanczos();
        double done = 0;
        while (true) {
            double k = permeability(lanczos.functional());
            double error = k > 0 ? errorBound(lanczos) / volume / k : Double.POSITIVE_INFINITY;
            history.add(error);
            Optional<FlowSolution> solution = error <= solver.tolerance() && eddiesAreSmall(k, error)
                    ? confirm(k, error, withField)
                    : Optional.empty();
            if (solution.isPresent()) {
                return solution.get();
            }
            if (isSingle() && (lanczos.exhausted() || error < 1 && rounding(k) > solver.tolerance() / 4)) {
                throw new TooFewDigits();
            }
            if (lanczos.iterations() >= solver.maxIterations() || lanczos.exhausted()) {
                throw failure(lanczos);
            }
            done = Math.max(done, Math.min(1, Math.log(error) / Math.log(solver.tolerance())));
            progress.report("iteration " + (lanczos.iterations() + 1), done);
            minres.step();
        }
    }

    private boolean isSingle() {
        return grid.precision() == Precision.SINGLE;
    }

    /** The relative error of k from 32 bits. Behind a narrow throat, k is what remains of cancelling δ(f, f). */
    private double rounding(double k) {
        return isSingle() ? ROUNDINGS * Precision.SINGLE.rounding() * (1 + offset / volume / k) : 0;
    }

    private double permeability(double functional) {
        return (functional + offset) / volume;
    }

    /**
     * An eddy in an open pore costs little energy and crosses no section, so no other check sees it, even if it
     * is far faster than the flow through a tight medium round that pore. An energy E drives a mean speed of at most
     * √(E × the free speed), which is held to √tolerance of k.
     */
    private boolean eddiesAreSmall(double k, double error) {
        return error * drive.freeSpeed() <= Math.max(solver.tolerance(), FINEST_EDDY) * k;
    }

    /** The solution, if the unknowns themselves bear out the iteration's k and its error. */
    private Optional<FlowSolution> confirm(double k, double estimate, boolean withField) {
        ElementFlow flow = new ElementFlow(grid, drive, minres.solution());
        ElementFlow.Means means = flow.means();
        double imbalance = Arrays.stream(means.layers())
                .map(mean -> Math.abs(mean / k - 1))
                .max()
                .orElseThrow();
        // Both checks are negated, so that NaN fails them.
        if (!(imbalance <= Math.max(IMBALANCE * solver.tolerance(), FINEST_IMBALANCE))) {
            return Optional.empty();
        }
        // Rounding can part the iteration's figures from the unknowns, so the reported k is from these.
        double found =
                permeability(system.functional(drive, minres.solution(), drive, minres.solution(), minres.lend()));
        double error = estimate + Math.abs(found / k - 1) + rounding(k);
        if (!(error <= solver.tolerance())) {
            return Optional.empty();
        }
        int refine = grid.problem().refine();
        double kVoxel2 = found / (refine * refine);
        double along = Arrays.stream(means.layers()).average().orElseThrow();
        // k is known better than the fields are; this factor makes their mean agree with it.
        Optional<FlowField> field = withField ? Optional.of(flow.onVoxels(kVoxel2 / along)) : Optional.empty();
        return Optional.of(new FlowSolution(
                kVoxel2,
                means.speed() / along,
                minres.lanczos().iterations(),
                error,
                imbalance,
                isPorous() ? OptionalDouble.empty() : OptionalDouble.of(flow.narrowShare()),
                List.copyOf(history.subList(1, history.size())),
                field));
    }

    private double errorBound(LanczosMatrix lanczos) {
        double residual = lanczos.residualNorm();
        if (lanczos.iterations() == 0) {
            return residual == 0 ? 0 : Double.POSITIVE_INFINITY;
        }
        return (isPorous() ? POROUS_MARGIN : MARGIN) * residual * residual / lanczos.leastSingularValue();
    }

    private boolean isPorous() {
        return grid.problem().drag().permeabilities().isPresent();
    }

    private ConvergenceException failure(LanczosMatrix lanczos) {
        return new ConvergenceException(String.format(
                Locale.ROOT,
                "The solve along %s did not converge to a tolerance of %.1e in %d iterations: there is no result. %s%s",
                Axis.values()[drive.axis()],
                solver.tolerance(),
                lanczos.iterations(),
                lanczos.exhausted()
                        ? "Rounding stops it short on this sample: ask for a larger tolerance."
                        : "Allow more iterations (max_iterations, or --max-iterations), or a larger tolerance.",
                isPorous()
                        ? " If all of the flow must cross voxels over 1e10 times tighter than others, make those solid."
                        : ""));
    }
}
