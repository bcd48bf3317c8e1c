package org.permea.study;

import org.permea.core.Axis;
import org.permea.mesh.Bounds;
import org.permea.mesh.Mesh;

/**
 * A flow on its mesh, for a viscosity of 1 and a unit mean gradient.
 *
 * @param regions of each cell
 * @param velocity by component and vertex
 * @param pressure at each vertex, as a share of the drop
 * @param meanVelocity by component and cell
 */
public record MeshField(
        Mesh mesh,
        Bounds bounds,
        Axis axis,
        byte[] regions,
        float[][] velocity,
        float[] pressure,
        float[][] meanVelocity) {
    /** What turns the velocity into that of a fluid. */
    public double velocityScale(Fluid fluid) {
        return fluid.velocityScale(bounds.unit(), bounds.lengths()[axis.ordinal()] * bounds.unit());
    }
}
