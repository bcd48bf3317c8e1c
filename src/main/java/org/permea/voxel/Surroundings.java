package org.permea.voxel;

import java.util.BitSet;
import org.permea.core.Workers;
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
        for (int axis = 0; axis < problem.dimensions() && !problem.periodic(); axis++) {
            if (problem.goesOn(axis)) {
                findMirrors(axis, sections.workers());
            }
        }
    }

    private void findMirrors(int axis, Workers workers) {
        GridPoints points = numbering.points();
        workers.forRanges(mirrors.length, (from, to) -> {
            for (int node = from; node < to; node++) {
                mirrors[node] |= (byte) (points.onBorder(node, axis) ? 1 << axis : 0);
            }
        });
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
