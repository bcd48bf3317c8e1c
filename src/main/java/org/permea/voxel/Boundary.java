package org.permea.voxel;

/** What holds on the outside of the sample. The two ends always have fixed pressures and no tangential flow. */
public enum Boundary {
    /** No-slip sides, like the sleeve of a laboratory core. */
    SEALED,
    /** Slip sides: the sample goes on as its mirror image. */
    SYMMETRIC
}
