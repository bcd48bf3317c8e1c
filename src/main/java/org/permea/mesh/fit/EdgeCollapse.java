package org.permea.mesh.fit;

import java.util.List;
import java.util.Optional;
import org.permea.mesh.Vector;

/**
 * Merges the two ends of an edge, if that keeps the topology, the volume of each region, the side of the wall that each
 * voxel's centre is on, and the quality of the cells.
 */
final class EdgeCollapse {
    /** A change of volume, in voxels, that needs no correction. */
    private static final double NEGLIGIBLE = 1e-3;
    /** The largest displacement of a surface to conserve volume, in lengths of the collapsed edge. */
    private static final double MAX_CORRECTION = 0.3;

    private final EditableMesh mesh;
    private final double minQuality;
    /** The cells and the facets around the edge that survive the collapse. */
    private final IntList cells = new IntList();

    private final IntList facets = new IntList();
    private final IntList star = new IntList();
    private final IntList ring = new IntList();
    private final IntList edgeVertices = new IntList();

    /** Takes the minimum quality that a collapse may leave. */
    EdgeCollapse(EditableMesh mesh, double minQuality) {
        this.mesh = mesh;
        this.minQuality = minQuality;
    }

    /** Whether a vertex may be merged with any other. */
    boolean isCollapsible(int vertex) {
        return mesh.surfaces[vertex] != EditableMesh.JUNCTION
                && !mesh.contacts.get(vertex)
                && mesh.constrainedAxes[vertex] != 7;
    }

    /** Whether two vertices lie on the same surface and are constrained to the same planes. */
    boolean shareConstraints(int a, int b) {
        return mesh.surfaces[a] == mesh.surfaces[b]
                && mesh.constrainedAxes[a] == mesh.constrainedAxes[b]
                && isCollapsible(b)
                && mesh.edge(a, b).without(~mesh.constrainedAxes[a]).square() == 0;
    }

    /** Merges b into a, unless that would break a rule or make an edge longer than a limit. */
    boolean merge(int a, int b, double longest) {
        boolean onWall = mesh.surfaces[a] != EditableMesh.INTERIOR;
        if (onWall && !(meetsLinkCondition(mesh.facets, a, b, facets) && meetsLinkCondition(mesh.cells, a, b, cells))) {
            return false;
        }
        if (!onWall) {
            gather(mesh.cells, a, b, cells);
        }
        double[] fromA = mesh.point(a);
        double[] fromB = mesh.point(b);
        Vector edge = mesh.edge(a, b);
        Vector middle = edge.times(0.5);
        for (Vector guess : List.of(onWall ? middle : centre(a, b, fromB), Vector.ZERO, edge)) {
            Optional<Vector> step = onWall ? keepingVolume(a, b, guess) : Optional.of(guess);
            if (step.isPresent()) {
                mesh.place(a, fromA, step.get());
                mesh.place(b, fromA, step.get());
                boolean valid = mesh.quality(cells, minQuality) >= minQuality && isWithin(a, longest);
                mesh.place(a, fromA);
                mesh.place(b, fromB);
                if (valid && !(onWall && sweepsVoxelCentre(a, b, step.get()))) {
                    mesh.place(a, fromA, step.get());
                    mesh.cells.merge(b, a);
                    mesh.facets.merge(b, a);
                    return true;
                }
            }
        }
        return false;
    }

    private Vector centre(int a, int b, double[] fromB) {
        mesh.place(b, mesh.point(a));
        Vector centre = mesh.laplacianStep(a, cells);
        mesh.place(b, fromB);
        return centre;
    }

    /**
     * Lists the simplices that contain exactly one of two vertices, and collects the vertices of those that contain
     * both.
     */
    private void gather(SimplexList all, int a, int b, IntList surviving) {
        all.addStar(b, all.addStar(a, star.cleared()));
        surviving.cleared();
        edgeVertices.cleared();
        for (int i = 0; i < star.size(); i++) {
            if (all.has(star.get(i), a) && all.has(star.get(i), b)) {
                for (int local = 0; local < all.width; local++) {
                    edgeVertices.addOnce(all.corner(star.get(i), local));
                }
            } else {
                surviving.add(star.get(i));
            }
        }
    }

    /**
     * The link condition, under which a collapse keeps the topology: the vertices share an edge, and have no common
     * neighbour outside the simplices of that edge. It also fills the list of surviving simplices.
     */
    private boolean meetsLinkCondition(SimplexList all, int a, int b, IntList surviving) {
        gather(all, a, b, surviving);
        ring.cleared();
        // Those around a come first.
        for (int i = 0; i < surviving.size(); i++) {
            boolean atA = all.has(surviving.get(i), a);
            for (int local = 0; local < all.width; local++) {
                int other = all.corner(surviving.get(i), local);
                if (atA) {
                    ring.addOnce(other);
                } else if (!edgeVertices.has(other) && ring.has(other)) {
                    return false;
                }
            }
        }
        return edgeVertices.size() > 0 && surviving.size() > 0;
    }

