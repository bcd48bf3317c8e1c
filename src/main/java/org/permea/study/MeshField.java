package org.permea.study;

import org.permea.core.Axis;
import org.permea.mesh.Bounds;
import org.permea.mesh.Mesh;

/**
 * The velocity and pressure fields on a mesh, for a viscosity of 1 and a unit mean pressure gradient.
 *
 * @param regions of each cell
 * @param velocity by component and vertex
 * @param pressure at each vertex, as a fraction of the pressure drop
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
    /** The factor that converts the velocity to that of a fluid and its pressure drop. */
    public double velocityScale(Fluid fluid) {
        return fluid.velocityScale(bounds.unit(), bounds.lengths()[axis.ordinal()] * bounds.unit());
    }
}
