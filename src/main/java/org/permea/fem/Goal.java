package org.permea.fem;

/**
 * When a solve for a permeability may stop.
 *
 * @param axis along which the flow is driven
 * @param tolerance the error allowed in the integral of the velocity, relative to its component along that axis
 */
public record Goal(int axis, double tolerance, int maxIterations) {
    /**
     * A flow that has met a goal.
     *
     * @param integral of the velocity over the mesh
     * @param error its relative change over the last tenfold fall of the residual, which is more than what is left
     */
    public record Met(Flow flow, double[] integral, double error) {}
}
