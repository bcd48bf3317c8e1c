package org.permea.voxel;

/** What holds on the outside of the sample. */
public enum Boundary {
    /** Fixed pressures and no tangential flow at the two ends, and no-slip sides, like a laboratory core. */
    SEALED,
    /** The same with slip sides: the sample goes on as its mirror image. */
    SYMMETRIC,
    /** The sample repeats in every direction, and a body force drives the flow. */
    PERIODIC
}
