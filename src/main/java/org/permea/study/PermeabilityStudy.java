package org.permea.study;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import org.permea.core.Axis;
import org.permea.core.InputException;
import org.permea.core.Progress;
import org.permea.core.VoxelSize;
import org.permea.image.Connectivity;
import org.permea.image.Mask;
import org.permea.image.Sample;
import org.permea.image.Shape;
import org.permea.voxel.Boundary;
import org.permea.voxel.FlowProblem;
import org.permea.voxel.FlowSolution;
import org.permea.voxel.VoxelSolver;
import org.permea.voxel.Walls;

/**
 * Finds the permeability of a sample, one axis after another.
 *
 * @param refine the number of elements along each voxel edge
 * @param withFields whether to keep the flow in each voxel
 */
public record PermeabilityStudy(
        List<Axis> axes, Boundary boundary, Walls walls, int refine, VoxelSolver solver, boolean withFields) {
    /** No scanner's voxels are more stretched than this; a slip of unit is, and the solver would crawl. */
    private static final double GREATEST_ASPECT = 100;

    public PermeabilityResult run(Sample sample, Progress progress) {
        Shape shape = sample.pores().shape();
        if (!shape.axes().containsAll(axes)) {
            throw new InputException("The sample has one slice, so there is no flow along z. Choose x, y or all.");
        }
        List<String> warnings = new ArrayList<>();
        checkCalibration(sample, warnings);
        if (refine > 1 && walls == Walls.SMOOTH) {
            warnings.add("Refining resolves the voxels' steps, so with smooth walls it moves k down towards that of"
                    + " cubes. For real grains the unrefined value is the nearer one.");
        }
        Connectivity connectivity = new Connectivity(sample.pores());
        List<AxisResult> results = new ArrayList<>();
        for (Axis axis : axes) {
            double share = 1.0 / axes.size();
            Progress part = progress.part(axis + ": ", results.size() * share, (results.size() + 1) * share);
            Mask path = connectivity.spanning(axis);
            Optional<FlowSolution> flow = Optional.empty();
            if (path.count() > 0) {
                flow = Optional.of(solver.solve(problem(sample, path, axis), withFields, part));
            } else if (sample.pores().count() > 0) {
                warnings.add("No path of face-connected pores crosses the sample along " + axis + ", so its"
                        + " permeability that way is 0. If you expected one, check which value is pore.");
            }
            results.add(new AxisResult(axis, path.fraction(), flow, sample.voxelSize()));
        }
        if (sample.pores().count() == 0) {
            warnings.add("The sample is all solid: no voxel is pore, so its permeability is 0. If that is wrong, check"
                    + " which value is pore.");
        } else if (sample.pores().count() == shape.voxels()) {
            warnings.add("The sample has no solid, so this is the permeability of the empty duct that its sealed sides"
                    + " make, and not of any material. Check which value is pore.");
        }
        return new PermeabilityResult(sample, List.copyOf(results), List.copyOf(warnings));
    }

    private FlowProblem problem(Sample sample, Mask path, Axis axis) {
        VoxelSize size = sample.voxelSize().orElse(VoxelSize.UNIT);
        return new FlowProblem(path, size.dy() / size.dx(), size.dz() / size.dx(), axis, boundary, walls, refine);
    }

    private static void checkCalibration(Sample sample, List<String> warnings) {
        if (sample.voxelSize().isEmpty()) {
            warnings.add("The image has no voxel size, so k is in voxel^2 only, for cubic voxels. Set one with"
                    + " Image > Properties, voxel_size=2.5um in a macro, or --voxel-size 2.5um in a shell.");
            return;
        }
        VoxelSize size = sample.voxelSize().get();
        Shape shape = sample.pores().shape();
        DoubleSummaryStatistics edges =
                shape.axes().stream().mapToDouble(size::along).summaryStatistics();
        String voxels = "The voxels are " + size.describe(shape.dimensions());
        if (edges.getMax() > GREATEST_ASPECT * edges.getMin()) {
            throw new InputException(voxels + ": one edge is over 100 times another. Check the calibration, above all"
                    + " the slice spacing, or give the voxel size.");
        }
        if (edges.getMax() > edges.getMin()) {
            warnings.add(voxels + ", with unequal edges. They are solved as such, and k_voxel2 is in units of dx^2.");
        }
    }
}
