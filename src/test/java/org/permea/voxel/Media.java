package org.permea.voxel;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.permea.Fixtures;
import org.permea.core.Progress;
import org.permea.core.VoxelSize;
import org.permea.image.Box;
import org.permea.image.Mask;
import org.permea.image.Permeabilities;
import org.permea.image.PorousMedium;
import org.permea.image.Sample;
import org.permea.image.Shape;
import org.permea.study.FlowModel;
import org.permea.study.Numerics;
import org.permea.study.PermeabilityResult;
import org.permea.study.PermeabilityStudy;

/** Samples with a permeability for each voxel, whose voxels are 1 m, and their solves along every axis. */
final class Media {
    static final double OPEN = Double.POSITIVE_INFINITY;

    /** A permeability in voxel²: 0 is solid. */
    interface Field {
        double at(int x, int y, int z);
    }

    private Media() {}

    /** With one field for all axes, or one for each. */
    static Sample of(Shape shape, Field... fields) {
        Mask voxels = Fixtures.mask(shape, (x, y, z) -> fields[0].at(x, y, z) > 0);
        List<float[]> values =
                Arrays.stream(fields).map(field -> values(shape, field)).toList();
        PorousMedium medium = new PorousMedium(new Permeabilities(voxels, values), List.of(), new byte[0]);
        return new Sample(voxels, Optional.of(VoxelSize.UNIT), Box.whole(shape), Optional.of(medium));
    }

    static Sample of(Mask pores) {
        return new Sample(pores, Optional.of(VoxelSize.UNIT), Box.whole(pores.shape()));
    }

    /** Pores, with all of their solid made microporous. */
    static Sample filled(Mask pores, double k) {
        return of(pores.shape(), (x, y, z) -> pores.runAt(x, y, z) >= 0 ? OPEN : k);
    }

    private static float[] values(Shape shape, Field field) {
        double[] kept = IntStream.range(0, (int) shape.voxels())
                .mapToDouble(i -> field.at(i % shape.nx(), i / shape.nx() % shape.ny(), i / shape.nx() / shape.ny()))
                .filter(k -> k > 0)
                .toArray();
        float[] values = new float[kept.length];
        for (int i = 0; i < kept.length; i++) {
            values[i] = (float) kept[i];
        }
        return values;
    }

    static FlowModel brinkman(Boundary boundary) {
        return new FlowModel(boundary, Walls.SMOOTH, 1, true, OPEN);
    }

    static FlowModel darcy(Boundary boundary, int refine) {
        return new FlowModel(boundary, Walls.VOXEL, refine, false, OPEN);
    }

    static PermeabilityResult solve(Sample sample, FlowModel model, VoxelSolver solver) {
        return new PermeabilityStudy(sample.pores().shape().axes(), model, new Numerics.OnVoxels(solver), true)
                .run(sample, Progress.NONE);
    }

    static PermeabilityResult solve(Sample sample, FlowModel model) {
        return solve(sample, model, Solves.DEFAULT);
    }

    static double k(PermeabilityResult result, int axis) {
        return result.axes().get(axis).k();
    }

    static FlowSolution flow(PermeabilityResult result, int axis) {
        return result.axes().get(axis).solution().orElseThrow();
    }
}
