package org.permea.voxel;

import java.util.stream.IntStream;
import org.permea.linalg.GridPoints;
import org.permea.linalg.Links;
import org.permea.linalg.Network;
import org.permea.linalg.NetworkMultigrid;
import org.permea.linalg.Reals;

/**
 * Stands in for the operator of (c∇u, ∇v) in the preconditioner. Each element gives its conductance to its edges, which
 * leaves a node six neighbours, not twenty. The two agree for smooth fields, and within a factor of 9 for all.
 */
final class EdgeNetwork {
    private final Discretisation grid;
    private final int[] corners;
    private final int spares;
    private final float[][] weights;
    private final Network network;

    /**
     * @param spares how many of the first unknowns stand for the ground
     * @param weights c for each element, and 0 for each gap: one array for all axes, or one for each
     */
    EdgeNetwork(Discretisation grid, Nodes nodes, int spares, float[][] weights) {
        this.grid = grid;
        this.spares = spares;
        this.weights = weights;
        corners = nodes.corners();
        network = new Network(nodes.count(), grid.workers());
        network.addLoose(grid.sections().mapSlabs(this::linkSlab));
    }

    private Links linkSlab(int from, int to) {
        Links overflow = new Links();
        Brick brick = grid.problem().brick();
        int perSection = brick.corners() / 2;
        for (int axis = 0; axis < brick.dimensions(); axis++) {
            float scale = (float) (brick.volume() / perSection / (brick.edge(axis) * brick.edge(axis)));
            int step = axis == 0 ? 4 : axis;
            for (int corner = 0; corner < perSection; corner++) {
                if ((corner & step) == 0) {
                    link(weights[axis % weights.length], scale, corner, step, from, to, overflow);
                }
            }
        }
        return overflow;
    }

    /** The edges from one corner of each section. Those within a section are of the elements on both of its sides. */
    private void link(float[] along, float scale, int corner, int step, int from, int to, Links overflow) {
        float shared = step == 4 ? 0 : 1;
        float before = 0;
        for (int s = from; s < to; s++) {
            float weight = scale * (along[s] + shared * before);
            before = along[s];
            if (weight > 0) {
                int low = Math.min(corners[4 * s + corner], corners[4 * s + corner + step]);
                int high = Math.max(corners[4 * s + corner], corners[4 * s + corner + step]);
                if (low >= spares) {
                    network.link(low, high, weight, overflow);
                } else if (high >= spares) {
                    network.addGround(high, weight);
                }
            }
        }
    }

    /** Adds Σβuv, with β for each unknown. */
    void addGround(Reals beta) {
        grid.workers().forRanges(beta.length(), (from, to) -> {
            for (int node = from; node < to; node++) {
                network.addGround(node, (float) beta.get(node));
            }
        });
    }

    NetworkMultigrid multigrid(GridPoints points) {
        double[] spacing = points.spacing().clone();
        // A medium that conducts better along one axis couples its unknowns as if they were closer along it.
        for (int axis = 1; axis < weights.length; axis++) {
            float[] along = weights[axis];
            spacing[axis] *= Math.exp(IntStream.range(0, along.length)
                            .filter(s -> along[s] > 0)
                            .mapToDouble(s -> Math.log((double) weights[0][s] / along[s]))
                            .average()
                            .orElse(0)
                    / 2);
        }
        return new NetworkMultigrid(
                network, new GridPoints(points.position(), points.extent(), spacing), grid.workers());
    }
}
