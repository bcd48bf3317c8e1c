package org.permea.voxel;

/**
 * The wall model, by which a voxel staircase approximates the smooth wall that it was sampled from. A vertex with at
 * most three solid voxels around it protrudes into the pore, and has a Navier slip condition with the friction β, given
 * here over h. A voxel with solid neighbours along two or three axes lies in a concave corner, where the flow is slower
 * than between two plates, and its δ is reduced.
 *
 * @param convexCorner β/h for one solid voxel
 * @param convexEdge β/h for two that share a face
 * @param lShape β/h for three in an L
 * @param diagonal β/h for two or three that are not face-connected
 * @param concaveEdge the fraction by which δ is reduced with solid along two axes
 * @param concaveCorner the same along three
 */
record WallRule(
        double convexCorner,
        double convexEdge,
        double lShape,
        double diagonal,
        double concaveEdge,
        double concaveCorner) {
    /** Fitted to planes, tubes and packs by WallStudyTest. */
    static final WallRule SMOOTH = new WallRule(1.45, 3.05, 4.6, 1.6, 0.3, 0.73);

    private static final double NO_SLIP = Double.POSITIVE_INFINITY;
    private static final WallRule CUBES = new WallRule(NO_SLIP, NO_SLIP, NO_SLIP, NO_SLIP, 0, 0);

    static WallRule of(Walls walls) {
        return walls == Walls.SMOOTH ? SMOOTH : CUBES;
    }

    /** β/h at a vertex, from the number of solid voxels around it and of the faces that they share. */
    double friction(int solid, int faces) {
        if (solid > 3) {
            return NO_SLIP;
        }
        return faces < solid - 1 ? diagonal : solid == 1 ? convexCorner : solid == 2 ? convexEdge : lShape;
    }

    /** The fraction by which δ is reduced in a voxel that has solid neighbours along a number of axes. */
    double deltaReduction(int axes) {
        return axes < 2 ? 0 : axes == 2 ? concaveEdge : concaveCorner;
    }
}
