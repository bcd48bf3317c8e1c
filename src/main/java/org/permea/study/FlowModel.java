package org.permea.study;

import java.io.Serializable;
import org.permea.core.Internal;
import org.permea.voxel.Boundary;
import org.permea.voxel.Walls;

/**
 * The equations that a sample is solved with.
 *
 * @param refine the number of elements along each voxel edge
 * @param viscous false for Darcy flow
 * @param depthMetres of a micromodel; infinite for a plane flow, and in 3D
 */
public record FlowModel(Boundary boundary, Walls walls, int refine, boolean viscous, double depthMetres)
        implements Serializable {
    /** The same equations with other sides. */
    @Internal
    public FlowModel withBoundary(Boundary sides) {
        return new FlowModel(sides, walls, refine, viscous, depthMetres);
    }
}
