package org.permea.study;

import java.util.List;
import java.util.function.Predicate;
import org.permea.core.Axis;
import org.permea.core.Progress;
import org.permea.image.Mask;

/** Finds the flows through one sample. */
interface SampleFlows {
    /**
     * The flows through a periodic cell.
     *
     * @param flows one for each axis that was driven
     * @param kVoxel2 the symmetric tensor, with 0 in the rows and columns of the other axes
     */
    record Periodic(List<AxisFlow> flows, double[][] kVoxel2) {}

    /** The relative error that a solve may leave in k. */
    double tolerance();

    /** From end to end, through the voxels that are on such a path. */
    AxisFlow across(Mask path, Axis axis, boolean withField, Progress progress);

    /** Along each of some axes, through the voxels on a path that percolates periodically along any of them. */
    Periodic periodic(Mask path, List<Axis> axes, Predicate<Axis> withField, Progress progress);
}
