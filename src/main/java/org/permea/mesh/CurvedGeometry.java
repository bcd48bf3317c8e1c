package org.permea.mesh;

import java.util.List;

/** What makes some cells of a mesh curved: a quadratic displacement from the straight cell. */
interface CurvedGeometry {
    boolean isCurved(Mesh mesh, int cell);

    /** Moves the position that a reference point has in a straight cell to where it is in the curved one. */
    void displace(Mesh mesh, int cell, double[] reference, double[] point);

    /**
     * Curves a refinement of a mesh that has this geometry.
     *
     * @param children for each child of a coarse cell, its vertices in that cell's reference coordinates
     */
    Mesh refine(Mesh coarse, Mesh fine, List<List<double[]>> children);
}
