package org.permea.linalg;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Nested dissection, a fill-reducing ordering. The graph of a matrix is cut in two by a separator, which is numbered
 * last, and so on within each half. A cut runs midway between two unknowns that are far apart in the graph.
 */
final class NestedDissection {
    private static final int LEAF_SIZE = 24;
    private static final int NUMBERED = -1;

    private final SparseMatrix graph;
    /** The label of the part that each unknown is in by now. */
    private final int[] part;

    private final int[] near;
    private final int[] far;
    private final int[] order;
    private final int[] depth;
    private int numbered;
    private int labels = 1;

    NestedDissection(SparseMatrix matrix) {
        graph = matrix.symmetricPart(i -> false);
        int size = graph.height();
        part = new int[size];
        near = new int[size];
        far = new int[size];
        order = new int[size];
        depth = new int[size];
        dissectComponents(IntStream.range(0, size).toArray(), 0);
    }

    /** The unknowns in their new order. */
    int[] order() {
        return order;
    }

    /** How many cuts lie above each place of the order: 0 for the last cut. */
    int[] depth() {
        return depth;
    }

    /** Dissects each connected component of a set, whose members must have one label that no others have. */
    private void dissectComponents(int[] members, int level) {
        if (members.length <= LEAF_SIZE) {
            number(members, level);
            return;
        }
        int label = part[members[0]];
        for (int member : members) {
            if (part[member] == label) {
                dissect(breadthFirst(member, near), level);
            }
        }
    }

    /** Dissects a connected component, given in breadth-first order. */
    private void dissect(int[] component, int level) {
        int size = component.length;
        int[] fromOneEnd = breadthFirst(component[size - 1], near);
        int[] fromOtherEnd = breadthFirst(fromOneEnd[size - 1], far);
        breadthFirst(fromOtherEnd[size - 1], near);
        int[] keys =
                Arrays.stream(component).map(i -> near[i] - far[i]).sorted().toArray();
        int median = Math.min(keys[size / 2], keys[size - 1] - 1);
        int whole = part[component[0]];
        int left = labels++;
        int right = labels++;
        int cut = labels++;
        Arrays.stream(component).forEach(i -> part[i] = near[i] - far[i] <= median ? left : whole);
        Arrays.stream(component).filter(i -> part[i] == whole).forEach(i -> part[i] = touches(i, left) ? cut : right);
        // In elements of high order the first cut is several nodes thick, and only its far side is needed.
        Arrays.stream(component)
                .filter(i -> part[i] == cut && !touches(i, right))
                .forEach(i -> part[i] = left);
        int[] second = withLabel(component, right);
        if (second.length == 0 || second.length == size) {
            number(component, level);
            return;
        }
        int[] separator = withLabel(component, cut);
        dissectComponents(withLabel(component, left), level + 1);
        dissectComponents(second, level + 1);
        number(separator, level);
    }

    /** Breadth first through the part of {@code root}, which gets a new label and its distances from the root. */
    private int[] breadthFirst(int root, int[] distance) {
        int old = part[root];
        int fresh = labels++;
        int[] queue = new int[LEAF_SIZE];
        int found = 1;
        queue[0] = root;
        part[root] = fresh;
        distance[root] = 0;
        for (int head = 0; head < found; head++) {
            int i = queue[head];
            for (int k = graph.start()[i]; k < graph.start()[i + 1]; k++) {
                int j = graph.columns()[k];
                if (part[j] == old) {
                    queue = found < queue.length ? queue : Arrays.copyOf(queue, 2 * found);
                    queue[found++] = j;
                    part[j] = fresh;
                    distance[j] = distance[i] + 1;
                }
            }
        }
        return Arrays.copyOf(queue, found);
    }

    private boolean touches(int i, int label) {
        for (int k = graph.start()[i]; k < graph.start()[i + 1]; k++) {
            if (part[graph.columns()[k]] == label) {
                return true;
            }
        }
        return false;
    }

    private int[] withLabel(int[] members, int label) {
        return Arrays.stream(members).filter(i -> part[i] == label).toArray();
    }

    /** In their old order, which puts velocities before the pressures that need them for a pivot. */
    private void number(int[] members, int level) {
        for (int i : Arrays.stream(members).sorted().toArray()) {
            part[i] = NUMBERED;
            depth[numbered] = level;
            order[numbered++] = i;
        }
    }
}
