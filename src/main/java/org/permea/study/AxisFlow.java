package org.permea.study;

import java.util.List;
import java.util.Optional;
import org.permea.voxel.FlowSolution;

/**
 * The flow along one axis.
 *
 * @param shares of the flow, for each phase of the sample's medium if it has any
 * @param onMesh unless the voxel solver found it
 */
public record AxisFlow(FlowSolution solution, List<Double> shares, Optional<OnMesh> onMesh) {
    /**
     * What a method did on a mesh.
     *
     * @param unresolved a rough estimate of the relative error that the cells leave in k
     * @param bubbleShare the fraction of k that the bubble correction of a first-order method added
     * @param field where it was asked for
     */
    public record OnMesh(int cells, int unknowns, double unresolved, double bubbleShare, Optional<MeshField> field) {
        /** With no bubble correction. */
        public OnMesh(int cells, int unknowns, double unresolved, Optional<MeshField> field) {
            this(cells, unknowns, unresolved, 0, field);
        }
    }
}
