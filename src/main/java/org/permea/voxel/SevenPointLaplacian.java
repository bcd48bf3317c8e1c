package org.permea.voxel;

import java.util.stream.IntStream;
import org.permea.linalg.GridPoints;
import org.permea.linalg.Links;
import org.permea.linalg.Network;
import org.permea.linalg.NetworkMultigrid;
import org.permea.linalg.Reals;

/**
 * The seven-point approximation of (c∇u, ∇v) that the preconditioner uses. Each element's conductance is lumped onto
 * its edges, which leaves a node six neighbours, not twenty. The two operators agree for smooth fields, and are
 * spectrally equivalent within a factor of 9.
 */
final class SevenPointLaplacian {
    private final Discretisation grid;
    private final int[] corners;
    private final int dummies;
    private final float[][] weights;
    private final Network network;

    /**
     * @param dummies how many leading degrees of freedom stand for the Dirichlet value 0
     * @param weights c for each element, and 0 for padding: one array for all axes, or one for each
     */
    SevenPointLaplacian(Discretisation grid, DofMap nodes, int dummies, float[][] weights) {
        this.grid = grid;
        this.dummies = dummies;
        this.weights = weights;
        corners = nodes.corners();
        network = new Network(nodes.count(), grid.workers());
        network.addLoose(grid.stream().mapSlabs(this::linkSlab));
    }

    private Links linkSlab(int from, int to) {
        Links overflow = new Links();
        Q1Element element = grid.problem().element();
        int perFace = element.corners() / 2;
        for (int axis = 0; axis < element.dimensions(); axis++) {
            float scale = (float) (element.volume() / perFace / (element.spacing(axis) * element.spacing(axis)));
            int step = axis == 0 ? 4 : axis;
            for (int corner = 0; corner < perFace; corner++) {
                if ((corner & step) == 0) {
                    link(weights[axis % weights.length], scale, corner, step, from, to, overflow);
                }
            }
        }
        return overflow;
    }

    /**
     * Links the edges that start at one corner of each face. An edge within a face belongs to the elements on both
     * sides.
     */
    private void link(float[] along, float scale, int corner, int step, int from, int to, Links overflow) {
        float shared = step == 4 ? 0 : 1;
        float before = 0;
        for (int s = from; s < to; s++) {
            float weight = scale * (along[s] + shared * before);
            before = along[s];
            if (weight > 0) {
                int low = Math.min(corners[4 * s + corner], corners[4 * s + corner + step]);
                int high = Math.max(corners[4 * s + corner], corners[4 * s + corner + step]);
                if (low >= dummies) {
                    network.link(low, high, weight, overflow);
                } else if (high >= dummies) {
                    network.addGround(high, weight);
                }
            }
        }
    }

    void add(ContactLinks contacts) {
        contacts.addTo(network);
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
