package org.permea.voxel;

import java.util.Arrays;
import java.util.BitSet;
import org.permea.core.Workers;
import org.permea.linalg.Reals;

/**
 * The diagonal of the momentum equation at each vertex: the wall's friction β, and the lumped drag of its elements.
 *
 * <p>Where porous voxels protrude into open ones, their drag acts in series with the friction that a smooth wall of
 * that shape would have. So as they close, the flow tends to that around smooth grains, not cubes. Their
 * coupling falls with their drag, or the steep pressure in a tight voxel would spin eddies at the freed vertex.
 */
final class NodalFriction {
    private final Q1Element element;
    private final ElementLoop loop;
    private final VertexNeighbourhood neighbourhood;
    private final VertexPatterns patterns;
    private final DofMap nodes;
    private final BitSet porous;

    NodalFriction(Q1Element element, ElementLoop loop, VertexNeighbourhood neighbourhood, VertexPatterns patterns) {
        this.element = element;
        this.loop = loop;
        this.neighbourhood = neighbourhood;
        this.patterns = patterns;
        nodes = neighbourhood.nodes();
        porous = neighbourhood.porous();
    }

    /** The friction at each pressure node; infinite at a no-slip vertex. Scales the elements' couplings to match. */
    float[] apply(ElementCoefficients coefficients, Workers workers) {
        float[] drag = coefficients.drag();
        Reals openDrag = drag.length == 0 ? null : lump(drag, false);
        Reals porousDrag = porous.isEmpty() ? null : lump(drag, true);
        float[] friction = new float[nodes.count()];
        float[] couplingFactor = new float[porous.isEmpty() ? 0 : nodes.count()];
        Arrays.fill(couplingFactor, 1);
        workers.forRanges(friction.length, (from, to) -> {
            for (int node = from; node < to; node++) {
                double sum = wall(node, false);
                if (porousDrag != null && Double.isFinite(sum)) {
                    double asSolid = wall(node, true);
                    double share =
                            porousDrag.get(node) > 0 ? 1 / (1 + porousDrag.get(node) / Math.max(0, asSolid - sum)) : 1;
                    couplingFactor[node] = (float) share;
                    sum += share * porousDrag.get(node);
                }
                friction[node] = (float) (openDrag == null ? sum : sum + openDrag.get(node));
            }
        });
        porous.stream().forEach(s -> {
            float smallest = 1;
            for (int k = 4 * s; k < 4 * s + 8; k++) {
                smallest = Math.min(smallest, couplingFactor[nodes.corners()[k]]);
            }
            coefficients.scaleCoupling(s, smallest);
        });
        return friction;
    }

    private Reals lump(float[] drag, boolean ofPorous) {
        float[] chosen = new float[drag.length];
        for (int s = 0; s < drag.length; s++) {
            chosen[s] = porous.get(s) == ofPorous ? drag[s] : 0;
        }
        return loop.lump(nodes, element.cornerVolume(), chosen);
    }

    /** A vertex on a symmetry plane sees the mirror image too, and has half of the friction. */
    private double wall(int node, boolean porousAsSolid) {
        return neighbourhood.isNonManifold(node)
                ? Double.POSITIVE_INFINITY
                : patterns.friction(neighbourhood.pattern(node, porousAsSolid))
                        / (1 << Integer.bitCount(neighbourhood.mirrors(node)));
    }
}
