package org.permea.voxel;

import org.permea.core.Workers;

/**
 * The elements around each node, for media whose voxels differ. Octant dx + 2dy + 4dz is the bit of the same number in
 * {@link VertexPatterns}. A node has only the elements of its own face-connected group.
 */
final class VertexElements {
    /** By octant, each element's number plus one. */
    private final int[][] elements = new int[8][];

    VertexElements(NodeNumbering numbering, float[] indicator, Workers workers) {
        workers.forEach(8, octant -> {
            int[] ofNode = new int[numbering.count()];
            elements[octant] = ofNode;
            workers.forRanges(indicator.length, (from, to) -> {
                for (int s = from; s < to; s++) {
                    if (indicator[s] > 0) {
                        // An element lies towards the opposite corner from each of its vertices.
                        ofNode[numbering.at(s, 7 - octant)] = s + 1;
                    }
                }
            });
        });
    }

    /** The element in one octant of a node, or −1 if there is none. */
    int at(int node, int octant) {
        return elements[octant][node] - 1;
    }
}
