package org.permea.study.uncertainty;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.permea.core.Axis;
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
    List<ResolutionInterval> intervals(PermeabilityResult result, ResolutionModel model, Progress progress) {
        List<Axis> wanted = result.axes().stream()
                .filter(axis -> obstacle(axis, model).isEmpty())
                .map(AxisResult::axis)
                .toList();
        Optional<Mask> half = wanted.isEmpty()
                ? Optional.empty()
                : Optional.of(HalfResolution.of(sample.pores(), progress)).filter(this::keepsSolid);
        try {
            Optional<PermeabilityResult> coarse = half.map(pores -> solve(pores, wanted, progress));
            return each(result, model, axis -> coarse.map(solved -> model.interval(
                            evidence(axis, solved.axes().get(wanted.indexOf(axis.axis())), half.get())))
                    .orElse(ResolutionInterval.none(Status.TOO_SMALL)));
        } catch (ConvergenceException e) {
            return each(result, model, axis -> ResolutionInterval.none(Status.NOT_CONVERGED));
        }
    }

    private List<ResolutionInterval> each(
            PermeabilityResult result, ResolutionModel model, Function<AxisResult, ResolutionInterval> interval) {
        return result.axes().stream()
                .map(axis -> obstacle(axis, model).map(ResolutionInterval::none).orElseGet(() -> interval.apply(axis)))
                .toList();
    }

    /** Why an axis can have no interval, as far as that is known before a second solve. */
    private Optional<Status> obstacle(AxisResult axis, ResolutionModel model) {
        Shape shape = sample.pores().shape();
        if (sample.medium().isPresent() || !(study.numerics() instanceof Numerics.OnVoxels)) {
            return Optional.of(Status.NOT_AVAILABLE);
        }
        if (!axis.percolates()) {
            return Optional.of(Status.NO_PATH);
        }
        if (model.isTooNarrow(axis.solution().orElseThrow().narrowShare().orElseThrow())) {
            return Optional.of(Status.NARROW_THROATS);
        }
        return shape.axes().stream().anyMatch(side -> shape.along(side) < MIN_SIDE)
                ? Optional.of(Status.TOO_SMALL)
                : Optional.empty();
    }

    private boolean keepsSolid(Mask half) {
        return half.fraction() < 1;
    }

    /** The outside of the specimen is solid, and is coarsened like any other. */
    PermeabilityResult solve(Mask half, List<Axis> axes, Progress progress) {
        VoxelSolver first = ((Numerics.OnVoxels) study.numerics()).solver();
        VoxelSolver solver = new VoxelSolver(TOLERANCE, Math.max(MIN_ITERATIONS, first.maxIterations()), first.threads());
        Optional<VoxelSize> size = sample.voxelSize().map(own -> new VoxelSize(2 * own.dx(), 2 * own.dy(), 2 * own.dz()));
        return new PermeabilityStudy(axes, study.model(), new Numerics.OnVoxels(solver), false)
                .run(new Sample(half, size, Box.whole(half.shape())), progress.part("half resolution: ", 0, 1));
    }

    ResolutionModel.Evidence evidence(AxisResult axis, AxisResult coarse, Mask half) {
        FlowSolution flow = axis.solution().orElseThrow();
        return new ResolutionModel.Evidence(
                4 * coarse.k() / axis.k(),
                flow.narrowShare().orElseThrow(),
                flow.wallShear().map(WallShear::sensitivity).orElse(0.0),
                study.model().walls() == Walls.VOXEL || study.model().refine() > 1);
    }
}
