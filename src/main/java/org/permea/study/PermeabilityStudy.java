package org.permea.study;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.permea.core.Axis;
import org.permea.core.InputException;
import org.permea.core.Progress;
import org.permea.core.VoxelSize;
import org.permea.image.Connectivity;
import org.permea.image.Mask;
import org.permea.image.PorousMedium;
import org.permea.image.Sample;
import org.permea.image.Winding;
import org.permea.voxel.Boundary;
import org.permea.voxel.Drag;
import org.permea.voxel.FlowField;
import org.permea.voxel.FlowProblem;
import org.permea.voxel.FlowSolution;
import org.permea.voxel.Tensor;
import org.permea.voxel.VoxelSolver;

/**
 * Finds the permeability of a sample along some axes, and for a periodic one the whole tensor.
 *
 * @param withFields whether to keep the flow in each voxel
 */
public record PermeabilityStudy(List<Axis> axes, FlowModel model, VoxelSolver solver, boolean withFields) {
    public PermeabilityResult run(Sample sample, Progress progress) {
        if (!sample.pores().shape().axes().containsAll(axes)) {
            throw new InputException("The sample has one slice, so there is no flow along z. Choose x, y or all.");
        }
        List<String> warnings = SampleChecks.warnings(sample, model, progress);
        List<AxisResult> results = new ArrayList<>();
        Optional<PermeabilityTensor> tensor = Optional.empty();
        if (model.boundary() == Boundary.PERIODIC) {
            tensor = Optional.of(solvePeriodic(sample, results, progress));
        } else {
            solveEach(sample, results, progress);
        }
        for (AxisResult result : results) {
            if (!result.percolates() && sample.permeable().count() > 0) {
                warnings.add("No path of face-connected pores " + (tensor.isPresent() ? "winds round" : "crosses")
                        + " the sample along " + result.axis()
                        + ", so its permeability that way is 0. If you expected one, check which value is pore.");
            }
        }
        return new PermeabilityResult(sample, List.copyOf(results), tensor, List.copyOf(warnings));
    }

    private void solveEach(Sample sample, List<AxisResult> results, Progress progress) {
        Connectivity connectivity = new Connectivity(sample.permeable());
        for (Axis axis : axes) {
            double share = 1.0 / axes.size();
            Progress part = progress.part(axis + ": ", results.size() * share, (results.size() + 1) * share);
            Mask path = connectivity.spanning(axis);
            Optional<FlowSolution> flow = path.count() == 0
                    ? Optional.empty()
                    : Optional.of(solver.solve(problem(sample, path, axis), needsField(sample, axis), part));
            results.add(result(sample, axis, path, flow));
        }
    }

    private PermeabilityTensor solvePeriodic(Sample sample, List<AxisResult> results, Progress progress) {
        Winding winding = new Winding(sample.permeable());
        List<Axis> all = sample.pores().shape().axes();
        List<Axis> open = all.stream()
                .filter(axis -> winding.along(List.of(axis)).count() > 0)
                .toList();
        Tensor tensor = open.isEmpty()
                ? new Tensor(List.of(), new double[all.size()][all.size()])
                : solver.solve(
                        problem(sample, winding.along(open), open.get(0)),
                        open,
                        axis -> needsField(sample, axis),
                        progress);
        for (Axis axis : axes) {
            Optional<FlowSolution> flow =
                    open.contains(axis) ? Optional.of(tensor.flows().get(open.indexOf(axis))) : Optional.empty();
            results.add(result(sample, axis, winding.along(List.of(axis)), flow));
        }
        return PermeabilityTensor.of(tensor.kVoxel2(), solver.tolerance());
    }

    private boolean needsField(Sample sample, Axis axis) {
        return axes.contains(axis) && (withFields || phased(sample).isPresent());
    }

    private static Optional<PorousMedium> phased(Sample sample) {
        return sample.medium().filter(medium -> !medium.phases().isEmpty());
    }

    private FlowProblem problem(Sample sample, Mask path, Axis axis) {
        VoxelSize size = sample.voxelSize().orElse(VoxelSize.UNIT);
        Drag drag = new Drag(
                sample.permeabilities().map(all -> all.on(path)), size.dx(), model.depthMetres(), model.viscous());
        return new FlowProblem(
                path,
                size.dy() / size.dx(),
                size.dz() / size.dx(),
                axis,
                model.boundary(),
                model.walls(),
                model.refine(),
                drag);
    }

    private AxisResult result(Sample sample, Axis axis, Mask path, Optional<FlowSolution> flow) {
        Optional<PorousMedium> medium = phased(sample);
        if (medium.isEmpty()) {
            return new AxisResult(axis, path.fraction(), flow, List.of());
        }
        return new AxisResult(
                axis,
                medium.get().permeabilities().on(path).openFraction(),
                flow.map(solution -> withFields ? solution : solution.withoutField()),
                flow.flatMap(FlowSolution::field)
                        .map(field -> shares(medium.get(), field, axis))
                        .orElse(List.of()));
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
