package org.permea.study;

import java.util.Optional;
import org.permea.core.Axis;
import org.permea.core.VoxelSize;
import org.permea.voxel.FlowSolution;

/**
 * The permeability along one axis. It is Darcy's: the flux is over the whole cross-section, solid included.
 *
 * @param connectedPorosity the share of the sample that is pore joined to both of its ends
 * @param flow empty if there is no path, and so no solve
 */
public record AxisResult(
        Axis axis, double connectedPorosity, Optional<FlowSolution> flow, Optional<VoxelSize> voxelSize) {
    private static final double M2_PER_MILLIDARCY = 9.869233e-16;

    public boolean percolates() {
        return flow.isPresent();
    }

    /** In units of dx². */
    public double kVoxel2() {
        return flow.map(FlowSolution::kVoxel2).orElse(0.0);
    }

    /** Empty without a calibration. */
    public Optional<Double> kM2() {
        return voxelSize.map(size -> kVoxel2() * size.dx() * size.dx());
    }

    /** Empty without a calibration. */
    public Optional<Double> kMillidarcy() {
        return kM2().map(k -> k / M2_PER_MILLIDARCY);
    }
}
