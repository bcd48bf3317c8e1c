package org.permea.mesh.fit;

import org.permea.mesh.Vector;

/**
 * Merges the two ends of an edge, if that keeps the topology, the volume of each region, the side of the wall that each
 * voxel's centre is on, and the quality of the cells.
 */
final class EdgeCollapse {
    /** What {@link #absorbNearest} returns in place of a vertex. */
    static final int NONE = -1;

    static final int LEAVES_HALO = -2;

    private static final int EDGES_TRIED = 2;

    private final EditableMesh mesh;
    private final VertexStar star;
    private final double minQuality;
    private final WallPatch patch;
    private final WallFolds folds;
    private final IntList scratch = new IntList();

    /** Takes the star in which edges are tried, and the minimum quality that a collapse may leave. */
    EdgeCollapse(EditableMesh mesh, VertexStar star, WallFolds folds, double minQuality) {
        this.mesh = mesh;
        this.star = star;
        this.folds = folds;
        this.minQuality = minQuality;
        patch = new WallPatch(mesh);
    }

    /** Whether a vertex may be merged with any other. */
    boolean isCollapsible(int vertex) {
        return mesh.surfaces[vertex] != EditableMesh.JUNCTION
                && !mesh.contacts.get(vertex)
                && mesh.constrainedAxes[vertex] != 7;
    }

    /** Whether two vertices lie on the same surface and are constrained to the same planes. */
    private boolean shareConstraints(int a, int b) {
        return a != b
                && mesh.surfaces[a] == mesh.surfaces[b]
                && mesh.constrainedAxes[a] == mesh.constrainedAxes[b]
                && isCollapsible(b)
                && (mesh.constrainedAxes[a] == 0
                        || mesh.edge(a, b).without(~mesh.constrainedAxes[a]).square() == 0);
    }

    /**
     * Merges one of the nearest neighbours into the star's vertex, and returns it.
     *
     * @param below the length that the edge must be under
     * @param longest the length that no edge may exceed afterwards
     */
    int absorbNearest(double below, double longest) {
        int local = NONE;
        for (int attempt = 0; attempt < EDGES_TRIED; attempt++) {
            local = nearest(below * below, local);
            if (local == NONE) {
                break;
            }
            int other = star.neighbour(local);
            VertexStar.Union union = star.join(local);
            if (union == VertexStar.Union.LEAVES_HALO) {
                return LEAVES_HALO;
            }
            if (union == VertexStar.Union.JOINED && merge(local, longest)) {
                return other;
            }
        }
        return NONE;
    }

    /** The nearest neighbour within a squared distance that the vertex may merge with, but for one that was tried. */
    private int nearest(double below, int tried) {
        int nearest = NONE;
        double smallest = below;
        for (int local = 0; local < star.neighbours(); local++) {
            double square = star.edge(local).square();
            if (square < smallest && local != tried && shareConstraints(star.centre(), star.neighbour(local))) {
                smallest = square;
                nearest = local;
            }
        }
        return nearest;
    }

    /**
     * Merges a neighbour b, whose star has been joined, into the star's vertex a, unless that would break a rule or
     * make an edge longer than a limit. The merged vertex is tried between the two, then at a, then at b. Like the
     * kernels of {@link VertexStar}, this is one method so that it is not inlined.
     */
    private boolean merge(int local, double longest) {
        int a = star.centre();
        int b = star.neighbour(local);
        boolean onWall = !mesh.isInterior(a);
        if (touchesMap(a, b) || onWall && !patch.gather(a, b)) {
            return false;
        }
        Vector edge = star.edge(local);
        Vector from = mesh.point(a);
        int[] size = mesh.materials.size;
        // In a periodic mesh each edge must stay under a third of the period.
        int period = Math.min(Math.min(size[0], size[1]), size[mesh.dimension - 1]);
        double limit = mesh.materials.periodic ? Math.min(longest, period / 3.5) : longest;
        for (Vector guess : new Vector[] {onWall ? edge.times(0.5) : star.laplacianStep(), Vector.ZERO, edge}) {
            Vector step = onWall ? patch.keepingVolume(guess) : guess;
            if (step != null
                    && star.quality(step, minQuality) >= minQuality
                    && star.longestSquare(step) <= limit * limit
                    && isInImage(from.plus(step), mesh.constrainedAxes[a])
                    && (!onWall || keepsWall(step))) {
                star.merge(local, step);
                return true;
            }
        }
        return false;
    }

    private boolean keepsWall(Vector step) {
        return !patch.mayFold(step, folds) && !patch.sweepsVoxelCentre(step);
    }

    private boolean touchesMap(int a, int b) {
        if (!mesh.materials.hasMap) {
            return false;
        }
        mesh.cells.addStar(b, mesh.cells.addStar(a, scratch.cleared()));
        for (int i = 0; i < scratch.size(); i++) {
            if (mesh.materials.isMapped(mesh.cells.label(scratch.get(i)))) {
                return true;
            }
        }
        return false;
    }

    /** Whether a point is strictly inside the image, but along some axes, which are given as bits. */
    private boolean isInImage(Vector point, int exempt) {
        int[] size = mesh.materials.size;
        Vector half = new Vector(size[0], size[1], size[2]).times(0.5);
        Vector offset = point.minus(half).without(exempt);
        return Math.abs(offset.x()) < half.x() & Math.abs(offset.y()) < half.y() & Math.abs(offset.z()) < half.z();
    }
}
