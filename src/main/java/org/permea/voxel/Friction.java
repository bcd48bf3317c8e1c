package org.permea.voxel;

import java.util.Arrays;
import java.util.BitSet;
import org.permea.linalg.Reals;

/**
 * The diagonal of the momentum equation at each vertex: the wall's friction β, and the lumped drag of its elements.
 *
 * <p>Where porous voxels jut into open ones, their drag acts in series with the friction that a smooth wall of that
 * shape would have. So as they close, the flow tends to that round smooth grains, and not round cubes. Their
 * coupling falls with their drag, or the steep pressure in a tight voxel would spin eddies at the freed vertex.
 */
final class Friction {
    private final FlowProblem problem;
    private final Sections sections;
    private final NodeNumbering numbering;
    private final VertexPatterns patterns;
    private final Nodes nodes;
    private final BitSet porous;
    /** For each node, which of the voxels round it are porous. */
    private final byte[] porousPattern;

    Friction(FlowProblem problem, Sections sections, NodeNumbering numbering, VertexPatterns patterns) {
        this.problem = problem;
        this.sections = sections;
        this.numbering = numbering;
        this.patterns = patterns;
        nodes = numbering.nodes();
        porous = problem.drag()
                .permeabilities()
                .map(all -> Coefficients.porous(problem, sections, all))
                .orElseGet(BitSet::new);
        porousPattern = new byte[porous.isEmpty() ? 0 : nodes.count()];
        porous.stream().forEach(s -> {
            for (int corner = 0; corner < 8; corner++) {
                // An element lies towards the opposite corner from each of its vertices.
                porousPattern[nodes.corners()[4 * (s + corner % 2) + corner / 2]] |= (byte) (1 << 7 - corner);
            }
        });
    }

    /** For each of the pressure's nodes; infinite where the velocity is pinned. It weakens the couplings to match. */
    float[] apply(Coefficients coefficients, Batches batches) {
        float[] drag = coefficients.drag();
        Reals ofOpen = drag.length == 0 ? null : lump(drag, false, batches);
        Reals ofPorous = porous.isEmpty() ? null : lump(drag, true, batches);
        float[] friction = new float[nodes.count()];
        float[] kept = new float[porousPattern.length];
        Arrays.fill(kept, 1);
        sections.workers().forRanges(friction.length, (from, to) -> {
            for (int node = from; node < to; node++) {
                double sum = wall(node, numbering.pattern(node));
                if (ofPorous != null && Double.isFinite(sum)) {
                    double closed = wall(node, numbering.pattern(node) & ~porousPattern[node]);
                    double share =
                            ofPorous.get(node) > 0 ? 1 / (1 + ofPorous.get(node) / Math.max(0, closed - sum)) : 1;
                    kept[node] = (float) share;
                    sum += share * ofPorous.get(node);
                }
                friction[node] = (float) (ofOpen == null ? sum : sum + ofOpen.get(node));
            }
        });
        porous.stream().forEach(s -> {
            float least = 1;
            for (int k = 4 * s; k < 4 * s + 8; k++) {
                least = Math.min(least, kept[nodes.corners()[k]]);
            }
            coefficients.weaken(s, least);
        });
        return friction;
    }

    private Reals lump(float[] drag, boolean ofPorous, Batches batches) {
        float[] chosen = new float[drag.length];
        for (int s = 0; s < drag.length; s++) {
            chosen[s] = porous.get(s) == ofPorous ? drag[s] : 0;
        }
        return batches.lump(nodes, problem.brick().share(), chosen);
    }

    /** A vertex on a mirror sees the mirror image too, and keeps half of the friction. */
    private double wall(int node, int pattern) {
        int seen = pattern;
        double share = 1;
        for (int axis = 0; axis < problem.dimensions() && !problem.periodic(); axis++) {
            if (problem.goesOn(axis) && numbering.points().onBorder(node, axis)) {
                seen = VertexPatterns.mirror(seen, axis);
                share /= 2;
            }
        }
        return share * patterns.friction(seen);
    }
}
