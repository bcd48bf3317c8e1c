package org.permea.mesh.fit;

import java.util.Arrays;

/** Labelled segments, triangles or tetrahedra that can be edited. Each vertex has a linked list of those around it. */
final class SimplexList {
    private static final int DELETED = Integer.MIN_VALUE;
    private static final int END = -1;

    /** The number of vertices of one simplex. */
    final int width;

    private int[] corners;
    /** For each slot in the connectivity, the next slot that has the same vertex. */
    private int[] next;

    private int[] labels;
    private int[] first = new int[0];
    private int count;

    SimplexList(int width, int capacity) {
        this.width = width;
        labels = new int[capacity];
        corners = new int[capacity * width];
        next = new int[capacity * width];
    }

    int add(int[] vertices, int label) {
        if (count == labels.length) {
            labels = Arrays.copyOf(labels, count + count / 8 + 64);
            corners = Arrays.copyOf(corners, Math.multiplyExact(labels.length, width));
            next = Arrays.copyOf(next, corners.length);
        }
        labels[count] = label;
        for (int i = 0; i < width; i++) {
            link(count * width + i, vertices[i]);
        }
        return count++;
    }

    private void link(int place, int vertex) {
        if (vertex >= first.length) {
            int known = first.length;
            first = Arrays.copyOf(first, vertex + vertex / 2 + 64);
            Arrays.fill(first, known, first.length, END);
        }
        corners[place] = vertex;
        next[place] = first[vertex];
        first[vertex] = place;
    }

    /** The number of simplices, deleted ones included. */
    int count() {
        return count;
    }

    int corner(int simplex, int local) {
        return corners[simplex * width + local];
    }

    int[] corners(int simplex) {
        return Arrays.copyOfRange(corners, simplex * width, (simplex + 1) * width);
    }

    int label(int simplex) {
        return labels[simplex];
    }

    boolean isDeleted(int simplex) {
        return labels[simplex] == DELETED;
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

    /** Adds the simplices around a vertex to a list. Deleted ones are unlinked on the way. */
    IntList addStar(int vertex, IntList star) {
        int before = END;
        for (int place = vertex < first.length ? first[vertex] : END; place != END; place = next[place]) {
            int simplex = width == 4 ? place >> 2 : place / width;
            if (labels[simplex] == DELETED) {
                skip(vertex, before, place);
            } else {
                star.add(simplex);
                before = place;
            }
        }
        return star;
    }

    private void skip(int vertex, int before, int place) {
        if (before == END) {
            first[vertex] = next[place];
        } else {
            next[before] = next[place];
        }
    }

    /** Puts another vertex in the place of one corner. */
    void replace(int simplex, int vertex, int other) {
        int before = END;
        int place = first[vertex];
        while (place / width != simplex) {
            before = place;
            place = next[place];
        }
        skip(vertex, before, place);
        link(place, other);
    }

    /** Merges one vertex into another, and deletes the simplices that have both. */
    void merge(int vertex, int into) {
        int place = vertex < first.length ? first[vertex] : END;
        while (place != END) {
            int after = next[place];
            if (has(place / width, into)) {
                labels[place / width] = DELETED;
            } else {
                link(place, into);
            }
            first[vertex] = after;
            place = after;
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
