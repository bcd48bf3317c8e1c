package org.permea.study;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.permea.core.Axis;
import org.permea.core.Progress;
import org.permea.core.VoxelSize;
import org.permea.image.Box;
import org.permea.image.Connectivity;
import org.permea.image.Mask;
import org.permea.image.Outline;
import org.permea.image.PorousMedium;
import org.permea.image.Sample;
import org.permea.mesh.Bounds;
import org.permea.voxel.Drag;
import org.permea.voxel.FlowField;
import org.permea.voxel.FlowProblem;
import org.permea.voxel.FlowSolution;
import org.permea.voxel.Tensor;
import org.permea.voxel.VoxelSolver;

/** The flows through a sample by the voxel solver. */
record VoxelFlows(Sample sample, FlowModel model, VoxelSolver solver, boolean withWallShear) implements SampleFlows {
    @Override
    public double tolerance() {
        return solver.tolerance();
    }

    @Override
    public AxisFlow across(Mask path, Axis axis, boolean withField, Progress progress) {
        FlowSolution solution =
                solver.solve(problem(path, axis), withField || sample.phased().isPresent(), progress);
        return flow(solution.withPorosityRateScaled(wallsOverThoseOf(path)), axis, withField);
    }

    @Override
    public Periodic periodic(Mask path, List<Axis> axes, Predicate<Axis> withField, Progress progress) {
        Tensor tensor = solver.solve(
                problem(path, axes.get(0)),
                axes,
                withField.or(axis -> sample.phased().isPresent()),
                progress);
        double walls = wallsOverThoseOf(path);
        return new Periodic(
                axes.stream()
                        .map(axis -> flow(
                                tensor.flows().get(axes.indexOf(axis)).withPorosityRateScaled(walls),
                                axis,
                                withField.test(axis)))
                        .toList(),
                tensor.kVoxel2());
    }

    /** For the pores of the whole sample, of which those off the path are left out of a solve. */
    double bytes(boolean withField) {
        return solver.bytes(problem(sample.permeable(), Axis.X), withField);
    }

    private FlowProblem problem(Mask path, Axis axis) {
        VoxelSize size = sample.voxelSize().orElse(VoxelSize.UNIT);
        Drag drag = new Drag(
                sample.permeabilities().map(all -> all.on(path)), size.dx(), model.depthMetres(), model.viscous());
        double[] edges = Bounds.of(sample.box(), sample.voxelSize()).edges();
        return new FlowProblem(
                path, edges[1], edges[2], axis, model.boundary(), model.walls(), model.refine(), drag, shearRegion());
    }

    /**
     * The wall area of all pores over that of a path, by their counts of chords. The walls off the path move too, and
     * add porosity but no flow. Beside a microporous phase next to all pores are on the path.
     */
    private double wallsOverThoseOf(Mask path) {
        return withWallShear
                        && sample.medium().isEmpty()
                        && path.count() < sample.pores().count()
                ? (double) Connectivity.lines(sample.pores()) / Connectivity.lines(path)
                : 1;
    }

    /** A map of one material has no open pores, and so no walls to speak of. */
    private Optional<Mask.Rule> shearRegion() {
        if (!withWallShear || sample.medium().isPresent() && sample.phased().isEmpty()) {
            return Optional.empty();
        }
        Box box = sample.box();
        return Optional.of(sample.outline()
                .map(Outline::new)
                .<Mask.Rule>map(outline -> (x, y, z) -> outline.contains(box.x() + x, box.y() + y, box.z() + z))
                .orElse((x, y, z) -> true));
    }

    private AxisFlow flow(FlowSolution solution, Axis axis, boolean withField) {
        return new AxisFlow(
                withField ? solution : solution.withoutField(),
                sample.phased()
                        .map(medium -> shares(medium, solution.field().orElseThrow(), axis))
                        .orElse(List.of()),
                Optional.empty());
    }

    /** Each phase's part of the integral of the velocity along the axis. */
    private static List<Double> shares(PorousMedium medium, FlowField field, Axis axis) {
        int[] numbers = medium.permeabilities().voxels().numbersOf(field.voxels());
        double[] sums = new double[medium.phases().size()];
        for (int voxel = 0; voxel < numbers.length; voxel++) {
            sums[medium.phaseOf()[numbers[voxel]]] += field.flux(voxel, axis);
        }
        double whole = Arrays.stream(sums).sum();
        return Arrays.stream(sums).mapToObj(sum -> sum / whole).toList();
    }
}
