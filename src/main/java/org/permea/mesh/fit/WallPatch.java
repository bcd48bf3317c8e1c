package org.permea.mesh.fit;

import java.util.Arrays;
import org.permea.mesh.Vector;

/**
 * The facets around an edge of a wall or an interface, from a to b, and what a collapse of that edge would do to the
 * surface: to its topology, to the volume behind it, and to the side that each voxel's centre is on.
 */
final class WallPatch {
    /** A change of volume, in voxels, that needs no correction. */
    private static final double NEGLIGIBLE = 1e-3;
    /** The largest displacement of a surface to conserve volume, in lengths of the collapsed edge. */
    private static final double MAX_CORRECTION = 0.3;

    private static final double MARGIN = 1e-6;

    private final EditableMesh mesh;
    private final IntList slots = new IntList();
    /** Two other corners of each facet around a, and then of each around b alone. In 2D they are the same one. */
    private final IntList rim = new IntList();
    /** The edges to those corners from a or b, whose cross product is along the normal. In 2D the second is ±z. */
    private Vector[] spokes = new Vector[32];

    private int spokesOfA;
    private int a;
    private int b;
    private Vector edge;
    /** The sum of the area-weighted normals, and of their products with the facets' offsets from a. */
    private Vector normal;

    private double moment;

    WallPatch(EditableMesh mesh) {
        this.mesh = mesh;
    }

    /** Takes the facets around one vertex, and returns their area-weighted normal. */
    Vector gather(int vertex) {
        rim.cleared();
        return addFacets(vertex, -1);
    }

    int facets() {
        return rim.size() / 2;
    }

    /** Of a facet, not normalised. */
    Vector normal(int facet) {
        return spokes[2 * facet].cross(spokes[2 * facet + 1]);
    }

    /** The first or the second of a facet's other corners. */
    int corner(int facet, int which) {
        return rim.get(2 * facet + which);
    }

    /** Whether a facet around one vertex has solid behind it. */
    boolean isWall(int facet) {
        return SurfaceExtraction.isWall(mesh.facets.label(slots.get(facet) / mesh.dimension));
    }

    /**
     * Takes the facets around an edge, and returns whether they meet the link condition: the ends share a facet, and
     * have no common neighbour outside those that they share.
     */
    boolean gather(int from, int to) {
        a = from;
        b = to;
        edge = mesh.edge(a, b);
        rim.cleared();
        Vector areaOfA = addFacets(a, -1);
        spokesOfA = rim.size();
        Vector areaOfB = addFacets(b, a);
        normal = areaOfA.plus(areaOfB);
        moment = areaOfB.dot(edge);
        int shared = slots.size() - (rim.size() - spokesOfA) / 2;
        boolean holds = shared > 0 & rim.size() > 2 * shared;
        for (int i = spokesOfA; i < rim.size(); i++) {
            holds &= keepsLink(rim.get(i));
        }
        return holds;
    }

    /** Adds the facets around a vertex, but for those that have an excluded one. Returns their area-weighted normal. */
    private Vector addFacets(int vertex, int excluded) {
        SimplexList facets = mesh.facets;
        facets.addSlots(vertex, slots.cleared());
        if (rim.size() + 2 * slots.size() > spokes.length) {
            spokes = Arrays.copyOf(spokes, 2 * (rim.size() + slots.size()));
        }
        boolean plane = mesh.dimension == 2;
        double x = 0;
        double y = 0;
        double z = 0;
        for (int i = 0; i < slots.size(); i++) {
            int slot = slots.get(i);
            int first = facets.opposite(slot, 1);
            int second = plane ? first : facets.opposite(slot, 2);
            if (first != excluded & second != excluded) {
                int at = rim.size();
                rim.add(first);
                rim.add(second);
                spokes[at] = mesh.edge(vertex, first);
                spokes[at + 1] = plane ? Vector.Z.times(1 - 2 * (slot % 2)) : mesh.edge(vertex, second);
                Vector area = spokes[at].cross(spokes[at + 1]);
                x += area.x();
                y += area.y();
                z += area.z();
            }
        }
        return new Vector(x, y, z).times(plane ? 1 : 0.5);
    }

