package org.permea.voxel;

/** Where the wall between pore and solid voxels is taken to be. */
public enum Walls {
    /** A smooth surface of which the voxels are a picture: the corners of the staircase only drag on the fluid. */
    SMOOTH,
    /** The faces of the voxels themselves. */
    VOXEL
}
