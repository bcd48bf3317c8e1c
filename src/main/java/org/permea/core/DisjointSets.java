package org.permea.core;

/** Union-find over the integers from 0. Each set is named by its smallest member. */
public final class DisjointSets {
    private final int[] parent;

    public DisjointSets(int size) {
        parent = new int[size];
        for (int i = 0; i < size; i++) {
            parent[i] = i;
        }
    }

    public int find(int member) {
        int at = member;
        while (parent[at] != at) {
            parent[at] = parent[parent[at]];
            at = parent[at];
        }
        return at;
    }

    /** Threads may join at the same time, as long as no two of them touch the same set. */
    public void join(int a, int b) {
        int first = find(a);
        int second = find(b);
        parent[Math.max(first, second)] = Math.min(first, second);
    }

    /** A member of the same set that is no larger, and is the member itself only if that names the set. */
    @Internal
    public int parentOf(int member) {
        return parent[member];
    }

    /** Joins, with no search, a member that is still alone to one that is no larger. */
    @Internal
    public void attach(int single, int member) {
        parent[single] = member;
    }
}
