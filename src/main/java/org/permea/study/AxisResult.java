package org.permea.study;

import java.util.Optional;
import org.permea.core.Axis;
import org.permea.voxel.FlowSolution;

/**
 * The permeability along one axis. It is Darcy's: the flux is over the whole cross-section, solid included.
 *
 * @param connectedPorosity the share of the sample that is pore joined to a path along the axis
 * @param flow empty if there is no path, and so no solve
 */
public record AxisResult(Axis axis, double connectedPorosity, Optional<AxisFlow> flow) {
    public boolean percolates() {
        return flow.isPresent();
    }

    public Optional<FlowSolution> solution() {
        return flow.map(AxisFlow::solution);
    }

    public Optional<AxisFlow.OnMesh> onMesh() {
        return flow.flatMap(AxisFlow::onMesh);
    }

    /** As the solver gives it: see {@link Units}. */
    public double k() {
        return solution().map(FlowSolution::kVoxel2).orElse(0.0);
    }
}
