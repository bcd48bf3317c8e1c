package org.permea.mesh.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.permea.core.DisjointSets;
import org.permea.core.Progress;
import org.permea.core.Workers;
import org.permea.mesh.Vector;

/**
 * Splits the non-manifold vertices and edges where pores touch only diagonally. Each pore gets its own copy of the
 * vertex, moved slightly into that pore. Where a porous phase surrounds them, new cells of that phase fill the gap.
 */
final class DiagonalContacts {
    /** Enough to keep the walls apart in a saved file, and too little to change a volume. */
    private static final double GAP = 1.0 / 256;
    /** Wide enough for the new cells to be well shaped. */
    private static final double FILLED_GAP = 0.3;
    /**
     * Bit masks of the octants on the high side of a corner along each axis, and among those the two diagonal pairs.
     */
    private static final int[] AFTER = {0xAA, 0xCC, 0xF0};

    private static final int[][] DIAGONALS = {{0x82, 0x28}, {0x84, 0x48}, {0x90, 0x60}};

    private final EditableMesh mesh;
    private final double gap;
    private final MaterialGrid materials;
    private final SimplexList cells;
    private final IntList scratch = new IntList();

    private DiagonalContacts(EditableMesh mesh, double gap) {
        this.mesh = mesh;
        this.gap = gap;
        materials = mesh.materials;
        cells = mesh.cells;
    }

    /**
     * Adds the new vertices to the mesh. The contacts are few, so only the search for them is parallel.
     *
     * @param surfaceVertices the vertices on a wall or an interface
     * @param mayMoveWalls if not, the copies of a vertex on a solid wall stay coincident
     */
    static void splitNonManifold(
            EditableMesh mesh, int[] surfaceVertices, boolean mayMoveWalls, Workers workers, Progress progress) {
        DiagonalContacts contacts = new DiagonalContacts(mesh, mayMoveWalls ? GAP : 0);
        int known = mesh.vertices;
        int[] suspects =
                ParallelLoops.select(workers, surfaceVertices.length, i -> contacts.mayBeContact(surfaceVertices[i]));
        IntPredicate permeable = material -> material >= 0;
        if (mesh.dimension == 3) {
            Arrays.stream(suspects).forEach(i -> contacts.splitPinchedEdges(surfaceVertices[i], permeable));
        }
        IntStream.range(known, mesh.vertices).forEach(middle -> contacts.separate(middle, permeable, false));
        for (int i : suspects) {
            progress.throwIfCancelled();
            int vertex = surfaceVertices[i];
            int[] corner = mesh.corner(vertex);
            int[] copies = isDisconnected(mesh.materials.pattern(corner, permeable))
                    ? contacts.separate(vertex, permeable, false)
                    : new int[] {vertex};
            if (isDisconnected(mesh.materials.pattern(corner, mesh.materials::isOpen))) {
                Arrays.stream(copies).forEach(copy -> contacts.separate(copy, mesh.materials::isOpen, true));
            }
        }
    }

    private boolean mayBeContact(int vertex) {
        int[] corner = mesh.corner(vertex);
        int pattern = materials.pattern(corner, material -> material >= 0);
        return isDisconnected(pattern)
                || isDiagonal(pattern, 0)
                || isDiagonal(pattern, 1)
                || isDiagonal(pattern, 2)
                || isDisconnected(materials.pattern(corner, materials::isOpen));
    }

    /** Whether just two of the octants after a corner along an axis are set, and those share only an edge. */
    private static boolean isDiagonal(int pattern, int axis) {
        int layer = pattern & AFTER[axis];
        return layer == DIAGONALS[axis][0] || layer == DIAGONALS[axis][1];
    }

    /** Whether some octants form more than one face-connected component. */
    private static boolean isDisconnected(int pattern) {
        int group = Integer.lowestOneBit(pattern);
        for (int before = 0; before != group; ) {
            before = group;
            for (int a = 0; a < 3; a++) {
                group |= ((group & AFTER[a]) >> (1 << a) | (group & ~AFTER[a]) << (1 << a)) & pattern;
            }
        }
        return group != pattern;
    }

    /** Two voxels that share only an edge, but are connected around both of its ends, are separated at its midpoint. */
    private void splitPinchedEdges(int vertex, IntPredicate permeable) {
        int pattern = materials.pattern(mesh.corner(vertex), permeable);
        for (int a = 0; a < 3; a++) {
            if (isDiagonal(pattern, a) && !isDisconnected(pattern)) {
                int[] end = mesh.corner(vertex);
                end[a]++;
                if (!isDisconnected(materials.pattern(end, permeable))) {
                    split(vertex, a);
                }
            }
        }
    }

