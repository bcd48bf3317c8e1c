package org.permea.sample;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.permea.core.Axis;
import org.permea.core.Progress;
import org.permea.core.VoxelSize;
import org.permea.image.Box;
import org.permea.image.Levels;
import org.permea.image.Mask;
import org.permea.image.Sample;
import org.permea.image.Scan;
import org.permea.image.Segmentation;
import org.permea.image.specimen.PhaseShape;
import org.permea.image.specimen.PoreSource;
import org.permea.image.specimen.Survey;
import org.permea.io.read.ImageFiles;
import org.permea.study.FlowModel;
import org.permea.study.Numerics;
import org.permea.study.PermeabilityStudy;
import org.permea.voxel.Boundary;
import org.permea.voxel.VoxelSolver;
import org.permea.voxel.Walls;

/**
 * The processor time of the checks on a sample, over that of its solve along x, each run once in this new process on
 * one thread. Its argument is a segmented image.
 */
public final class ChecksBench {
    private ChecksBench() {}

    public static void main(String[] args) {
        Scan scan = ImageFiles.at(Path.of(args[0])).only();
        Box box = scan.selection();
        Mask pores =
                Segmentation.byDefault(new Levels(scan, box, Progress.NONE)).apply(scan, box, Progress.NONE);
        ThreadMXBean clock = ManagementFactory.getThreadMXBean();
        long start = clock.getCurrentThreadCpuTime();
        Survey survey = new Survey(PoreSource.of(box, Optional.empty(), pores), VoxelSize.UNIT);
        PhaseShape shape = survey.phaseShape();
        long checked = clock.getCurrentThreadCpuTime();
        FlowModel model = new FlowModel(Boundary.SEALED, Walls.SMOOTH, 1, true, Double.POSITIVE_INFINITY);
        new PermeabilityStudy(List.of(Axis.X), model, new Numerics.OnVoxels(new VoxelSolver(1e-3, 1000, 1)), false)
                .run(new Sample(pores, Optional.empty(), box), Progress.NONE);
        long solved = clock.getCurrentThreadCpuTime();
        System.out.printf(
                "%s (%s): checks %.3f s, solve %.2f s, ratio %.4f%n",
                scan.name(),
                shape,
                (checked - start) / 1e9,
                (solved - checked) / 1e9,
                (double) (checked - start) / (solved - checked));
    }
}
