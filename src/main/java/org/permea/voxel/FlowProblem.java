package org.permea.voxel;

import org.permea.core.Axis;
import org.permea.image.Mask;

/**
 * Stokes flow through a pore space, driven along one axis.
 *
 * @param pores the pores that span the image along the axis, and no others
 * @param aspectY the voxel's edge along y over its edge along x
 * @param aspectZ the same for z; it plays no part in 2D
 * @param refine the number of elements along each voxel edge
 */
public record FlowProblem(
        Mask pores, double aspectY, double aspectZ, Axis axis, Boundary boundary, Walls walls, int refine) {

    int dimensions() {
        return pores.shape().dimensions();
    }

    /** The element, in units of its edge along x. */
    Brick brick() {
        return new Brick(1, aspectY, dimensions() == 3 ? aspectZ : 1);
    }

    /** Whether the pore space goes on as its mirror image at the two borders across an axis, or meets a wall. */
    boolean mirrored(int across) {
        return across == axis.ordinal() || boundary == Boundary.SYMMETRIC;
    }
}
