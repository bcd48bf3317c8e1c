package org.permea.voxel;

import org.permea.core.Workers;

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

    private final VertexNeighbourhood neighbourhood;
    private final VertexPatterns patterns;
    private final NodeNumbering nodes;
    private final Workers workers;

    NodalFriction(Q1Element element, VertexNeighbourhood neighbourhood, VertexPatterns patterns, Workers workers) {
        this.element = element;
        this.workers = workers;
        this.neighbourhood = neighbourhood;
        this.patterns = patterns;
        nodes = neighbourhood.nodes();
    }

    /** The friction at each node; infinite at a no-slip vertex. Scales the elements' couplings to match. */
    float[] apply(FittedCoefficients coefficients) {
        float[] drag = coefficients.drag();
        float[] friction = new float[nodes.count()];
        if (neighbourhood.isUniform()) {

            if (drag.length > 0) {
                lump(drag, friction);
            }
            workers.forRanges(friction.length, (from, to) -> {
                for (int node = from; node < to; node++) {
                    friction[node] = (float) (friction[node] + wall(node, neighbourhood.pattern(node)));
                }
            });
            return friction;
        }
        float[][] lost = workers.map(8, octant -> new float[nodes.count()]).toArray(new float[0][]);
        workers.forRanges(friction.length, (from, to) -> {
            double[] drags = new double[8];
            for (int node = from; node < to; node++) {
                friction[node] = (float) byLevels(node, drag, drags, lost);
            }
        });
        workers.forRanges(drag.length - 1, (from, to) -> scaleCouplings(coefficients, lost, from, to));
        return friction;
    }

    /** A node is the same corner of only one element, but for padding, so the elements may be taken side by side. */
    private void lump(float[] drag, float[] sums) {
        for (int corner = 0; corner < element.corners(); corner++) {
            int own = corner;
            workers.forRanges(drag.length - 1, (from, to) -> {
                for (int s = from; s < to; s++) {
                    if (drag[s] > 0) {
                        sums[nodes.at(s, own)] += (float) (element.cornerVolume() * drag[s]);
                    }
                }
            });
        }
    }

    /**
     * @param drags work space for the drag in each octant
     * @param lost gets, for each octant of the node, the share of its drag that does not act
     */
    private double byLevels(int node, float[] drag, double[] drags, float[][] lost) {
        int fluid = neighbourhood.pattern(node);
        double friction = wall(node, fluid);
        if (friction == Double.POSITIVE_INFINITY) {
            return friction;
        }
        double level = 0;
        for (int octant = 0; octant < 8; octant++) {
            int s = neighbourhood.element(node, octant);
            drags[octant] = s < 0 ? 0 : drag[s];
            level = drags[octant] > level ? drags[octant] : level;
        }
        // Voxels that act as solid by now add no drag at the lower levels, so they count for less.
        double count = 0;
        while (level > 0) {
            double next = 0;
            int above = 0;
            for (int octant = 0; octant < 8; octant++) {
                above |= drags[octant] >= level ? 1 << octant : 0;
                count += drags[octant] == level ? 1 : 0;
                next = drags[octant] < level && drags[octant] > next ? drags[octant] : next;
            }
            double excess = (level - next) * count * element.volume() / 8 / images(node);
            double gap = wall(node, fluid & ~above) - friction;
            friction += gap == Double.POSITIVE_INFINITY ? excess : gap * excess / (Math.abs(gap) + excess);
            // The gap may be 0, and a voxel of next to no drag must still keep its coupling.
            double share = excess / (Math.max(gap, wall(node, 0xfe)) + excess);
            for (int left = share > 0 ? above : 0; left != 0; left &= left - 1) {
                int octant = Integer.numberOfTrailingZeros(left);
                lost[octant][node] += (float) (share * (level - next) / drags[octant]);
            }
            count *= 1 - share;
            level = next;
        }
        return friction;
    }

    private void scaleCouplings(FittedCoefficients coefficients, float[][] lost, int from, int to) {
        for (int s = from; s < to; s++) {
            float largest = 0;
            for (int corner = 0; corner < 8; corner++) {
                largest = Math.max(largest, lost[7 - corner][nodes.at(s, corner)]);
            }
            coefficients.scaleCoupling(s, Math.max(0, 1 - largest));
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