    private void split(int vertex, int axis) {
        double[] point = Arrays.copyOfRange(mesh.coordinates, 3 * vertex, 3 * vertex + 3);
        point[axis] += 0.5;
        int middle = mesh.addVertex(point[0], point[1], point[2]);
        for (int cell : cells.addStar(vertex, scratch.cleared()).toArray()) {
            int[] corners = cells.corners(cell);
            for (int end : corners) {
                Vector edge = mesh.edge(vertex, end);
                if (edge.along(axis) == 1 && edge.square() == 1) {
                    int[] half = corners.clone();
                    half[cells.localIndex(cell, vertex)] = middle;
                    cells.add(half, cells.label(cell));
                    cells.replace(cell, end, middle);
                }
            }
        }
    }

    /** Gives each face-connected group of the chosen cells around a vertex its own copy of it. Returns the copies. */
    private int[] separate(int vertex, IntPredicate chosen, boolean fill) {
        List<int[]> groups = groups(vertex, chosen);
        if (groups.size() < 2) {
            return new int[] {vertex};
        }
        mesh.contacts.set(vertex);
        int[] copies = new int[groups.size()];
        Arrays.setAll(copies, i -> separate(vertex, groups.get(i), fill));
        return copies;
    }

    private int separate(int vertex, int[] group, boolean fill) {
        double[] inward = new double[3];
        Arrays.setAll(inward, a -> sideOf(vertex, group, a));
        // If a group wraps around the vertex, no displacement opens a gap on all of its faces.
        if (fill && Arrays.stream(inward).map(Math::abs).sum() < mesh.dimension - 1) {
            return vertex;
        }
        int copy = mesh.addVertex(
                mesh.gridPoints[3 * vertex], mesh.gridPoints[3 * vertex + 1], mesh.gridPoints[3 * vertex + 2]);
        mesh.contacts.set(copy);
        for (int a = 0; a < mesh.dimension; a++) {
            if (inward[a] != 0 && (materials.periodic || !mesh.isConstrained(copy, a))) {
                mesh.coordinates[3 * copy + a] += inward[a] * (fill ? FILLED_GAP : gap);
                mesh.constrainedAxes[copy] &= (byte) ~(1 << a);
            }
        }
        if (fill) {
            fillGap(vertex, copy, group);
        }
        Arrays.stream(group).forEach(cell -> cells.replace(cell, vertex, copy));
        return copy;
    }

    /** 1 or −1 if a group lies wholly on that side of a vertex, and otherwise 0. */
    private int sideOf(int vertex, int[] group, int axis) {
        boolean after = false;
        boolean before = false;
        for (int cell : group) {
            for (int other : cells.corners(cell)) {
                after |= mesh.gridStep(vertex, other, axis) > 0;
                before |= mesh.gridStep(vertex, other, axis) < 0;
            }
        }
        return (after ? 1 : 0) - (before ? 1 : 0);
    }

    /** Fills the gap behind each displaced face with a cell of the material across that face. */
    private void fillGap(int vertex, int copy, int[] group) {
        List<int[]> added = new ArrayList<>();
        for (int cell : group) {
            for (int local = 0; local < cells.width; local++) {
                int across = cells.corner(cell, local) == vertex ? -1 : cells.across(cell, local, scratch);
                if (across >= 0 && !materials.isOpen(cells.label(across))) {
                    int[] corners = Arrays.copyOf(cells.corners(cell), cells.width + 1);
                    corners[local] = copy;
                    corners[cells.width] = cells.label(across);
                    added.add(corners);
                }
            }
        }
        added.forEach(corners -> cells.add(corners, corners[cells.width]));
    }

    /** The chosen cells around a vertex, in groups that are joined through faces. */
    private List<int[]> groups(int vertex, IntPredicate chosen) {
        int[] star = Arrays.stream(cells.addStar(vertex, scratch.cleared()).toArray())
                .filter(cell -> chosen.test(cells.label(cell)))
                .toArray();
        DisjointSets joined = new DisjointSets(star.length);
        for (int i = 1; i < star.length; i++) {
            for (int j = 0; j < i; j++) {
                int shared = 0;
                for (int local = 0; local < cells.width; local++) {
                    shared += cells.has(star[j], cells.corner(star[i], local)) ? 1 : 0;
                }
                if (shared == mesh.dimension) {
                    joined.join(i, j);
                }
            }
        }
        List<int[]> groups = new ArrayList<>();
        for (int first = 0; first < star.length; first++) {
            scratch.cleared();
            for (int i = 0; i < star.length; i++) {
                if (joined.find(i) == first) {
                    scratch.add(star[i]);
                }
            }
            if (scratch.size() > 0) {
                groups.add(scratch.toArray());
            }
        }
        return groups;
    }
}
