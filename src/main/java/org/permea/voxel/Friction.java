package org.permea.voxel;

import java.util.Arrays;
import java.util.BitSet;
import org.permea.core.Workers;
import org.permea.linalg.Reals;

/**
 * The diagonal of the momentum equation at each vertex: the wall's friction β, and the lumped drag of its elements.
 *
 * <p>Where porous voxels jut into open ones, their drag acts in series with the friction that a smooth wall of that
 * shape would have. So as they close, the flow tends to that round smooth grains, and not round cubes. Their
 * coupling falls with their drag, or the steep pressure in a tight voxel would spin eddies at the freed vertex.
 */
final class Friction {
    private final Brick brick;
    private final Batches batches;
    private final Surroundings around;
    private final VertexPatterns patterns;
    private final Nodes nodes;
    private final BitSet porous;

    Friction(Brick brick, Batches batches, Surroundings around, VertexPatterns patterns) {
        this.brick = brick;
        this.batches = batches;
        this.around = around;
        this.patterns = patterns;
        nodes = around.nodes();
        porous = around.porous();
    }

    /** For each of the pressure's nodes; infinite where the velocity is pinned. It weakens the couplings to match. */
    float[] apply(Coefficients coefficients, Workers workers) {
        float[] drag = coefficients.drag();
        Reals ofOpen = drag.length == 0 ? null : lump(drag, false);
        Reals ofPorous = porous.isEmpty() ? null : lump(drag, true);
        float[] friction = new float[nodes.count()];
        float[] kept = new float[porous.isEmpty() ? 0 : nodes.count()];
        Arrays.fill(kept, 1);
        workers.forRanges(friction.length, (from, to) -> {
            for (int node = from; node < to; node++) {
                double sum = wall(node, false);
                if (ofPorous != null && Double.isFinite(sum)) {
                    double closed = wall(node, true);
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

    private Reals lump(float[] drag, boolean ofPorous) {
        float[] chosen = new float[drag.length];
        for (int s = 0; s < drag.length; s++) {
            chosen[s] = porous.get(s) == ofPorous ? drag[s] : 0;
        }
        return batches.lump(nodes, brick.share(), chosen);
    }

    /** A vertex on a mirror sees the mirror image too, and keeps half of the friction. */
    private double wall(int node, boolean porousAsSolid) {
        return around.isPinched(node)
                ? Double.POSITIVE_INFINITY
                : patterns.friction(around.pattern(node, porousAsSolid))
                        / (1 << Integer.bitCount(around.mirrors(node)));
    }
}
