package org.permea.voxel;

import java.util.BitSet;
import org.permea.linalg.GridPoints;

/** The voxels round each vertex, as {@link VertexPatterns} writes them, and with those that a mirror shows. */
final class Surroundings {

    private final NodeNumbering numbering;
    private final BitSet porous;
    /** For each node, which of its own voxels are open; empty if all are. */
    private final byte[] openPattern;

    private final byte[] mirrors;

    Surroundings(FlowProblem problem, Sections sections, NodeNumbering numbering, float[] ones) {

        this.numbering = numbering;
        Nodes nodes = numbering.nodes();
        porous = problem.drag()
                .permeabilities()
                .map(all -> Coefficients.porous(problem, sections, all))
                .orElseGet(BitSet::new);
        openPattern = new byte[porous.isEmpty() ? 0 : nodes.count()];
        for (int s = 0; s < ones.length && !porous.isEmpty(); s++) {
            for (int corner = 0; corner < 8 && ones[s] > 0 && !porous.get(s); corner++) {
                // An element lies towards the opposite corner from each of its vertices.
                openPattern[nodes.corners()[4 * (s + corner % 2) + corner / 2]] |= (byte) (1 << 7 - corner);
            }
        }
        mirrors = new byte[nodes.count()];
        GridPoints points = numbering.points();
        for (int axis = 0; axis < problem.dimensions() && !problem.periodic(); axis++) {
            BitSet border = problem.goesOn(axis) ? points.border(axis) : new BitSet();
            for (int node = border.nextSetBit(0); node >= 0; node = border.nextSetBit(node + 1)) {
                mirrors[node] |= (byte) (1 << axis);
            }
        }
    }

    Nodes nodes() {
        return numbering.nodes();
    }

    /** The elements that are not open pore. */
    BitSet porous() {
        return porous;
    }

    /** Whether pores meet at the node's vertex without joining. */
    boolean isPinched(int node) {
        return numbering.sharesItsVertex(node);
    }

    /** The axes across which the node is on a mirror, as bits. */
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
