package org.permea.fem;

/**
 * A goal-oriented stopping criterion: the linear solve ends once the permeability has converged.
 *
 * @param axis along which the flow is driven
 * @param tolerance the error allowed in the integral of the velocity, relative to its component along that axis
 */
public record Goal(int axis, double tolerance, int maxIterations) {
    /**
     * A solution that meets the criterion.
     *
     * @param integral of the velocity over the mesh
     * @param error its relative change over the last tenfold reduction of the residual, which exceeds the remaining
     *     error
     */
    public record Met(Flow flow, double[] integral, double error) {}
}