    /** The displacement from a, near a guess, at which the surviving facets enclose the same volume as before. */
    private Optional<Vector> keepingVolume(int a, int b, Vector guess) {
        Vector normal = Vector.ZERO;
        double excess = 0;
        for (int end : new int[] {a, b}) {
            mesh.facets.addStar(end, star.cleared());
            for (int i = 0; i < star.size(); i++) {
                if (end == a || !mesh.facets.has(star.get(i), a)) {
                    Vector area = mesh.area(star.get(i));
                    normal = normal.plus(area);
                    excess += area.dot(mesh.edge(a, end).minus(guess));
                }
            }
        }
        Vector free = normal.without(mesh.constrainedAxes[a]);
        if (Math.abs(excess)
                        < MAX_CORRECTION
                                * Math.sqrt(free.square() * mesh.edge(a, b).square())
                && free.square() > normal.square() / 4) {
            return Optional.of(guess.plus(free.times(excess / free.square())));
        }
        return Math.abs(excess) < NEGLIGIBLE ? Optional.of(guess) : Optional.empty();
    }

    /**
     * Whether a vertex is inside the image and its edges are short enough. In a periodic mesh each must stay under a
     * third of the period.
     */
    private boolean isWithin(int vertex, double longest) {
        int[] size = mesh.materials.size;
        double limit = longest;
        for (int a = 0; a < mesh.dimension; a++) {
            double at = mesh.coordinates[3 * vertex + a];
            if (!mesh.isConstrained(vertex, a) && (at <= 0 || at >= size[a])) {
                return false;
            }
            limit = mesh.materials.periodic ? Math.min(limit, size[a] / 3.5) : limit;
        }
        for (int i = 0; i < cells.size(); i++) {
            for (int local = 0; local < mesh.cells.width; local++) {
                if (mesh.edge(vertex, mesh.cells.corner(cells.get(i), local)).square() > limit * limit) {
                    return false;
                }
            }
        }
        return hasNoMap();
    }

    private boolean hasNoMap() {
        for (int i = 0; i < cells.size(); i++) {
            if (mesh.materials.isMapped(mesh.cells.label(cells.get(i)))) {
                return false;
            }
        }
        return true;
    }

    /** Whether the surface would sweep over a voxel centre, as a is displaced and b then joins it. */
    private boolean sweepsVoxelCentre(int a, int b, Vector step) {
        double[] from = mesh.point(a);
        boolean passes = sweepsVoxelCentre(a, step);
        mesh.place(a, from, step);
        passes = passes || sweepsVoxelCentre(b, mesh.edge(b, a));
        mesh.place(a, from);
        return passes;
    }

    private boolean sweepsVoxelCentre(int vertex, Vector step) {
        mesh.facets.addStar(vertex, star.cleared());
        for (int i = 0; i < star.size(); i++) {
            int place = mesh.facets.localIndex(star.get(i), vertex);
            Vector second = mesh.edge(vertex, mesh.facets.corner(star.get(i), (place + 1) % mesh.dimension));
            Vector third = mesh.dimension == 2
                    ? Vector.Z
                    : mesh.edge(vertex, mesh.facets.corner(star.get(i), (place + 2) % 3));
            if (new Simplex(mesh.point(vertex), step, second, third).containsVoxelCentre(mesh.dimension)) {
                return true;
            }
        }
        return false;
    }

    /** A simplex, given by one corner and the edges from it. */
    private record Simplex(double[] origin, Vector u, Vector v, Vector w) {
        private static final double MARGIN = 1e-6;

        boolean containsVoxelCentre(int dimension) {
            double determinant = u.cross(v).dot(w);
            if (Math.abs(determinant) < MARGIN * MARGIN) {
                return false;
            }
            Vector alongU = v.cross(w).times(1 / determinant);
            Vector alongV = w.cross(u).times(1 / determinant);
            Vector alongW = u.cross(v).times(1 / determinant);
            for (double z = dimension == 2 ? 0 : first(2); z <= (dimension == 2 ? 0 : last(2)); z++) {
                for (double y = first(1); y <= last(1); y++) {
                    for (double x = first(0); x <= last(0); x++) {
                        Vector centre = new Vector(x, y, z);
                        double r = centre.dot(alongU);
                        double s = centre.dot(alongV);
                        double t = centre.dot(alongW);
                        if (Math.min(Math.min(r, s), Math.min(t, 1 - r - s - t)) >= -MARGIN) {
                            return true;
                        }
                    }
                }
            }
            return false;
        }

        /** The offset from the origin to the first plane of voxel centres that can meet the simplex. */
        private double first(int axis) {
            double smallest = Math.min(Math.min(0, u.along(axis)), Math.min(v.along(axis), w.along(axis)));
            return Math.ceil(origin[axis] + smallest - 0.5 - MARGIN) + 0.5 - origin[axis];
        }

        private double last(int axis) {
            return Math.max(Math.max(0, u.along(axis)), Math.max(v.along(axis), w.along(axis))) + MARGIN;
        }
    }
}
