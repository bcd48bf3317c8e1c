package org.permea.voxel;

/**
 * How the steps of a staircase stand in for the wall that they were cut from. A vertex with at most three solid voxels
 * round it juts into the pore, and is held by a friction β, here over h. A voxel with solid beside it along two axes or
 * three lies in a nook, where the flow is slower than between two plates, and loses a share of its δ.
 *
 * @param corner β for one solid voxel
 * @param edge for two that share a face
 * @param bend for three in an L
 * @param gap for two or three that are not joined through faces
 * @param groove the share lost with solid along two axes
 * @param pit that along three
 */
record WallRule(double corner, double edge, double bend, double gap, double groove, double pit) {
    /** Fitted to planes, tubes and packs by WallStudyTest. */
    static final WallRule SMOOTH = new WallRule(1.45, 3.05, 4.6, 1.6, 0.3, 0.73);

    private static final double PINNED = Double.POSITIVE_INFINITY;
    private static final WallRule CUBES = new WallRule(PINNED, PINNED, PINNED, PINNED, 0, 0);

    static WallRule of(Walls walls) {
        return walls == Walls.SMOOTH ? SMOOTH : CUBES;
    }

    /** β/h at a vertex with some solid voxels, between which so many faces lie. */
    double friction(int solid, int faces) {
        if (solid > 3) {
            return PINNED;
        }
        return faces < solid - 1 ? gap : solid == 1 ? corner : solid == 2 ? edge : bend;
    }

    /** The share of δ that a voxel loses with solid beside it along some axes. */
    double loss(int axes) {
        return axes < 2 ? 0 : axes == 2 ? groove : pit;
    }
}
