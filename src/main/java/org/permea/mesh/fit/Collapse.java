package org.permea.mesh.fit;

import java.util.List;
import java.util.Optional;
import org.permea.mesh.Vector;

/**
 * Merges the two ends of an edge, if that keeps the topology, the volume of each region, the side of the wall that each
 * voxel's centre is on, and the quality of the cells.
 */
final class Collapse {
    /** A change of volume, in voxels, that needs no making up for. */
    private static final double NEGLIGIBLE = 1e-3;
    /** The furthest that a wall may move to keep its volume, in lengths of the edge. */
    private static final double BULGE = 0.3;

    private final Draft draft;
    private final double floor;
    /** The cells and the facets at either end that stay. */
    private final IntList cells = new IntList();

    private final IntList facets = new IntList();
    private final IntList star = new IntList();
    private final IntList ring = new IntList();
    private final IntList hinge = new IntList();

    /** Takes the least quality that a merge may leave. */
    Collapse(Draft draft, double floor) {
        this.draft = draft;
        this.floor = floor;
    }

    /** Whether a vertex may be merged with any other. */
    boolean isLoose(int vertex) {
        return draft.sheets[vertex] != Draft.JUNCTION && !draft.contacts.get(vertex) && draft.locks[vertex] != 7;
    }

    /** Whether two vertices are on the same sheet and the same planes. */
    boolean areAlike(int a, int b) {
        return draft.sheets[a] == draft.sheets[b]
                && draft.locks[a] == draft.locks[b]
                && isLoose(b)
                && draft.edge(a, b).without(~draft.locks[a]).square() == 0;
    }

    /** Merges b into a, unless that would break a rule or make an edge longer than a limit. */
    boolean merge(int a, int b, double longest) {
        boolean onWall = draft.sheets[a] != Draft.INSIDE;
        if (onWall && !(isHinge(draft.facets, a, b, facets) && isHinge(draft.cells, a, b, cells))) {
            return false;
        }
        if (!onWall) {
            gather(draft.cells, a, b, cells);
        }
        double[] fromA = draft.point(a);
        double[] fromB = draft.point(b);
        Vector edge = draft.edge(a, b);
        Vector middle = edge.times(0.5);
        for (Vector guess : List.of(onWall ? middle : centre(a, b, fromB), Vector.ZERO, edge)) {
            Optional<Vector> step = onWall ? keepingVolume(a, b, guess) : Optional.of(guess);
            if (step.isPresent()) {
                draft.place(a, fromA, step.get());
                draft.place(b, fromA, step.get());
                boolean sound = draft.quality(cells, floor) >= floor && isWithin(a, longest);
                draft.place(a, fromA);
                draft.place(b, fromB);
                if (sound && !(onWall && passesCentre(a, b, step.get()))) {
                    draft.place(a, fromA, step.get());
                    draft.cells.merge(b, a);
                    draft.facets.merge(b, a);
                    return true;
                }
            }
        }
        return false;
    }

    private Vector centre(int a, int b, double[] fromB) {
        draft.place(b, draft.point(a));
        Vector centre = draft.toCentre(a, cells);
        draft.place(b, fromB);
        return centre;
    }

    /**
     * Lists the simplices that have just one of two vertices, and as the hinge the vertices of those that have both.
     */
    private void gather(Simplices all, int a, int b, IntList staying) {
        all.addStar(b, all.addStar(a, star.cleared()));
        staying.cleared();
        hinge.cleared();
        for (int i = 0; i < star.size(); i++) {
            if (all.has(star.get(i), a) && all.has(star.get(i), b)) {
                for (int local = 0; local < all.width; local++) {
                    hinge.addOnce(all.corner(star.get(i), local));
                }
            } else {
                staying.add(star.get(i));
            }
        }
    }

    /** Gathers, and says whether the vertices are joined and have no neighbour in common beyond their own simplices. */
    private boolean isHinge(Simplices all, int a, int b, IntList staying) {
        gather(all, a, b, staying);
        ring.cleared();
        // Those round a come first.
        for (int i = 0; i < staying.size(); i++) {
            boolean atA = all.has(staying.get(i), a);
            for (int local = 0; local < all.width; local++) {
                int other = all.corner(staying.get(i), local);
                if (atA) {
                    ring.addOnce(other);
                } else if (!hinge.has(other) && ring.has(other)) {
                    return false;
                }
            }
        }
        return hinge.size() > 0 && staying.size() > 0;
    }

