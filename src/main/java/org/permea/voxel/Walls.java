package org.permea.voxel;

/** The wall model: where the no-slip surface between pore and solid voxels is taken to be. */
public enum Walls {
    /** A smooth surface that the voxels sample: the convex corners of the staircase have partial slip. */
    SMOOTH,
    /** The faces of the voxels themselves. */
    VOXEL
}
