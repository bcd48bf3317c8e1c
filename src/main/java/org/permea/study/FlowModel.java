package org.permea.study;

import java.io.Serializable;
import org.permea.core.Internal;
import org.permea.voxel.Boundary;
import org.permea.voxel.Walls;

/**
 * The flow model of a sample: Stokes, Brinkman or Darcy, with its boundary conditions.
 *
 * @param refine the number of elements across each voxel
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
