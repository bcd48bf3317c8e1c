package org.permea.voxel;

import org.permea.core.InputException;

/** What holds on the outside of the sample. */
public enum Boundary {
    /** Fixed pressures and no tangential flow at the two ends, and no-slip sides, like a laboratory core. */
    SEALED,
    /** The same with slip sides: the sample goes on as its mirror image. */
    SYMMETRIC,
    /** The sample repeats in every direction, and a body force drives the flow. */
    PERIODIC;

    /** Takes whether anything in the sample resists the flow. If not, only sealed sides can. */
    public void requireDrag(boolean inSample) {
        if (!inSample && this != SEALED) {
            throw new InputException("The image has no solid and the boundary has no walls, so nothing resists the flow"
                    + " and the permeability is infinite. Check which value is pore, or use the sealed boundary to"
                    + " solve an empty duct.");
        }
    }
}
