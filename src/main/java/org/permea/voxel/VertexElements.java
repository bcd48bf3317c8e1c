package org.permea.voxel;

import java.util.Arrays;

/**
 * The elements around each node, for media whose voxels differ. Octant dx + 2dy + 4dz is the bit of the same number in
 * {@link VertexPatterns}. A node has only the elements of its own face-connected group.
 */
final class VertexElements {
    private final int[] elements;

    VertexElements(ElementStream stream, DofMap nodes, float[] indicator) {
        elements = new int[Math.multiplyExact(8, nodes.count())];
        Arrays.fill(elements, -1);
        int[] corners = nodes.corners();
        stream.workers().forRanges(indicator.length, (from, to) -> {
            for (int s = from; s < to; s++) {
                for (int corner = 0; corner < 8 && indicator[s] > 0; corner++) {
                    // An element lies towards the opposite corner from each of its vertices.
                    elements[8 * corners[4 * (s + corner % 2) + corner / 2] + 7 - corner] = s;
                }
            }
        });
    }

    /** The element in one octant of a node, or −1 if there is none. */
    int at(int node, int octant) {
        return elements[8 * node + octant];
    }
}
