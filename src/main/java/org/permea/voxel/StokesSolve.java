package org.permea.voxel;

import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalDouble;
import org.permea.core.Axis;
import org.permea.core.Progress;
import org.permea.linalg.Minres;
import org.permea.linalg.Precision;
import org.permea.linalg.Reals;

/** The solve of the Stokes system for one body force. Its goal is the permeability. */
final class StokesSolve {
    private static final String CONTRAST_ADVICE =
            "If all of the flow must cross voxels over 1e10 times less permeable than others, make those solid.";

    private final Discretisation grid;
    private final BodyForce force;
    private final StokesSystem system;
    private final Minres minres;
    private final GoalOrientedMinres.Goal permeability;
    private final GoalOrientedMinres iteration;

    StokesSolve(VoxelSolver solver, StokesPreconditioner preconditioner, Drive drive) {
        grid = preconditioner.grid();
        force = drive.force();
        system = new StokesSystem(grid);
        Reals[] b = grid.zeros();
        permeability = new GoalOrientedMinres.Goal(
                Axis.values()[force.axis()],
                system.rightHandSide(force, b) / grid.volume(),
                1 / grid.volume(),
                grid.problem().hasPermeabilities() ? Optional.of(CONTRAST_ADVICE) : Optional.empty());
        Reals[] x = grid.atRest(drive.pressure());
        double atStart = system.residual(b, x);
        minres =
                new Minres(system, preconditioner, b, x, shortFields(grid.problem(), grid.precision()), grid.workers());
        iteration = new GoalOrientedMinres(solver, minres, permeability, atStart);
    }

    /**
     * The fields whose search directions MINRES keeps in 16 bits: the velocity of Stokes flow. The pressure's noise
     * would be large against its differences, and so would that of the velocity in a tight voxel beside an open one.
     */
    static int shortFields(FlowProblem problem, Precision precision) {
        return precision == Precision.SINGLE && problem.drag().isNone() ? problem.components() : 0;
    }

    /** A converged flow, and the degrees of freedom that it was read from. */
    record Result(FlowSolution flow, Reals[] unknowns) {}

    Result run(boolean withField, Progress progress) {
        FlowSolution flow = iteration.run(
                (k, error) -> eddiesAreSmall(k, error) ? verify(k, error, withField) : Optional.empty(), progress);
        return new Result(flow, minres.solution());
    }

    private boolean eddiesAreSmall(double k, double error) {
        return error * force.meanFreeVelocity() <= iteration.rule().eddyEnergy() * k;
    }

    private Optional<FlowSolution> verify(double k, double estimate, boolean withField) {
        FluxRecovery flow = new FluxRecovery(grid, force, minres.solution());
        FluxRecovery.Means means = flow.means();
        OptionalDouble imbalance = iteration.imbalance(means.layers(), k);
        if (imbalance.isEmpty()) {
            return Optional.empty();
        }
        double found =
                permeability.of(system.functional(force, minres.solution(), force, minres.solution(), minres.lend()));
        OptionalDouble error = iteration.error(found, k, estimate);
        if (error.isEmpty()) {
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
                error.getAsDouble(),
                imbalance.getAsDouble(),
                grid.problem().hasPermeabilities() ? OptionalDouble.empty() : OptionalDouble.of(means.narrowShare()),
                iteration.history(),
                field));
    }
}
