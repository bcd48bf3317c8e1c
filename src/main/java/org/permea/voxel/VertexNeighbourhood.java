package org.permea.voxel;

import java.util.BitSet;
import java.util.Optional;
import org.permea.core.Workers;
import org.permea.linalg.GridPositions;

/** The voxels around each vertex, as {@link VertexPatterns} encodes them, with mirror images at symmetry planes. */
final class VertexNeighbourhood {
    private final NodeNumbering numbering;
    private final Optional<VertexElements> elements;
    private final byte[] mirrors;

    /** @param elements empty if all voxels are open */
    VertexNeighbourhood(
            FlowProblem problem, NodeNumbering numbering, Optional<VertexElements> elements, Workers workers) {
        this.numbering = numbering;
        this.elements = elements;
        mirrors = new byte[numbering.count()];
        GridPositions points = numbering.points();
        for (int axis = 0; axis < problem.dimensions() && !problem.periodic(); axis++) {
            BitSet border = problem.continuesAcross(axis) ? points.border(axis, workers) : new BitSet();
            for (int node = border.nextSetBit(0); node >= 0; node = border.nextSetBit(node + 1)) {
                mirrors[node] |= (byte) (1 << axis);
            }
        }
    }

    NodeNumbering nodes() {
        return numbering;
    }

    /** Whether all elements have the same drag. If so, {@link #element} is not available. */
    boolean isUniform() {
        return elements.isEmpty();
    }

    /** Whether pores touch at the node's vertex without being face-connected. */
    boolean isNonManifold(int node) {
        return numbering.sharesItsVertex(node);
    }

    /** The axes across which the node is on a symmetry plane, as bits. */
    int mirrors(int node) {
        return mirrors[node];
    }

    /** The voxels that are not solid. */
    int pattern(int node) {
        int seen = numbering.pattern(node);
        for (int left = mirrors[node]; left != 0; left &= left - 1) {
            seen = VertexPatterns.mirror(seen, Integer.numberOfTrailingZeros(left));
        }
        return seen;
    }

    /** The element in one octant of a node, or its mirror image; −1 for solid. */
    int element(int node, int octant) {
        VertexElements around = elements.orElseThrow();
        int found = around.at(node, octant);
        for (int flips = mirrors[node]; found < 0 && flips != 0; flips = flips - 1 & mirrors[node]) {
            found = around.at(node, octant ^ flips);
        }
        return found;
    }
}
