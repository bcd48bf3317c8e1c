package org.permea.voxel;

import java.util.Optional;
import org.permea.core.Axis;
import org.permea.image.Mask;

/**
 * Stokes, Brinkman or Darcy flow through the voxels of an image.
 *
 * @param pores the voxels, open or porous, that are joined to a path along the axis, and no others; with a periodic
 *     boundary, to a path along any axis
 * @param aspectY the voxel spacing along y over that along x
 * @param aspectZ the same for z; it plays no part in 2D
 * @param axis along which the flow is driven
 * @param refine the number of elements along each voxel edge
 * @param shearRegion the voxels that are inside the specimen, if the {@link WallShear} is wanted
 */
public record FlowProblem(
        Mask pores,
        double aspectY,
        double aspectZ,
        Axis axis,
        Boundary boundary,
        Walls walls,
        int refine,
        Drag drag,
        Optional<Mask.Rule> shearRegion) {
    /** Without the wall shear. */
    public FlowProblem(
            Mask pores,
            double aspectY,
            double aspectZ,
            Axis axis,
            Boundary boundary,
            Walls walls,
            int refine,
            Drag drag) {
        this(pores, aspectY, aspectZ, axis, boundary, walls, refine, drag, Optional.empty());
    }

    /** Stokes flow. */
    public FlowProblem(
            Mask pores, double aspectY, double aspectZ, Axis axis, Boundary boundary, Walls walls, int refine) {
        this(pores, aspectY, aspectZ, axis, boundary, walls, refine, Drag.NONE);
    }

    int dimensions() {
        return pores.shape().dimensions();
    }

    /** The number of velocity components among the unknowns: 0 in Darcy flow. */
    int components() {
        return drag.viscous() ? dimensions() : 0;
    }

    /** Whether voxels have permeabilities of their own. If not, all are open pore. */
    boolean hasPermeabilities() {
        return drag.permeabilities().isPresent();
    }

    boolean periodic() {
        return boundary == Boundary.PERIODIC;
    }

    /** The element, in units of its size along x. */
    Q1Element element() {
        return new Q1Element(1, aspectY, dimensions() == 3 ? aspectZ : 1, dimensions());
    }

    /** The square of the element's size along x, in m². */
    double elementArea() {
        return Math.pow(drag.dxMetres() / refine, 2);
    }

    /** Whether the pore space continues beyond the two borders across an axis. If not, they are no-slip walls. */
    boolean continuesAcross(int across) {
        return across == axis.ordinal() || boundary != Boundary.SEALED;
    }
}
