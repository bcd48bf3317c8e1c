package org.permea.mesh.fit;

import java.util.Arrays;
import java.util.List;
import org.permea.core.Workers;

/**
 * Labelled segments, triangles or tetrahedra that can be edited. A slot is one corner of one simplex, and each vertex
 * has a linked list of its slots. Threads may edit it at the same time where they share no vertex.
 */
final class SimplexList {
    /** In each slot of a deleted simplex. */
    private static final int DELETED = -1;

    private static final int END = -1;

    /** The number of vertices of one simplex. */
    final int width;

    private int[] corners;
    /** For each slot in the connectivity, the next slot that has the same vertex. */
    private int[] next;

    private int[] labels;
    private int[] first;
    private int count;

    /** An empty list, with room for some simplices and vertices, and a few more. */
    SimplexList(int width, int simplices, int vertices) {
        this.width = width;
        labels = new int[simplices + simplices / 32];
        corners = new int[labels.length * width];
        next = new int[corners.length];
        first = new int[vertices + vertices / 32];
        Arrays.fill(first, END);
    }

    /**
     * The simplices of some blocks, each given by its vertices and then its label. Each block links the slots of its
     * own range of vertices, and leaves the few others in a chain.
     */
    SimplexList(int width, List<int[]> blocks, int[] firstVertex, Workers workers) {
        this(width, blocks.stream().mapToInt(some -> some.length / (width + 1)).sum(), firstVertex[blocks.size()]);
        int[] start =
                blocks.stream().mapToInt(some -> some.length / (width + 1)).toArray();
        count = ParallelLoops.toOffsets(start);
        workers.map(start.length, b -> fill(blocks.get(b), start[b], firstVertex[b], firstVertex[b + 1]))
                .forEach(this::linkChain);
    }

    private int fill(int[] simplices, int firstSimplex, int fromVertex, int toVertex) {
        int chain = END;
        for (int at = 0, simplex = firstSimplex; at < simplices.length; at += width + 1, simplex++) {
            labels[simplex] = simplices[at + width];
            for (int local = 0; local != width; local++) {
                int slot = simplex * width + local;
                int vertex = simplices[at + local];
                corners[slot] = vertex;
                if (vertex >= fromVertex && vertex < toVertex) {
                    next[slot] = first[vertex];
                    first[vertex] = slot;
                } else {
                    next[slot] = chain;
                    chain = slot;
                }
            }
        }
        return chain;
    }

    private void linkChain(int chain) {
        for (int slot = chain; slot != END; ) {
            int after = next[slot];
            link(slot, corners[slot]);
            slot = after;
        }
    }

    /** Adds a simplex, given by the first of some vertices. */
    void add(int[] vertices, int label) {
        if (count == labels.length) {
            reserve(count + count / 8 + 64);
        }
        append(vertices, 0, label);
    }

    /** Adds simplices that are each given by their vertices and then their label. */
    void addAll(int[] simplices) {
        reserve(count + simplices.length / (width + 1));
        for (int at = 0; at < simplices.length; at += width + 1) {
            append(simplices, at, simplices[at + width]);
        }
    }

    private void reserve(int capacity) {
        labels = Arrays.copyOf(labels, capacity);
        corners = Arrays.copyOf(corners, Math.multiplyExact(capacity, width));
        next = Arrays.copyOf(next, corners.length);
    }

    private void append(int[] vertices, int from, int label) {
        labels[count] = label;
        for (int i = 0; i < width; i++) {
            link(count * width + i, vertices[from + i]);
        }
        count++;
    }

    private void link(int slot, int vertex) {
        if (vertex >= first.length) {
            int known = first.length;
            first = Arrays.copyOf(first, vertex + vertex / 8 + 64);
            Arrays.fill(first, known, first.length, END);
        }
        corners[slot] = vertex;
        next[slot] = first[vertex];
        first[vertex] = slot;
    }

    /** The number of simplices, deleted ones included. */
    int count() {
        return count;
    }

    int corner(int simplex, int local) {
        return corners[simplex * width + local];
    }

