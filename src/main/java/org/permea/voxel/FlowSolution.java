package org.permea.voxel;

import java.util.Optional;

/**
 * A solve that has converged.
 *
 * @param kVoxel2 the permeability in dx²
 * @param estimatedError the estimate of the relative error that the linear solve left in it
 * @param fluxImbalance how far the flow through any cross-section is from the flow that k stands for, relatively
 * @param field the flow in each voxel, where it was asked for
 */
public record FlowSolution(
        double kVoxel2, int iterations, double estimatedError, double fluxImbalance, Optional<FlowField> field) {}
