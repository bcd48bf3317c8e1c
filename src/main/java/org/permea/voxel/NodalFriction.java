package org.permea.voxel;

import java.util.Arrays;
import org.permea.core.Workers;
import org.permea.linalg.Reals;

/**
 * The diagonal of the momentum equation at each vertex: the wall's friction β, and the lumped drag of its elements.
 *
 * <p>Where voxels of high drag protrude into those of low drag, the excess acts in series with the friction that a
 * smooth wall of that shape would have. So as they close, the flow tends to that around smooth grains, not cubes. The
 * drags are taken level by level, from the highest down, which makes the friction continuous in each of them. An
 * element's coupling falls with its drag, or the steep pressure in a tight voxel would spin eddies at the freed vertex.
 */
final class NodalFriction {
    private final Q1Element element;
    private final ElementLoop loop;
    private final VertexNeighbourhood neighbourhood;
    private final VertexPatterns patterns;
    private final DofMap nodes;

    NodalFriction(Q1Element element, ElementLoop loop, VertexNeighbourhood neighbourhood, VertexPatterns patterns) {
        this.element = element;
        this.loop = loop;
        this.neighbourhood = neighbourhood;
        this.patterns = patterns;
        nodes = neighbourhood.nodes();
    }

    /** The friction at each node; infinite at a no-slip vertex. Scales the elements' couplings to match. */
    float[] apply(ElementCoefficients coefficients, Workers workers) {
        float[] drag = coefficients.drag();
        float[] friction = new float[nodes.count()];
        if (neighbourhood.isUniform()) {
            Reals lumped = drag.length == 0 ? null : loop.lump(nodes, element.cornerVolume(), drag);
            workers.forRanges(friction.length, (from, to) -> {
                for (int node = from; node < to; node++) {
                    double wall = wall(node, neighbourhood.pattern(node));
                    friction[node] = (float) (lumped == null ? wall : wall + lumped.get(node));
                }
            });
            return friction;
        }
        float[] retained = new float[8 * nodes.count()];
        Arrays.fill(retained, 1);
        workers.forRanges(friction.length, (from, to) -> {
            double[] drags = new double[8];
            for (int node = from; node < to; node++) {
                friction[node] = (float) byLevels(node, drag, drags, retained);
            }
        });
        workers.forRanges(drag.length - 1, (from, to) -> scaleCouplings(coefficients, retained, from, to));
        return friction;
    }

    /**
     * @param drags work space for the drag in each octant
     * @param retained gets, for each octant of the node, the share of its drag that acts
     */
    private double byLevels(int node, float[] drag, double[] drags, float[] retained) {
        int fluid = neighbourhood.pattern(node);
        double friction = wall(node, fluid);
        if (friction == Double.POSITIVE_INFINITY) {
            return friction;
        }
        double level = 0;
        for (int octant = 0; octant < 8; octant++) {
            int s = neighbourhood.element(node, octant);
            drags[octant] = s < 0 ? 0 : drag[s];
            level = Math.max(level, drags[octant]);
        }
        // Voxels that act as solid by now add no drag at the lower levels, so they count for less.
        double count = 0;
        while (level > 0) {
            double next = 0;
            int above = 0;
            for (int octant = 0; octant < 8; octant++) {
                above |= drags[octant] >= level ? 1 << octant : 0;
                count += drags[octant] == level ? 1 : 0;
                next = drags[octant] < level ? Math.max(next, drags[octant]) : next;
            }
            double excess = (level - next) * count * element.volume() / 8 / images(node);
            double gap = wall(node, fluid & ~above) - friction;
            friction += gap == Double.POSITIVE_INFINITY ? excess : gap * excess / (Math.abs(gap) + excess);
            // The gap may be 0, and a voxel of next to no drag must still keep its coupling.
            double lost = excess / (Math.max(gap, wall(node, 0xfe)) + excess);
            for (int left = above; left != 0; left &= left - 1) {
                int octant = Integer.numberOfTrailingZeros(left);
                retained[8 * node + octant] -= (float) (lost * (level - next) / drags[octant]);
            }
            count *= 1 - lost;
            level = next;
        }
        return friction;
    }

    private void scaleCouplings(ElementCoefficients coefficients, float[] retained, int from, int to) {
        int[] corners = nodes.corners();
        for (int s = from; s < to; s++) {
            float smallest = 1;
            for (int corner = 0; corner < 8; corner++) {
                smallest = Math.min(smallest, retained[8 * corners[4 * (s + corner % 2) + corner / 2] + 7 - corner]);
            }
            coefficients.scaleCoupling(s, Math.max(0, smallest));
        }
    }

    private double wall(int node, int fluid) {
        return neighbourhood.isNonManifold(node) || fluid == 0
                ? Double.POSITIVE_INFINITY
                : patterns.friction(fluid) / images(node);
    }

    /** A vertex on a symmetry plane sees the mirror image too, and has half of the friction. */
    private int images(int node) {
        return 1 << Integer.bitCount(neighbourhood.mirrors(node));
    }
}