    /** The step from a, near a guess, to where the facets that stay enclose as much as all of them do now. */
    private Optional<Vector> keepingVolume(int a, int b, Vector guess) {
        Vector normal = Vector.ZERO;
        double excess = 0;
        for (int end : new int[] {a, b}) {
            draft.facets.addStar(end, star.cleared());
            for (int i = 0; i < star.size(); i++) {
                if (end == a || !draft.facets.has(star.get(i), a)) {
                    Vector area = draft.area(star.get(i));
                    normal = normal.plus(area);
                    excess += area.dot(draft.edge(a, end).minus(guess));
                }
            }
        }
        Vector free = normal.without(draft.locks[a]);
        if (Math.abs(excess)
                        < BULGE * Math.sqrt(free.square() * draft.edge(a, b).square())
                && free.square() > normal.square() / 4) {
            return Optional.of(guess.plus(free.times(excess / free.square())));
        }
        return Math.abs(excess) < NEGLIGIBLE ? Optional.of(guess) : Optional.empty();
    }

    /** Whether a vertex is in the image, and its edges are short enough. On a torus none may go a third of the way. */
    private boolean isWithin(int vertex, double longest) {
        int[] size = draft.materials.size;
        double limit = longest;
        for (int a = 0; a < draft.dimension; a++) {
            double at = draft.at[3 * vertex + a];
            if (!draft.isLocked(vertex, a) && (at <= 0 || at >= size[a])) {
                return false;
            }
            limit = draft.materials.periodic ? Math.min(limit, size[a] / 3.5) : limit;
        }
        for (int i = 0; i < cells.size(); i++) {
            for (int local = 0; local < draft.cells.width; local++) {
                if (draft.edge(vertex, draft.cells.corner(cells.get(i), local)).square() > limit * limit) {
                    return false;
                }
            }
        }
        return hasNoMap();
    }

    private boolean hasNoMap() {
        for (int i = 0; i < cells.size(); i++) {
            if (draft.materials.isMapped(draft.cells.label(cells.get(i)))) {
                return false;
            }
        }
        return true;
    }

    /** Whether the wall would pass the centre of a voxel, as a takes a step and then b joins it. */
    private boolean passesCentre(int a, int b, Vector step) {
        double[] from = draft.point(a);
        boolean passes = passesCentre(a, step);
        draft.place(a, from, step);
        passes = passes || passesCentre(b, draft.edge(b, a));
        draft.place(a, from);
        return passes;
    }

    private boolean passesCentre(int vertex, Vector step) {
        draft.facets.addStar(vertex, star.cleared());
        for (int i = 0; i < star.size(); i++) {
            int place = draft.facets.placeOf(star.get(i), vertex);
            Vector second = draft.edge(vertex, draft.facets.corner(star.get(i), (place + 1) % draft.dimension));
            Vector third = draft.dimension == 2
                    ? Vector.Z
                    : draft.edge(vertex, draft.facets.corner(star.get(i), (place + 2) % 3));
            if (new Simplex(draft.point(vertex), step, second, third).holdsCentre(draft.dimension)) {
                return true;
            }
        }
        return false;
    }

    /** By one corner and the edges from it. */
    private record Simplex(double[] origin, Vector u, Vector v, Vector w) {
        private static final double MARGIN = 1e-6;

        boolean holdsCentre(int dimension) {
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

        /** From the origin to the first plane of centres that can meet the simplex. */
        private double first(int axis) {
            double least = Math.min(Math.min(0, u.along(axis)), Math.min(v.along(axis), w.along(axis)));
            return Math.ceil(origin[axis] + least - 0.5 - MARGIN) + 0.5 - origin[axis];
        }

        private double last(int axis) {
            return Math.max(Math.max(0, u.along(axis)), Math.max(v.along(axis), w.along(axis))) + MARGIN;
        }
    }
}
