package org.permea.voxel;

import java.util.Optional;
import org.permea.image.Permeabilities;

/**
 * What resists the flow within the voxels, beside viscosity.
 *
 * @param permeabilities of the problem's voxels, unless all are open
 * @param dxMetres the voxel's edge along x
 * @param depthMetres the gap between the plates of a plane flow, which adds 12/depth² to σ; infinite without plates
 * @param viscous false for Darcy flow, which has no viscous term and no velocity among its unknowns
 */
public record Drag(Optional<Permeabilities> permeabilities, double dxMetres, double depthMetres, boolean viscous) {
    /** Stokes flow. */
    public static final Drag NONE = new Drag(Optional.empty(), 1, Double.POSITIVE_INFINITY, true);

    boolean isIsotropic() {
        return permeabilities.map(Permeabilities::isIsotropic).orElse(true);
    }

    boolean isNone() {
        return permeabilities.isEmpty() && Double.isInfinite(depthMetres);
    }
}