    /** Whether a neighbour of b is either no neighbour of a, or in a facet with both. */
    private boolean keepsLink(int vertex) {
        boolean common = false;
        boolean atEdge = false;
        for (int i = 0; i < spokesOfA; i++) {
            common |= rim.get(i) == vertex;
            atEdge |= rim.get(i) == vertex & rim.get(i ^ 1) == b;
        }
        return atEdge | !common;
    }

    /** The step of a, near a guess, at which the surviving facets enclose the same volume as before; or null. */
    Vector keepingVolume(Vector guess) {
        double excess = moment - normal.dot(guess);
        Vector free = normal.without(mesh.constrainedAxes[a]);
        if (Math.abs(excess) < MAX_CORRECTION * Math.sqrt(free.square() * edge.square())
                && free.square() > normal.square() / 4) {
            return guess.plus(free.times(excess / free.square()));
        }
        return Math.abs(excess) < NEGLIGIBLE ? guess : null;
    }

    /** Whether a wall could fold, with a and b merged at a step from a. */
    boolean mayFold(Vector step, WallFolds folds) {
        Vector stepOfB = step.minus(edge);
        boolean allowed = true;
        for (int i = 0; i < rim.size(); i += 2) {
            Vector moved = i < spokesOfA ? step : stepOfB;
            Vector turned = spokes[i].minus(moved).cross(spokes[i + 1].minus(moved.times(mesh.dimension - 2)));
            boolean survives = rim.get(i) != b & rim.get(i + 1) != b;
            allowed &= !survives
                    | folds.allows(a, turned) & folds.allows(rim.get(i), turned) & folds.allows(rim.get(i + 1), turned);
        }
        return !allowed && SurfaceExtraction.isWall(mesh.surfaces[a]);
    }

    /**
     * Whether the surface would sweep over a voxel centre, as a takes a step and b then joins it. By then the facets
     * that they share have a at the target, and sweep no volume.
     */
    boolean sweepsVoxelCentre(Vector step) {
        Vector[] origins = {mesh.point(a), mesh.point(b)};
        Vector[] steps = {step, step.minus(edge)};
        for (int i = 0; i < rim.size(); i += 2) {
            int end = i < spokesOfA ? 0 : 1;
            if (containsVoxelCentre(origins[end], steps[end], spokes[i], spokes[i + 1])) {
                return true;
            }
        }
        return false;
    }

    /** Of a simplex that is given by one corner and the edges from it. */
    private boolean containsVoxelCentre(Vector origin, Vector u, Vector v, Vector w) {
        double determinant = u.cross(v).dot(w);
        if (Math.abs(determinant) < MARGIN * MARGIN) {
            return false;
        }
        Vector alongU = v.cross(w).times(1 / determinant);
        Vector alongV = w.cross(u).times(1 / determinant);
        Vector alongW = u.cross(v).times(1 / determinant);
        double firstX = first(origin.x(), u.x(), v.x(), w.x());
        double firstY = first(origin.y(), u.y(), v.y(), w.y());
        double firstZ = mesh.dimension == 2 ? 0 : first(origin.z(), u.z(), v.z(), w.z());
        double lastX = last(u.x(), v.x(), w.x());
        double lastY = last(u.y(), v.y(), w.y());
        double lastZ = mesh.dimension == 2 ? 0 : last(u.z(), v.z(), w.z());
        for (double z = firstZ; z <= lastZ; z++) {
            for (double y = firstY; y <= lastY; y++) {
                for (double x = firstX; x <= lastX; x++) {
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

    /** Along one axis, the offset from the origin to the first plane of voxel centres that can meet a simplex. */
    private static double first(double origin, double u, double v, double w) {
        return Math.ceil(origin - last(-u, -v, -w) - 0.5) + 0.5 - origin;
    }

    private static double last(double u, double v, double w) {
        return Math.max(Math.max(0, u), Math.max(v, w)) + MARGIN;
    }
}
