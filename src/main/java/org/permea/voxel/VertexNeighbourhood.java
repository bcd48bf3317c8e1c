package org.permea.voxel;

import java.util.BitSet;
import org.permea.linalg.GridPoints;

/**
 * The voxels around each vertex, as {@link VertexPatterns} encodes them, including mirror images at symmetry planes.
 */
final class VertexNeighbourhood {

    private final NodeNumbering numbering;
    private final BitSet porous;
    /** For each node, which of its own voxels are open; empty if all are. */
    private final byte[] openPattern;

    private final byte[] mirrors;

    /** @param permeability of each element; empty if all are open */
    VertexNeighbourhood(FlowProblem problem, NodeNumbering numbering, float[] indicator, float[] permeability) {

        this.numbering = numbering;
        DofMap nodes = numbering.nodes();
        porous = new BitSet(permeability.length);
        for (int s = 0; s < permeability.length; s++) {
            porous.set(s, permeability[s] > 0 && Float.isFinite(permeability[s]));
        }
        openPattern = new byte[porous.isEmpty() ? 0 : nodes.count()];
        for (int s = 0; s < indicator.length && !porous.isEmpty(); s++) {
            for (int corner = 0; corner < 8 && indicator[s] > 0 && !porous.get(s); corner++) {
                // An element lies towards the opposite corner from each of its vertices.
                openPattern[nodes.corners()[4 * (s + corner % 2) + corner / 2]] |= (byte) (1 << 7 - corner);
            }
        }
        mirrors = new byte[nodes.count()];
        GridPoints points = numbering.points();
        for (int axis = 0; axis < problem.dimensions() && !problem.periodic(); axis++) {
            BitSet border = problem.continuesAcross(axis) ? points.border(axis) : new BitSet();
            for (int node = border.nextSetBit(0); node >= 0; node = border.nextSetBit(node + 1)) {
                mirrors[node] |= (byte) (1 << axis);
            }
        }
    }

    DofMap nodes() {
        return numbering.nodes();
    }

    /** The elements that are not open pore. */
    BitSet porous() {
        return porous;
    }

    /** Whether pores touch at the node's vertex without being face-connected. */
    boolean isNonManifold(int node) {
        return numbering.sharesItsVertex(node);
    }

    /** The axes across which the node is on a symmetry plane, as bits. */
    int mirrors(int node) {
        return mirrors[node];
    }

    /** The voxels that are not solid, or those that are open. */
    int pattern(int node, boolean openOnly) {
        int seen = openOnly ? openPattern[node] & 0xff : numbering.pattern(node);
        for (int left = mirrors[node]; left != 0; left &= left - 1) {
            seen = VertexPatterns.mirror(seen, Integer.numberOfTrailingZeros(left));
        }
        return seen;
    }
}