    int vertexAt(int slot) {
        return corners[slot];
    }

    /** Corner i, from 1, of the face opposite a slot. The slot and these in turn have the orientation of a cell
     * or a triangle. */
    int opposite(int slot, int i) {
        return corners[width == 3 ? slot - slot % 3 + (slot + i) % 3 : slot ^ i];
    }

    /** The corners of a simplex that are marked, as bits. */
    int markedCorners(int simplex, boolean[] marks) {
        int bits = 0;
        for (int local = 0; local < width; local++) {
            bits |= (marks[corner(simplex, local)] ? 1 : 0) << local;
        }
        return bits;
    }

    void markCorners(int simplex, boolean[] marks) {
        for (int local = 0; local < width; local++) {
            marks[corner(simplex, local)] = true;
        }
    }

    int[] corners(int simplex) {
        return Arrays.copyOfRange(corners, simplex * width, (simplex + 1) * width);
    }

    int label(int simplex) {
        return labels[simplex];
    }

    boolean isDeleted(int simplex) {
        return corners[simplex * width] == DELETED;
    }

    /** Where a vertex is among a simplex's corners, or −1. */
    int localIndex(int simplex, int vertex) {
        for (int i = 0; i < width; i++) {
            if (corners[simplex * width + i] == vertex) {
                return i;
            }
        }
        return -1;
    }

    boolean has(int simplex, int vertex) {
        return localIndex(simplex, vertex) >= 0;
    }

    /** Whether any simplex has a vertex. */
    boolean isUsed(int vertex) {
        int slot = first[vertex];
        while (slot != END && corners[slot] == DELETED) {
            slot = next[slot];
        }
        return slot != END;
    }

    /** Adds the slots of a vertex to a list. Those of deleted simplices are unlinked on the way. */
    void addSlots(int vertex, IntList slots) {
        int before = END;
        for (int slot = vertex < first.length ? first[vertex] : END; slot != END; slot = next[slot]) {
            if (corners[slot] == DELETED) {
                skip(vertex, before, slot);
            } else {
                slots.add(slot);
                before = slot;
            }
        }
    }

    /** Adds the simplices around a vertex to a list. */
    IntList addStar(int vertex, IntList star) {
        int known = star.size();
        addSlots(vertex, star);
        for (int i = known; i < star.size(); i++) {
            star.set(i, simplexOf(star.get(i)));
        }
        return star;
    }

    /** A division by a constant is much faster. */
    private int simplexOf(int slot) {
        return width == 4 ? slot >> 2 : width == 3 ? slot / 3 : slot >> 1;
    }

    private void skip(int vertex, int before, int slot) {
        if (before == END) {
            first[vertex] = next[slot];
        } else {
            next[before] = next[slot];
        }
    }

    /** Puts another vertex in the place of one corner. */
    void replace(int simplex, int vertex, int other) {
        int before = END;
        int slot = first[vertex];
        while (slot / width != simplex) {
            before = slot;
            slot = next[slot];
        }
        skip(vertex, before, slot);
        link(slot, other);
    }

    /** Merges one vertex into another, and deletes the simplices that have both. */
    void merge(int vertex, int into) {
        int slot = vertex < first.length ? first[vertex] : END;
        while (slot != END) {
            int after = next[slot];
            int simplex = simplexOf(slot);
            if (has(simplex, into)) {
                Arrays.fill(corners, simplex * width, (simplex + 1) * width, DELETED);
            } else if (corners[slot] != DELETED) {
                link(slot, into);
            }
            first[vertex] = after;
            slot = after;
        }
    }

    /** The other simplex on the face opposite one corner, or −1. The list is scratch space. */
    int across(int simplex, int local, IntList scratch) {
        addStar(corner(simplex, (local + 1) % width), scratch.cleared());
        for (int i = 0; i < scratch.size(); i++) {
            boolean shares = scratch.get(i) != simplex;
            for (int j = 2; j < width && shares; j++) {
                shares = has(scratch.get(i), corner(simplex, (local + j) % width));
            }
            if (shares) {
                return scratch.get(i);
            }
        }
        return -1;
    }
}
