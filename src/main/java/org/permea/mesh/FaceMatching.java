package org.permea.mesh;

import java.util.Arrays;
import org.permea.core.InputException;
import org.permea.linalg.Groups;

/** Finds the cells that share a face. */
final class FaceMatching {
    private FaceMatching() {}

    /** For each side, the other side with the same vertices, or −1. */
    static int[] match(CellType type, int[] corners) {
        int count = Math.multiplyExact(corners.length / type.vertices(), type.faces());
        // The three lowest vertices identify a face: the first selects a bucket, and the others are its key there.
        int[] lowest = new int[count];
        long[] others = new long[count];
        int[] vertices = new int[type.faceVertices(0).length];
        for (int side = 0; side < count; side++) {
            int[] local = type.faceVertices(side % type.faces());
            for (int i = 0; i < local.length; i++) {
                vertices[i] = corners[side / type.faces() * type.vertices() + local[i]];
            }
            Arrays.sort(vertices);
            lowest[side] = vertices[0];
            others[side] = (long) vertices[1] << Integer.SIZE | vertices[type.dimension() - 1];
        }
        Groups groups = Groups.byLabel(lowest, Arrays.stream(lowest).max().orElseThrow() + 1);
        int[] across = new int[count];
        Arrays.fill(across, -1);
        for (int vertex = 0; vertex < groups.count(); vertex++) {
            pair(vertex, groups.of(vertex), others, across);
        }
        return across;
    }

    private static void pair(int vertex, int[] sides, long[] others, int[] across) {
        for (int i = 1; i < sides.length; i++) {
            for (int j = 0; j < i; j++) {
                if (others[sides[i]] == others[sides[j]]) {
                    if (across[sides[j]] >= 0) {
                        throw new InputException("More than two cells share a face at vertex " + vertex
                                + ". Remove the cells that overlap.");
                    }
                    across[sides[i]] = sides[j];
                    across[sides[j]] = sides[i];
                }
            }
        }
    }
}
