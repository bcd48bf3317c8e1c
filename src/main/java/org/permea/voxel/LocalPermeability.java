package org.permea.voxel;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.permea.core.Axis;
import org.permea.core.DisjointSets;
import org.permea.image.Shape;
import org.permea.linalg.NetworkMultigrid;
import org.permea.linalg.Reals;

/**
 * An estimate of each element's permeability for the preconditioner, from the free velocity w that a unit force gives
 * with no pressure: σw − Δw = 1. It affects the rate of convergence, never the result.
 */
final class LocalPermeability {
    /** The fraction of w that approximates the permeability between pores, where the pressure opposes the flow. */
    private static final double DARCY_SHARE = 0.3;
    /**
     * The Darcy operator has this share of its diagonal added, or an open pore within a far tighter medium would be
     * singular to rounding.
     */
    private static final double SHIFT = 1e-14;

    private final Discretisation grid;
    /** For each axis, the mean of w in each element; 0 in Darcy flow. */
    private final float[][] freeVelocities = new float[3][];

    /** @param viscous a multigrid cycle for each velocity component */
    LocalPermeability(Discretisation grid, NetworkMultigrid.Cycle[] viscous) {
        this.grid = grid;
        for (int axis : axes()) {
            freeVelocities[axis] =
                    viscous.length == 0 ? new float[grid.stream().count()] : freeVelocity(axis, viscous[axis]);
        }
        if (grid.isIsotropic()) {
            Arrays.fill(freeVelocities, freeVelocities[grid.flowAxis()]);
        }
    }

    private List<Integer> axes() {
        return grid.isIsotropic()
                ? List.of(grid.flowAxis())
                : Axis.first(grid.problem().dimensions()).stream()
                        .map(Axis::ordinal)
                        .toList();
    }

    private float[] freeVelocity(int axis, NetworkMultigrid.Cycle viscous) {
        Q1Element element = grid.problem().element();
        Reals load = grid.loop()
                .lump(grid.velocity(), element.cornerVolume(), grid.along(axis).coupling());
        Reals w = grid.precision().zeros(load.length());
        viscous.apply(load, w);
        float[] means = new float[grid.stream().count()];
        grid.loop().forEach(block -> {
            block.velocity.gather(grid.velocity(), w, block.from(), block.to());
            Reals sums = block.velocity.get(0);
            for (int i = 0; i < block.count(); i++) {
                means[block.from() + i] = (float) sums.get(i) / element.corners();
            }
        });
        return means;
    }

    /** The operator −∇·k∇ on the pressure. */
    SevenPointLaplacian darcy() {
        float[][] weights = axes().stream().map(this::weights).toArray(float[][]::new);
        Q1Element element = grid.problem().element();
        double diagonal = IntStream.range(0, element.corners())
                .mapToDouble(element::stiffness)
                .sum();
        Reals ground = grid.loop().lump(grid.pressure(), SHIFT * diagonal, weights[0]);
        if (grid.problem().periodic()) {
            removeNullSpace(ground, diagonal, weights[0]);
        }
        SevenPointLaplacian network = new SevenPointLaplacian(grid, grid.pressure(), 0, weights);
        network.addGround(ground);
        network.add(grid.contacts());
        return network;
    }

    /**
     * A periodic pressure is defined only up to a constant in each cluster. Grounds it in the most permeable element.
     */
    private void removeNullSpace(Reals ground, double diagonal, float[] weights) {
        int[] corners = grid.pressure().corners();
        DisjointSets clusters = new DisjointSets(ground.length());
        for (int s = 0; s < weights.length; s++) {
            for (int next = 1; next < 8 && weights[s] > 0; next++) {
                clusters.join(corners[4 * s], corners[4 * s + next]);
            }
        }
        int[] mostOpen = new int[ground.length()];
        Arrays.fill(mostOpen, -1);
        for (int s = 0; s < weights.length; s++) {
            int cluster = clusters.find(corners[4 * s]);
            mostOpen[cluster] =
                    mostOpen[cluster] < 0 || weights[s] > weights[mostOpen[cluster]] ? s : mostOpen[cluster];
        }
        Arrays.stream(mostOpen).filter(s -> s >= 0).forEach(s -> ground.add(corners[4 * s], diagonal * weights[s]));
    }

    private float[] weights(int axis) {
        ElementCoefficients along = grid.along(axis);
        float[] freeVelocity = freeVelocities[axis];
        float[] weights = new float[freeVelocity.length];
        grid.stream().workers().forRanges(weights.length, (from, to) -> {
            for (int s = from; s < to; s++) {
                weights[s] = (float) along.permeability(s, DARCY_SHARE * freeVelocity[s]);
            }
        });
        return weights;
    }

    /** The force along an axis. It is uniform in Stokes flow, which has no layers of low permeability. */
    BodyForce force(Axis axis) {
        if (!grid.problem().hasPermeabilities()) {
            return BodyForce.uniform(grid, axis);
        }
        ElementCoefficients along = grid.along(axis.ordinal());
        float[] freeVelocity = freeVelocities[axis.ordinal()];
        Shape shape = grid.stream().mask().shape();
        int layers = shape.along(axis);
        double[] sums = grid.loop().sum(layers + 1, (block, part) -> {
            block.locate();
            for (int s = block.from(); s < block.to(); s++) {
                double k = along.permeability(s, freeVelocity[s]);
                part[block.position[axis.ordinal()][s - block.from()]] += k;
                part[layers] += k - along.delta(s);
            }
        });
        return BodyForce.inSeries(axis, Arrays.copyOf(sums, layers), sums[layers] / shape.voxels());
    }
}
