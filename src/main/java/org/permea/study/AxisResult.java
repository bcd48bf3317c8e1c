package org.permea.study;

import java.util.List;
import java.util.Optional;
import org.permea.core.Axis;
import org.permea.voxel.FlowSolution;

/**
 * The permeability along one axis. It is Darcy's: the flux is over the whole cross-section, solid included.
 *
 * @param connectedPorosity the share of the sample that is pore joined to a path along the axis
 * @param flow empty if there is no path, and so no solve
 * @param shares of the flow, for each phase of the sample's medium; none without a flow or without phases
 */
public record AxisResult(Axis axis, double connectedPorosity, Optional<FlowSolution> flow, List<Double> shares) {
    public boolean percolates() {
        return flow.isPresent();
    }

    /** As the solver gives it: see {@link Units}. */
    public double k() {
        return flow.map(FlowSolution::kVoxel2).orElse(0.0);
    }
}
