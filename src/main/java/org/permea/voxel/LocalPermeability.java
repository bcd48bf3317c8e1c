package org.permea.voxel;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.permea.core.Axis;
import org.permea.linalg.Multigrid;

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
    /**
     * For each axis, the mean of w in each element; 0 in Darcy flow. Loops take their arrays from here beforehand:
     * the optimising compiler of Java 17.0.15 crashed on one that asked a list whether it was empty and then read it.
     */
    private final float[][] speeds = new float[3][];

    /** Takes a multigrid cycle for each velocity component. */
    LocalPermeability(Discretisation grid, List<Multigrid.Cycle> viscous) {
        this.grid = grid;
        for (int axis : axes()) {
            speeds[axis] = viscous.isEmpty() ? new float[grid.sections().count()] : speed(axis, viscous.get(axis));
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

    private float[] speed(int axis, Multigrid.Cycle viscous) {
        float[] coupling = grid.along(axis).coupling();
        double share = grid.problem().brick().volume() / 8;
        double[] load = grid.velocity().load(grid.sections(), 0, s -> share * coupling[s]);
        double[] w = new double[load.length];
        viscous.apply(load, w);
        viscous.improve(load, w);
        float[] means = new float[grid.sections().count()];
        Nodes.forEachBatch(grid.sections(), (from, to, modes) -> {
            grid.velocity().gather(w, from, to, modes);
            for (int s = from; s < to; s++) {
                means[s] = (float) (modes[8 * (s - from)] / 8);
            }
        });
        return means;
    }

    /** The operator −∇·k∇ on the pressure. */
    Laplacian darcy() {
        float[][] weights = axes().stream().map(this::weights).toArray(float[][]::new);
        double diagonal = SHIFT
                * IntStream.range(0, 8)
                        .mapToDouble(grid.problem().brick()::stiffness)
                        .sum();
        double[] shifts = grid.pressure().load(grid.sections(), 0, s -> diagonal * weights[0][s]);
        float[] shift = new float[shifts.length];
        for (int node = 0; node < shift.length; node++) {
            shift[node] = (float) shifts[node];
        }
        return new Laplacian(
                grid.sections(), grid.problem().brick(), grid.pressure(), weights, shift, grid.fixedPressures());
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
        double[] conductance = new double[grid.sections().mask().shape().along(axis) + 1];
        Coefficients along = grid.along(axis.ordinal());
        float[] speed = speeds[axis.ordinal()];
        double free = 0;
        for (int s = 0; s < speed.length; s++) {
            double k = along.permeability(s, speed[s]);
            conductance[grid.layer(s, axis.ordinal())] += k;
            free += k - along.delta(s);
        }
        return Drive.byLayer(
                grid, axis, conductance, free / grid.sections().mask().shape().voxels());
    }
}
