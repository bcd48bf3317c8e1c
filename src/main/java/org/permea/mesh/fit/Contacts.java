package org.permea.mesh.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.permea.core.DisjointSets;
import org.permea.core.Progress;
import org.permea.mesh.Vector;

/**
 * Parts pores that touch only at an edge or a corner. Each gets a vertex of its own there, a little way into itself.
 * Where a porous phase lies round them, new cells of that phase fill the gap.
 */
final class Contacts {
    /** Enough to keep the walls apart in a saved file, and too little to change a volume. */
    private static final double GAP = 1.0 / 256;
    /** Wide enough for the new cells to be well shaped. */
    private static final double FILLED_GAP = 0.3;
    /** The octants after a corner along each axis, and of those the two pairs that touch only along that axis. */
    private static final int[] AFTER = {0xAA, 0xCC, 0xF0};

    private static final int[][] DIAGONALS = {{0x82, 0x28}, {0x84, 0x48}, {0x90, 0x60}};

    private final Draft draft;
    private final double gap;
    private final Materials materials;
    private final Simplices cells;
    private final IntList scratch = new IntList();

    private Contacts(Draft draft, double gap) {
        this.draft = draft;
        this.gap = gap;
        materials = draft.materials;
        cells = draft.cells;
    }

    /**
     * Adds vertices to the draft, and to the rim.
     *
     * @param rim the vertices that are at a wall or an interface
     * @param mayMoveWalls if not, the copies of a vertex in the solid stay in one place
     */
    static void part(Draft draft, BitSet rim, boolean mayMoveWalls, Progress progress) {
        Contacts contacts = new Contacts(draft, mayMoveWalls ? GAP : 0);
        int known = draft.vertices;
        IntPredicate permeable = material -> material >= 0;
        if (draft.dimension == 3) {
            rim.stream().forEach(vertex -> contacts.splitPinchedEdges(vertex, permeable));
        }
        IntStream.range(known, draft.vertices).forEach(middle -> contacts.pull(middle, permeable, false));
        for (int vertex = rim.nextSetBit(0); vertex >= 0; vertex = rim.nextSetBit(vertex + 1)) {
            progress.throwIfCancelled();
            int[] corner = draft.corner(vertex);
            int[] copies = isSplit(draft.materials.pattern(corner, permeable))
                    ? contacts.pull(vertex, permeable, false)
                    : new int[] {vertex};
            if (isSplit(draft.materials.pattern(corner, draft.materials::isOpen))) {
                Arrays.stream(copies).forEach(copy -> contacts.pull(copy, draft.materials::isOpen, true));
            }
        }
        rim.set(known, draft.vertices);
    }

    /** Whether some octants form more than one group through their faces. */
    private static boolean isSplit(int pattern) {
        int group = Integer.lowestOneBit(pattern);
        for (int before = 0; before != group; ) {
            before = group;
            for (int a = 0; a < 3; a++) {
                group |= ((group & AFTER[a]) >> (1 << a) | (group & ~AFTER[a]) << (1 << a)) & pattern;
            }
        }
        return group != pattern;
    }

    /** Two voxels that share only an edge, and are joined round both of its ends, are parted at its middle. */
    private void splitPinchedEdges(int vertex, IntPredicate permeable) {
        int pattern = materials.pattern(draft.corner(vertex), permeable);
        for (int a = 0; a < 3; a++) {
            int layer = pattern & AFTER[a];
            if ((layer == DIAGONALS[a][0] || layer == DIAGONALS[a][1]) && !isSplit(pattern)) {
                int[] end = draft.corner(vertex);
                end[a]++;
                if (!isSplit(materials.pattern(end, permeable))) {
                    split(vertex, a);
                }
            }
        }
    }

    private void split(int vertex, int axis) {
        double[] point = draft.point(vertex);
        point[axis] += 0.5;
        int middle = draft.addVertex(point[0], point[1], point[2]);
        for (int cell : cells.addStar(vertex, scratch.cleared()).toArray()) {
            int[] corners = cells.corners(cell);
            for (int end : corners) {
                Vector edge = draft.edge(vertex, end);
                if (edge.along(axis) == 1 && edge.square() == 1) {
                    int[] half = corners.clone();
                    half[cells.placeOf(cell, vertex)] = middle;
                    cells.add(half, cells.label(cell));
                    cells.replace(cell, end, middle);
                }
            }
        }
    }

    /** Gives each group of some materials' cells round a vertex its own copy of it. Returns those. */
    private int[] pull(int vertex, IntPredicate chosen, boolean fill) {
        List<int[]> groups = groups(vertex, chosen);
        if (groups.size() < 2) {
            return new int[] {vertex};
        }
        draft.contacts.set(vertex);
        int[] copies = new int[groups.size()];
        Arrays.setAll(copies, i -> pull(vertex, groups.get(i), fill));
        return copies;
    }

    private int pull(int vertex, int[] group, boolean fill) {
        double[] inward = new double[3];
        Arrays.setAll(inward, a -> sideOf(vertex, group, a));
        // A group that wraps round the vertex cannot leave it in a way that opens a gap on all of its faces.
        if (fill && Arrays.stream(inward).map(Math::abs).sum() < draft.dimension - 1) {
            return vertex;
        }
        int copy = draft.addVertex(draft.home[3 * vertex], draft.home[3 * vertex + 1], draft.home[3 * vertex + 2]);
        draft.contacts.set(copy);
        for (int a = 0; a < draft.dimension; a++) {
            if (inward[a] != 0 && (materials.periodic || !draft.isLocked(copy, a))) {
                draft.at[3 * copy + a] += inward[a] * (fill ? FILLED_GAP : gap);
                draft.locks[copy] &= (byte) ~(1 << a);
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
        DoubleSummaryStatistics steps = Arrays.stream(group)
                .flatMap(cell -> Arrays.stream(cells.corners(cell)))
                .mapToDouble(other -> draft.homeStep(vertex, other, axis))
                .summaryStatistics();
        return (steps.getMax() > 0 ? 1 : 0) - (steps.getMin() < 0 ? 1 : 0);
    }

    /** A cell on each face that the group leaves behind, of the material across it. */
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

    /** The chosen cells round a vertex, in groups that are joined through faces. */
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
                if (shared == draft.dimension) {
                    joined.join(i, j);
                }
            }
        }
        return IntStream.range(0, star.length)
                .filter(i -> joined.find(i) == i)
                .mapToObj(first -> IntStream.range(0, star.length)
                        .filter(i -> joined.find(i) == first)
                        .map(i -> star[i])
                        .toArray())
                .toList();
    }
}
