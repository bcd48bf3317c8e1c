package org.permea.voxel;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.permea.core.Internal;

/**
 * The permeability and the diagnostics of a converged flow solution.
 *
 * @param kVoxel2 the permeability in dx²
 * @param tortuosity the mean speed over the mean velocity along the axis
 * @param estimatedError the estimate of the relative error that the linear solve left in it
 * @param fluxImbalance the largest relative difference between the flow through a cross-section and that implied by k
 * @param narrowShare of the dissipation, in pores under three voxels wide; from the voxel solver, for open pores
 * @param history the estimated error after each iteration of the voxel solver; not finite where there was none yet
 * @param field the flow in each voxel, where it was asked for
 * @param wallShear from the voxel solver, where it was asked for and the open pores have walls
 */
public record FlowSolution(
        double kVoxel2,
        double tortuosity,
        int iterations,
        double estimatedError,
        double fluxImbalance,
        OptionalDouble narrowShare,
        List<Double> history,
        Optional<FlowField> field,
        Optional<WallShear> wallShear) {
    /** Without the wall shear. */
    public FlowSolution(
            double kVoxel2,
            double tortuosity,
            int iterations,
            double estimatedError,
            double fluxImbalance,
            OptionalDouble narrowShare,
            List<Double> history,
            Optional<FlowField> field) {
        this(
                kVoxel2,
                tortuosity,
                iterations,
                estimatedError,
                fluxImbalance,
                narrowShare,
                history,
                field,
                Optional.empty());
    }

    public FlowSolution withoutField() {
        return with(wallShear, Optional.empty());
    }

    /** The same with the {@link WallShear#porosityRate} multiplied by a factor, for pores that were not solved. */
    @Internal
    public FlowSolution withPorosityRateScaled(double factor) {
        return with(wallShear.map(shear -> shear.withPorosityRate(factor * shear.porosityRate())), field);
    }

    FlowSolution with(Optional<WallShear> shear, Optional<FlowField> newField) {
        return new FlowSolution(
                kVoxel2, tortuosity, iterations, estimatedError, fluxImbalance, narrowShare, history, newField, shear);
    }
}
