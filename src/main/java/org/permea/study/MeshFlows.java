package org.permea.study;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.permea.core.Axis;
import org.permea.core.InputException;
import org.permea.core.Progress;
import org.permea.core.Warning;
import org.permea.core.Workers;
import org.permea.image.Mask;
import org.permea.image.Sample;
import org.permea.mesh.PoreMesh;
import org.permea.mesh.fit.Mesher;

/** The flows through a sample by a finite element method, on one mesh for all axes. */
final class MeshFlows implements SampleFlows {
    private static final double MESHING_SHARE = 0.15;

    private final Sample sample;
    private final FlowModel model;
    private final Mesher mesher;
    private final MeshSolver solver;
    private final Consumer<Warning> warn;
    private final double bytesPerCell;
    private PoreMesh whole;

    /** Rejects a method that does not support the sample. Warnings are added to the given list. */
    MeshFlows(Sample sample, FlowModel model, Numerics.OnMesh numerics, List<Warning> warnings) {
        this.sample = sample;
        this.model = model;
        warn = warnings::add;
        mesher = numerics.mesher();
        solver = numerics.solver();
        if (sample.permeabilities().filter(map -> !map.isIsotropic()).isPresent()) {
            throw new InputException("The methods on a mesh take one permeability for each cell, and this map has one"
                            + " for each axis. Use the method voxel, or leave out ky_map and kz_map.")
                    .about("method");
        }

        bytesPerCell = solver.bytesPerCell(mesher.type(sample.pores().shape().dimensions()), model, sample.isPorous());
    }

    @Override
    public double tolerance() {
        return solver.tolerance();
    }

    @Override
    public AxisFlow across(Mask path, Axis axis, boolean withField, Progress progress) {
        if (whole == null) {
            whole = mesh(sample.permeable(), progress);
        }
        PoreMesh spanning = whole.spanning(axis).orElseThrow();
        return result(solver.solve(spanning, model, axis, progress.part("", MESHING_SHARE, 1)), path, withField);
    }

    @Override
    public Periodic periodic(Mask path, List<Axis> axes, Predicate<Axis> withField, Progress progress) {
        PoreMesh mesh = mesh(path, progress);
        int dimension = mesh.mesh().dimension();
        double[][] tensor = new double[dimension][dimension];
        List<AxisFlow> flows = new ArrayList<>();
        Progress solving = progress.part("", MESHING_SHARE, 1);
        for (Axis axis : axes) {
            MeshFlow flow = solver.solve(mesh, model, axis, solving.step(axis + ": ", flows.size(), axes.size()));
            for (Axis other : axes) {
                tensor[axis.ordinal()][other.ordinal()] += flow.mean()[other.ordinal()] / 2;
                tensor[other.ordinal()][axis.ordinal()] += flow.mean()[other.ordinal()] / 2;
            }
            flows.add(result(flow, path, withField.test(axis)));
        }
        return new Periodic(flows, tensor);
    }

    private PoreMesh mesh(Mask part, Progress progress) {
        try (Workers workers = new Workers(solver.threads(), progress)) {
            PoreMesh mesh = mesher.mesh(sample, part, bytesPerCell, workers, progress.part("", 0, MESHING_SHARE));
            if (mesher.kind().isGraded()) {
                MeshSummary.of(mesh, workers).codedWarnings(part).list().forEach(warn);
            }
            return mesh;
        }
    }

    private AxisFlow result(MeshFlow flow, Mask path, boolean withField) {
        flow.warnings().forEach(warn);
        return flow.result(withField, withField ? Optional.of(VoxelSampling.of(flow, path)) : Optional.empty());
    }
}
