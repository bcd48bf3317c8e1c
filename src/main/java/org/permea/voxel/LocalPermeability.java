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
 * How freely each element lets fluid through, judged by the velocity w that a unit force gives with no pressure:
 * σw − Δw = 1. It sets the speed of a solve, never the result.
 */
final class LocalPermeability {
    /** The share of w that stands in for the permeability between pores, where the pressure holds the flow back. */
    private static final double DARCY_SHARE = 0.3;
    /**
     * The Darcy operator has this share of its diagonal added, or an open pore within a far tighter medium would be
     * singular to rounding.
     */
    private static final double SHIFT = 1e-14;

    private final Discretisation grid;
    /** For each axis, the mean of w in each element; 0 in Darcy flow. */
    private final float[][] speeds = new float[3][];

    /** Takes a multigrid cycle for each velocity component. */
    LocalPermeability(Discretisation grid, NetworkMultigrid.Cycle[] viscous) {
        this.grid = grid;
        for (int axis : axes()) {
            speeds[axis] = viscous.length == 0 ? new float[grid.sections().count()] : speed(axis, viscous[axis]);
        }
        if (grid.isIsotropic()) {
            Arrays.fill(speeds, speeds[grid.flowAxis()]);
        }
    }

    private List<Integer> axes() {
        return grid.isIsotropic()
                ? List.of(grid.flowAxis())
                : Axis.first(grid.problem().dimensions()).stream()
                        .map(Axis::ordinal)
                        .toList();
    }

    private float[] speed(int axis, NetworkMultigrid.Cycle viscous) {
        Brick brick = grid.problem().brick();
        Reals load = grid.batches()
                .lump(grid.velocity(), brick.share(), grid.along(axis).coupling());
        Reals w = grid.precision().zeros(load.length());
        viscous.apply(load, w);
        float[] means = new float[grid.sections().count()];
        grid.batches().forEach(batch -> {
            batch.velocity.gather(grid.velocity(), w, batch.from(), batch.to());
            Reals sums = batch.velocity.get(0);
            for (int i = 0; i < batch.count(); i++) {
                means[batch.from() + i] = (float) sums.get(i) / brick.corners();
            }
        });
        return means;
    }

    /** The operator −∇·k∇ on the pressure. */
    EdgeNetwork darcy() {
        float[][] weights = axes().stream().map(this::weights).toArray(float[][]::new);
        Brick brick = grid.problem().brick();
        double diagonal = IntStream.range(0, brick.corners())
                .mapToDouble(brick::stiffness)
                .sum();
        Reals ground = grid.batches().lump(grid.pressure(), SHIFT * diagonal, weights[0]);
        if (grid.problem().periodic()) {
            groundEachCluster(ground, diagonal, weights[0]);
        }
        EdgeNetwork network = new EdgeNetwork(grid, grid.pressure(), 0, weights);
        network.addGround(ground);
        return network;
    }

    /** A periodic pressure is known only up to a constant in each cluster. It is held where the medium is most open. */
    private void groundEachCluster(Reals ground, double diagonal, float[] weights) {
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
        Coefficients along = grid.along(axis);
        float[] speed = speeds[axis];
        float[] weights = new float[speed.length];
        grid.sections().workers().forRanges(weights.length, (from, to) -> {
            for (int s = from; s < to; s++) {
                weights[s] = (float) along.permeability(s, DARCY_SHARE * speed[s]);
            }
        });
        return weights;
    }

    /** The force along an axis: even in Stokes flow, which has no tight layers. */
    Drive drive(Axis axis) {
        if (grid.problem().drag().permeabilities().isEmpty()) {
            return Drive.even(grid, axis);
        }
        Coefficients along = grid.along(axis.ordinal());
        float[] speed = speeds[axis.ordinal()];
        Shape shape = grid.sections().mask().shape();
        int layers = shape.along(axis);
        double[] sums = grid.batches().sum(layers + 1, (batch, part) -> {
            batch.locate();
            for (int s = batch.from(); s < batch.to(); s++) {
                double k = along.permeability(s, speed[s]);
                part[batch.place[axis.ordinal()][s - batch.from()]] += k;
                part[layers] += k - along.delta(s);
            }
        });
        return Drive.byLayer(axis, Arrays.copyOf(sums, layers), sums[layers] / shape.voxels());
    }
}
