package org.permea.voxel;

import org.permea.core.Workers;
import org.permea.linalg.GridPositions;

/**
 * Numbers the velocity's degrees of freedom: the nodes that are not no-slip. Those that are point to dummies, which
 * stay 0, so that loops need no branch.
 */
final class VelocityNumbering {
    /** A slab takes turns with so many dummies, or each addition to one would wait for the last. */
    private static final int DUMMIES_USED = 16;
    /** With as many again, the dummies of two slabs are in different cache lines. */
    private static final int DUMMIES_PER_SLAB = 2 * DUMMIES_USED;

    private static final int RANGE = 1 << 14;

    private final ElementStream stream;
    private final GridPositions vertices;
    private final float[][] atVertices;
    /** The first dummy for each layer of vertices. */
    private final int[] firstDummy;

    private int[] ofNode;
    private GridPositions points;
    private final float[][] frictions;

    /** @param atVertices the friction at each node, for all axes or for each; infinite at a no-slip vertex */
    VelocityNumbering(ElementStream stream, GridPositions vertices, float[][] atVertices) {
        this.stream = stream;
        this.vertices = vertices;
        this.atVertices = atVertices;
        Workers workers = stream.workers();
        firstDummy = new int[stream.layers() + 1];
        for (int layer = 0; layer < firstDummy.length; layer++) {
            firstDummy[layer] = DUMMIES_PER_SLAB * stream.slabOf(stream.layerStart(layer));
        }
        int[] first = new int[Workers.pieces(vertices.size(), RANGE) + 1];
        workers.forRanges(vertices.size(), RANGE, (from, to) -> first[from / RANGE + 1] = countFree(from, to));
        first[0] = dummies();
        for (int range = 1; range < first.length; range++) {
            first[range] += first[range - 1];
        }
        int count = first[first.length - 1];
        frictions = new float[atVertices.length][];
        workers.all(
                () -> points = vertices.blank(count),
                () -> ofNode = new int[vertices.size()],
                () -> workers.forEach(frictions.length, axis -> frictions[axis] = new float[count]));
        workers.forRanges(vertices.size(), RANGE, (from, to) -> number(from, to, first[from / RANGE]));
    }

    /** 1 unless the node is no-slip. */
    private int isFree(int node) {
        return atVertices[0][node] < Float.POSITIVE_INFINITY ? 1 : 0;
    }

    private int countFree(int from, int to) {
        int count = 0;
        for (int node = from; node < to; node++) {
            count += isFree(node);
        }
        return count;
    }

    private void number(int from, int to, int first) {
        int[] free = new int[to - from];
        int count = 0;
        int layerAxis = stream.layerAxis();
        for (int node = from; node < to; node++) {
            ofNode[node] = firstDummy[vertices.along(node, layerAxis)] + (node & DUMMIES_USED - 1);
            free[count] = node;
            count += isFree(node);
        }
        for (int k = 0; k < count; k++) {
            ofNode[free[k]] = first + k;
            points.set(first + k, vertices, free[k]);
        }
        for (int axis = 0; axis < frictions.length; axis++) {
            for (int k = 0; k < count; k++) {
                frictions[axis][first + k] = atVertices[axis][free[k]];
            }
        }
    }

    /** How many leading degrees of freedom are dummies. */
    int dummies() {
        return DUMMIES_PER_SLAB * stream.slabs();
    }

    DofMap dofs(DofMap nodes) {
        return new DofMap(nodes.nodes(), ofNode, points.size());
    }

    GridPositions points() {
        return points;
    }

    /** At each degree of freedom. */
    float[] friction(int axis) {
        return frictions[axis];
    }
}
