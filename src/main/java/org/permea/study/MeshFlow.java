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
import org.permea.core.Warning;
import org.permea.core.WarningCode;
import org.permea.core.Workers;
import org.permea.fem.BubbleCorrection;
import org.permea.fem.Goal;
import org.permea.fem.Probe;
import org.permea.mesh.Measures;
import org.permea.mesh.Mesh;
import org.permea.mesh.PoreMesh;
import org.permea.voxel.FlowField;
import org.permea.voxel.FlowSolution;

/** Post-processes the finite element solution along one axis: permeability, tortuosity, flow shares and fields. */
final class MeshFlow {
    private static final int CELLS_PER_TASK = 4096;
    private static final double MAX_UNRESOLVED = 0.05;

    private static final int SPEED = 0;
    private static final int DISSIPATION = 1;
    private static final int UNRESOLVED = 2;
    private static final int REGIONS = 3;

    final PoreMesh pores;
    final Axis axis;
    /** The mesh that was solved on, which may be a refinement of the pore mesh. */
    final Mesh mesh;

    final Probe probe;
    private final Goal.Met met;
    private final Optional<BubbleCorrection> correction;
    /** The integral of the velocity, with any bubble flow. */
    private final double[] integral;

    private final int threads;
    private final Progress progress;
    /** The velocity's mean in each cell, by component. */
    private final float[][] means;
    /** Integrals over the mesh: the three named above, and then the axial velocity's in each region. */
    private final double[] sums;

    MeshFlow(
            PoreMesh pores,
            Axis axis,
            Goal.Met met,
            Optional<BubbleCorrection> correction,
            int threads,
            Progress progress) {
        this.pores = pores;
        this.axis = axis;
        this.met = met;
        this.threads = threads;
        this.progress = progress;
        mesh = met.flow().mesh();
        this.correction = correction;
        probe = correction.map(BubbleCorrection::probe).orElseGet(met.flow()::probe);
        integral = correction.map(BubbleCorrection::integral).orElse(met.integral());
        means = new float[mesh.dimension()][mesh.cells()];
        sums = new double[REGIONS + pores.names().size()];
        mapCells(this::integrate, part -> Arrays.setAll(sums, i -> sums[i] + part[i]));
    }

    /** A computation on a range of cells. */
    interface Task<T> {
        T on(int from, int to);
    }

