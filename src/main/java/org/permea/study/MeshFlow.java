package org.permea.study;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.permea.core.Axis;
import org.permea.core.Numbers;
import org.permea.core.Progress;
import org.permea.core.Workers;
import org.permea.fem.Goal;
import org.permea.fem.Probe;
import org.permea.mesh.Mesh;
import org.permea.mesh.PoreMesh;
import org.permea.voxel.FlowField;
import org.permea.voxel.FlowSolution;

/** A flow through a mesh along one axis, and what a permeability study reads from it. */
final class MeshFlow {
    private static final int CELLS_PER_TASK = 4096;
    private static final double MOST_UNRESOLVED = 0.05;

    private static final int SPEED = 0;
    private static final int DISSIPATION = 1;
    private static final int UNRESOLVED = 2;
    private static final int REGIONS = 3;

    final PoreMesh pores;
    final Axis axis;
    /** The method's own, which may have split the cells of the pores. */
    final Mesh mesh;

    final Probe probe;
    private final Goal.Met met;
    private final int threads;
    private final Progress progress;
    /** The velocity's mean in each cell, by component. */
    private final float[][] means;
    /** Integrals over the mesh: the three that are named, and then in each region the velocity's along the axis. */
    private final double[] sums;

    MeshFlow(PoreMesh pores, Axis axis, Goal.Met met, int threads, Progress progress) {
        this.pores = pores;
        this.axis = axis;
        this.met = met;
        this.threads = threads;
        this.progress = progress;
        mesh = met.flow().mesh();
        probe = met.flow().probe();
        means = new float[mesh.dimension()][mesh.cells()];
        sums = new double[REGIONS + pores.names().size()];
        inOrder(this::integrate, part -> Arrays.setAll(sums, i -> sums[i] + part[i]));
    }

    /** Work on the cells from one up to another. */
    interface Task<T> {
        T on(int from, int to);
    }

    /** Works on ranges of cells side by side, and takes their results in order, whatever the number of threads. */
    <T> void inOrder(Task<T> task, Consumer<T> taker) {
        int batch = 16 * CELLS_PER_TASK;
        try (Workers workers = new Workers(threads, progress)) {
            for (int done = 0; done < mesh.cells(); done += batch) {
                int first = done;
                int end = Math.min(mesh.cells(), done + batch);
                workers.map(
                                Workers.pieces(end - first, CELLS_PER_TASK),
                                i -> task.on(
                                        first + i * CELLS_PER_TASK, Math.min(end, first + (i + 1) * CELLS_PER_TASK)))
                        .forEach(taker);
            }
        }
    }

    private double[] integrate(int from, int to) {
        double[] part = new double[sums.length];
        for (int cell = from; cell < to; cell++) {
            Probe.Sums in = probe.over(cell);
            for (int a = 0; a < means.length; a++) {
                means[a][cell] = (float) (in.velocity()[a] / in.volume());
            }
            part[SPEED] += in.speed();
            part[DISSIPATION] += in.dissipation();
            part[UNRESOLVED] += in.unresolved();
            part[REGIONS + regionOf(cell)] += in.velocity()[axis.ordinal()];
        }
        return part;
    }

    private byte regionOf(int cell) {
        return pores.regions()[cell / (mesh.cells() / pores.regions().length)];
    }

    /** The mean velocity over the whole box, which is a column of the permeability tensor. */
    double[] mean() {
        return Arrays.stream(met.integral())
                .map(integral -> integral / pores.bounds().volume())
                .toArray();
    }

    private double integral() {
        return met.integral()[axis.ordinal()];
    }

    private double length() {
        return pores.bounds().lengths()[axis.ordinal()];
    }

    /** A computed pressure at a coordinate along the axis, as a share of the drop. */
    double share(double pressure, double coordinate) {
        return (pressure + (mesh.isPeriodic() ? length() - coordinate : 0)) / length();
    }

    /** Takes whether to keep the flow on the mesh, and the flow in the voxels if that is wanted. */
    AxisFlow result(boolean withField, Optional<FlowField> onVoxels) {
        FlowSolution solution = new FlowSolution(
                mean()[axis.ordinal()],
                sums[SPEED] / integral(),
                met.flow().effort().iterations(),
                met.error(),
                imbalance(),
                OptionalDouble.empty(),
                List.of(),
                onVoxels);
        return new AxisFlow(
                solution,
                Arrays.stream(sums, REGIONS, sums.length)
                        .mapToObj(sum -> sum / integral())
                        .toList(),
                Optional.of(new AxisFlow.OnMesh(
                        pores.mesh().cells(),
                        met.flow().effort().unknowns(),
                        unresolved(),
                        withField ? Optional.of(field()) : Optional.empty())));
    }

    /**
     * A rough estimate of the relative error that the cells leave in k. The work of the pressure is the integral of the
     * velocity. Of that, some would be done at scales below the cells', and some is taken by the stabilisation.
     */
    private double unresolved() {
        return Math.max(sums[UNRESOLVED], Math.abs(sums[DISSIPATION] - integral())) / integral();
    }

    /** How far the flow through either end is from that which k stands for. */
    private double imbalance() {
        double[] through = new double[2];
        for (int side = 0; side < mesh.sides(); side++) {
            int face = mesh.across(side) < 0 ? mesh.tag(side) : seamOf(side);
            if (face / 2 == axis.ordinal()) {
                through[face % 2] += probe.through(side) * length() / integral();
            }
        }
        return Math.max(Math.abs(through[0] + 1), Math.abs(through[1] - 1));
    }

    /** The tag of the end that a side between two cells is at, if the cell across it is a period away. */
    private int seamOf(int side) {
        int a = axis.ordinal();
        double step = mesh.isPeriodic() ? mesh.sideCentre(side)[a] - mesh.sideCentre(mesh.across(side))[a] : 0;
        return Math.abs(step) < length() / 2 ? PoreMesh.WALL : 2 * a + (step > 0 ? 1 : 0);
    }

    List<String> warnings() {
        List<String> warnings = new ArrayList<>(met.flow().warnings());
        if (unresolved() > MOST_UNRESOLVED) {
            warnings.add(
                    "Along " + axis + " the cells are too coarse for this flow: a rough estimate of the error in k is "
                            + Numbers.format(100 * unresolved(), 1)
                            + " %. Raise the order or use finer cells, until k settles.");
        }
        return warnings;
    }

    /** Where a field jumps at a vertex, it has the mean of the cells round it. */
    private MeshField field() {
        int dimension = mesh.dimension();
        float[][] values = new float[dimension + 1][mesh.vertices()];
        int[] counts = new int[mesh.vertices()];
        int[] next = {0};
        inOrder(
                (from, to) ->
                        IntStream.range(from, to).mapToObj(probe::atCorners).toList(),
                cells -> {
                    for (double[][] inCell : cells) {
                        int[] corners = mesh.corners(next[0]++);
                        for (int i = 0; i < corners.length; i++) {
                            int vertex = corners[i];
                            counts[vertex]++;
                            inCell[dimension][i] = share(inCell[dimension][i], mesh.coordinate(vertex, axis.ordinal()));
                            for (int c = 0; c <= dimension; c++) {
                                values[c][vertex] += (float) ((inCell[c][i] - values[c][vertex]) / counts[vertex]);
                            }
                        }
                    }
                });
        byte[] regions = new byte[mesh.cells()];
        for (int cell = 0; cell < regions.length; cell++) {
            regions[cell] = regionOf(cell);
        }
        return new MeshField(
                mesh, pores.bounds(), axis, regions, Arrays.copyOf(values, dimension), values[dimension], means);
    }
}
