package org.permea.study.uncertainty;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.permea.core.ConvergenceException;
import org.permea.core.Progress;
import org.permea.core.VoxelSize;
import org.permea.image.Box;
import org.permea.image.Mask;
import org.permea.image.Sample;
import org.permea.image.Shape;
import org.permea.study.AxisResult;
import org.permea.study.Numerics;
import org.permea.study.PermeabilityResult;
import org.permea.study.PermeabilityStudy;
import org.permea.study.uncertainty.ResolutionInterval.Status;
import org.permea.voxel.FlowSolution;
import org.permea.voxel.VoxelSolver;
import org.permea.voxel.WallShear;
import org.permea.voxel.Walls;

/** Solves a sample again at {@link HalfResolution}, and turns what changes into a {@link ResolutionInterval}. */
record ResolutionStudy(PermeabilityStudy study, Sample sample) {
    /** A side shorter than this has no inside left once it is halved. */
    private static final int MIN_SIDE = 4;
    /** Only the first two digits of the ratio matter, and the true error is far below the tolerance. */
    private static final double TOLERANCE = 0.01;

    private static final int MIN_ITERATIONS = 1000;

    /** One for each axis of the result. */
    List<ResolutionInterval> intervals(PermeabilityResult result, Progress progress) {
        List<AxisResult> wanted =
                result.axes().stream().filter(axis -> obstacle(axis).isEmpty()).toList();
        try {
            List<ResolutionModel.Evidence> evidence = wanted.isEmpty() ? List.of() : evidence(wanted, progress);
            return each(
                    result,
                    axis -> evidence.isEmpty()
                            ? ResolutionInterval.none(Status.TOO_SMALL)
                            : ResolutionModel.FITTED.interval(
                                    evidence.get(wanted.indexOf(axis)), solver().tolerance()));
        } catch (ConvergenceException e) {
            return each(result, axis -> ResolutionInterval.none(Status.NOT_CONVERGED));
        }
    }

    private List<ResolutionInterval> each(
            PermeabilityResult result, Function<AxisResult, ResolutionInterval> interval) {
        return result.axes().stream()
                .map(axis -> obstacle(axis).map(ResolutionInterval::none).orElseGet(() -> interval.apply(axis)))
                .toList();
    }

    /** Why an axis can have no interval, as far as that is known before a second solve. */
    private Optional<Status> obstacle(AxisResult axis) {
        Shape shape = sample.pores().shape();
        if (sample.medium().isPresent() || !(study.numerics() instanceof Numerics.OnVoxels)) {
            return Optional.of(Status.NOT_AVAILABLE);
        }
        if (!axis.percolates()) {
            return Optional.of(Status.NO_PATH);
        }
        if (ResolutionModel.isTooNarrow(
                axis.solution().orElseThrow().narrowShare().orElseThrow())) {
            return Optional.of(Status.NARROW_THROATS);
        }
        return shape.axes().stream().anyMatch(side -> shape.along(side) < MIN_SIDE)
                ? Optional.of(Status.TOO_SMALL)
                : Optional.empty();
    }

    /**
     * For each of some axes that have a flow; none if coarsening erases all of the solid. The outside of the specimen
     * is solid, and is coarsened like any other.
     */
    List<ResolutionModel.Evidence> evidence(List<AxisResult> axes, Progress progress) {
        Mask half = HalfResolution.of(sample.pores(), progress);
        if (half.fraction() == 1 && sample.pores().fraction() < 1) {
            return List.of();
        }
        VoxelSolver solver =
                new VoxelSolver(TOLERANCE, Math.max(MIN_ITERATIONS, solver().maxIterations()), solver().threads());
        Optional<VoxelSize> size =
                sample.voxelSize().map(own -> new VoxelSize(2 * own.dx(), 2 * own.dy(), 2 * own.dz()));
        List<AxisResult> coarse = new PermeabilityStudy(
                        axes.stream().map(AxisResult::axis).toList(),
                        study.model(),
                        new Numerics.OnVoxels(solver),
                        false)
                .run(new Sample(half, size, Box.whole(half.shape())), progress.part("half resolution: ", 0, 1))
                .axes();
        return IntStream.range(0, axes.size())
                .mapToObj(i -> evidence(axes.get(i), coarse.get(i)))
                .toList();
    }

    private ResolutionModel.Evidence evidence(AxisResult axis, AxisResult coarse) {
        FlowSolution flow = axis.solution().orElseThrow();
        return new ResolutionModel.Evidence(
                4 * coarse.k() / axis.k(),
                flow.narrowShare().orElseThrow(),
                flow.wallShear().map(WallShear::sensitivity).orElse(0.0),
                study.model().walls() == Walls.VOXEL || study.model().refine() > 1);
    }

    private VoxelSolver solver() {
        return ((Numerics.OnVoxels) study.numerics()).solver();
    }
}