    /** Processes ranges of cells in parallel, and consumes their results in order, whatever the number of threads. */
    <T> void mapCells(Task<T> task, Consumer<T> consumer) {
        int batch = 16 * CELLS_PER_TASK;
        try (Workers workers = new Workers(threads, progress)) {
            for (int done = 0; done < mesh.cells(); done += batch) {
                int first = done;
                int end = Math.min(mesh.cells(), done + batch);
                workers.map(
                                Workers.pieces(end - first, CELLS_PER_TASK),
                                i -> task.on(
                                        first + i * CELLS_PER_TASK, Math.min(end, first + (i + 1) * CELLS_PER_TASK)))
                        .forEach(consumer);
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
        return Arrays.stream(integral)
                .map(component -> component / pores.bounds().volume())
                .toArray();
    }

    private double integral() {
        return integral[axis.ordinal()];
    }

    private double length() {
        return pores.bounds().lengths()[axis.ordinal()];
    }

    /** A computed pressure at a coordinate along the axis, as a fraction of the pressure drop. */
    double relativePressure(double pressure, double coordinate) {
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
                        bubbleShare(),
                        withField ? Optional.of(field()) : Optional.empty())));
    }

    /** The fraction of k that the bubble correction added; 0 for a method that has none. */
    private double bubbleShare() {
        return 1 - met.integral()[axis.ordinal()] / integral();
    }

    /**
     * A rough estimate of the relative discretisation error in k. The work of the pressure is the integral of the
     * velocity. Of that, some would be done at scales below the cells', and some is taken by the stabilisation.
     */
    private double unresolved() {
        double stabilisation = integral() - sums[DISSIPATION];
        // Scaling a corrected velocity up adds dissipation that is no error of k. The error of its pressure is one.
        double other = correction
                .map(bubbles -> Math.max(stabilisation, bubbles.uzawaDecrease()))
                .orElse(Math.abs(stabilisation));
        return Math.max(sums[UNRESOLVED], other) / integral();
    }

    /** The largest relative difference between the flux through an end and the mean flux, before any correction. */
    private double imbalance() {
        Probe solved = met.flow().probe();
        double[] through = new double[2];
        for (int side = 0; side < mesh.sides(); side++) {
            int face = mesh.across(side) < 0 ? mesh.tag(side) : periodicEndOf(side);
            if (face / 2 == axis.ordinal()) {
                through[face % 2] += solved.through(side) * length() / met.integral()[axis.ordinal()];
            }
        }
        return Math.max(Math.abs(through[0] + 1), Math.abs(through[1] - 1));
    }

    /** The end of the box that an interior side lies on if it joins periodic images, or else the wall's tag. */
    private int periodicEndOf(int side) {
        int a = axis.ordinal();
        double step = mesh.isPeriodic() ? mesh.sideCentre(side)[a] - mesh.sideCentre(mesh.across(side))[a] : 0;
        return Math.abs(step) < length() / 2 ? PoreMesh.WALL : 2 * a + (step > 0 ? 1 : 0);
    }

    List<Warning> warnings() {
        List<Warning> warnings = new ArrayList<>(met.flow().codedWarnings().list());
        if (unresolved() > MAX_UNRESOLVED) {
            warnings.add(WarningCode.MESH_TOO_COARSE.with(
                    "Along " + axis + " the cells are too coarse for this flow: a rough estimate of the error in k is "
                            + Numbers.format(100 * unresolved(), 1)
                            + " %. Raise the order or use finer cells, until k converges."));
        }
        return warnings;
    }

    /** Bubbles vanish at the vertices, so the velocity there is scaled for its linear interpolant to carry k. */
    private void scaleToIntegral(float[][] velocity) {
        double linear = 0;
        for (int cell = 0; cell < mesh.cells(); cell++) {
            double weight = Math.abs(Measures.volume(mesh, cell)) / mesh.type().vertices();
            for (int local = 0; local < mesh.type().vertices(); local++) {
                linear += weight * velocity[axis.ordinal()][mesh.corner(cell, local)];
            }
        }
        for (float[] component : velocity) {
            for (int vertex = 0; vertex < component.length; vertex++) {
                component[vertex] *= (float) (integral() / linear);
            }
        }
    }

    /** Where a field jumps at a vertex, it has the mean of the cells around it. */
    private MeshField field() {
        int dimension = mesh.dimension();
        float[][] values = new float[dimension + 1][mesh.vertices()];
        int[] counts = new int[mesh.vertices()];
        int[] next = {0};
        mapCells(
                (from, to) ->
                        IntStream.range(from, to).mapToObj(probe::atCorners).toList(),
                cells -> {
                    for (double[][] inCell : cells) {
                        int[] corners = mesh.corners(next[0]++);
                        for (int i = 0; i < corners.length; i++) {
                            int vertex = corners[i];
                            counts[vertex]++;
                            inCell[dimension][i] =
                                    relativePressure(inCell[dimension][i], mesh.coordinate(vertex, axis.ordinal()));
                            for (int c = 0; c <= dimension; c++) {
                                values[c][vertex] += (float) ((inCell[c][i] - values[c][vertex]) / counts[vertex]);
                            }
                        }
                    }
                });
        if (correction.isPresent()) {
            scaleToIntegral(Arrays.copyOf(values, dimension));
        }
        byte[] regions = new byte[mesh.cells()];
        for (int cell = 0; cell < regions.length; cell++) {
            regions[cell] = regionOf(cell);
        }
        return new MeshField(
                mesh, pores.bounds(), axis, regions, Arrays.copyOf(values, dimension), values[dimension], means);
    }
}
