package org.permea.voxel;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.permea.core.DisjointSets;
import org.permea.linalg.GridPositions;
import org.permea.linalg.Network;
import org.permea.linalg.NetworkMultigrid;
import org.permea.linalg.Reals;

/** The operator −∇·k∇ on the pressure, with the {@link LocalPermeability}, for the preconditioner. */
final class DarcyOperator {
    /**
     * Each node is grounded by this share of its row, or an open pore within a far tighter medium would be singular to
     * rounding.
     */
    private static final float SHIFT = 1e-14f;

    private final Discretisation grid;
    private final SevenPointLaplacian laplacian;
    private final List<Ground> grounds;

    private record Ground(int node, float conductance) {}

    private DarcyOperator(Discretisation grid, GridPositions points) {
        this.grid = grid;
        laplacian = new SevenPointLaplacian(grid, grid.pressure(), points, 0, this::permeability);
        grounds = grid.problem().periodic() ? groundEachCluster() : List.of();
    }

    /** @param grid of Darcy flow */
    static NetworkMultigrid multigrid(Discretisation grid, GridPositions points) {
        DarcyOperator darcy = new DarcyOperator(grid, points);
        return new NetworkMultigrid(darcy::assemble, points.stretched(darcy.stretching()), false, grid.workers());
    }

    private Reals permeability(ElementBlock block, int axis) {
        Reals k = block.scratch(1);
        k.combine(0, 1.0 / 12, block.load(0, grid.along(axis).twelveDelta()), 0, block.count());
        return k;
    }

    /** A medium that conducts better along one axis couples its unknowns as if they were closer along it. */
    private double[] stretching() {
        double[] factors = {1, 1, 1};
        int axes = grid.coefficients().length;
        if (axes > 1) {
            double[] logs = grid.loop().sum(axes, (block, sums) -> {
                for (int axis = 0; axis < axes; axis++) {
                    Reals k = permeability(block, axis);
                    for (int i = 0; i < block.count(); i++) {
                        sums[axis] += k.get(i) > 0 ? Math.log(k.get(i)) : 0;
                    }
                }
            });
            for (int axis = 1; axis < axes; axis++) {
                factors[axis] =
                        Math.exp((logs[0] - logs[axis]) / grid.stream().mask().count() / 2);
            }
        }
        return factors;
    }

    private void assemble(Network network, int from, int to) {
        laplacian.assemble(network, from, to);
        grid.contacts().addTo(network, from, to);
        if (grid.problem().hasPermeabilities()) {
            network.shift(SHIFT);
        }
        for (Ground ground : grounds) {
            network.addGround(ground.node, ground.conductance);
        }
    }

    /**
     * A periodic pressure is defined only up to a constant in each cluster. Grounds it in the most permeable element.
     */
    private List<Ground> groundEachCluster() {
        DisjointSets clusters = new DisjointSets(grid.pressure().count());
        float[] largest = new float[grid.pressure().count()];
        grid.loop().forEach(block -> {
            Reals k = permeability(block, 0);
            int[] nodes = block.corners(grid.pressure())[0];
            for (int i = 0; i < block.count(); i++) {
                largest[nodes[i]] = Math.max(largest[nodes[i]], (float) k.get(i));
            }
        });
        grid.loop().inTurn(0, grid.stream().blocks(), block -> join(block, clusters));
        int[] mostOpen = new int[largest.length];
        List<Integer> roots = new ArrayList<>();
        for (int node = 0; node < largest.length; node++) {
            int root = clusters.find(node);
            if (root == node) {
                roots.add(root);
            }
            if (root == node || largest[node] > largest[mostOpen[root]]) {
                mostOpen[root] = node;
            }
        }
        Q1Element element = grid.problem().element();
        double diagonal = IntStream.range(0, element.corners())
                .mapToDouble(element::stiffness)
                .sum();
        return roots.stream()
                .map(root -> new Ground(mostOpen[root], (float) (diagonal * largest[mostOpen[root]])))
                .toList();
    }

    /** Joins the corners of each face, and the two faces of each element. */
    private void join(ElementBlock block, DisjointSets clusters) {
        int[][] corners = block.corners(grid.pressure());
        for (int i = 0; i <= block.count(); i++) {
            int joined = i < block.count() && grid.indicator().get(block.from() + i) > 0 ? 4 : 3;
            for (int next = 1; next <= joined; next++) {
                clusters.join(corners[0][i], corners[next % 4][i + next / 4]);
            }
        }
    }
}
