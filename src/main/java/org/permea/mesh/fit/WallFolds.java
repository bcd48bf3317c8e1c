package org.permea.mesh.fit;

import org.permea.core.Workers;
import org.permea.mesh.Vector;

/**
 * Keeps walls from folding through a thin wedge of solid. No cell is inverted by that, so no measure of quality sees
 * it.
 */
final class WallFolds {
    /** Of the largest angle between the normal of a facet and that of one of its vertices: 80 degrees. */
    private static final double MIN_COSINE = 0.17;
    /** Of the angle between the normals of two facets that are taken to be folded: a wedge of under 37 degrees. */
    private static final double FOLDED_COSINE = -0.8;

    /** The unit normal at each surface vertex, or 0 where some facet is too far from it. */
    private final float[] normals;

    /** Takes the normals of the surfaces as they are now. */
    WallFolds(EditableMesh mesh, Workers workers) {
        normals = new float[3 * mesh.vertices];
        workers.forRanges(mesh.vertices, ParallelLoops.RANGE, (from, to) -> {
            WallPatch patch = new WallPatch(mesh);
            for (int vertex = from; vertex < to; vertex++) {
                if (!mesh.isInterior(vertex)) {
                    setNormal(vertex, patch);
                }
            }
        });
    }

    private void setNormal(int vertex, WallPatch patch) {
        Vector sum = patch.gather(vertex);
        double scale = 1 / Math.sqrt(sum.square() + Double.MIN_NORMAL);
        for (int i = 0; i < patch.facets(); i++) {
            scale = agree(patch.normal(i), sum.times(scale)) ? scale : 0;
        }
        normals[3 * vertex] = (float) (scale * sum.x());
        normals[3 * vertex + 1] = (float) (scale * sum.y());
        normals[3 * vertex + 2] = (float) (scale * sum.z());
    }

    private static boolean agree(Vector normal, Vector unit) {
        double product = normal.dot(unit);
        return product * Math.abs(product) > MIN_COSINE * MIN_COSINE * normal.square();
    }

    /** Whether a facet at a vertex may have a normal. No two that may are opposite, so they cannot fold. */
    boolean allows(int vertex, Vector normal) {
        return agree(normal, new Vector(normals[3 * vertex], normals[3 * vertex + 1], normals[3 * vertex + 2]));
    }

    /**
     * Lists the vertices of any two facets at a vertex that share an edge and are nearly opposite. Smoothing rounds off
     * the wedges within one surface, so only a junction is looked at.
     */
    static void findFolded(EditableMesh mesh, int vertex, IntList found) {
        if (mesh.surfaces[vertex] != EditableMesh.JUNCTION) {
            return;
        }
        WallPatch patch = new WallPatch(mesh);
        patch.gather(vertex);
        for (int i = 0; i < patch.facets(); i++) {
            for (int j = 0; j < patch.facets(); j++) {
                Vector one = patch.normal(i);
                Vector other = patch.normal(j);
                if ((mesh.dimension == 2 || patch.corner(i, 1) == patch.corner(j, 0))
                        && one.dot(other) < FOLDED_COSINE * Math.sqrt(one.square() * other.square())
                        && patch.isWall(i)
                        && patch.isWall(j)) {
                    found.add(vertex);
                    found.add(patch.corner(i, 0), patch.corner(i, 1), patch.corner(j, 1));
                }
            }
        }
    }
}
