package org.permea.voxel;

import java.util.Optional;
import org.permea.core.Internal;
import org.permea.image.Permeabilities;

/**
 * The Darcy drag σ of the Brinkman equation σu − Δu + ∇p = f: that of microporous voxels, and of a micromodel's plates.
 *
 * @param permeabilities of the problem's voxels, unless all are open
 * @param dxMetres the voxel size along x
 * @param depthMetres the gap between the plates of a plane flow, which adds 12/depth² to σ; infinite without plates
 * @param viscous false for Darcy flow, which has no viscous term and no velocity among its unknowns
 */
public record Drag(Optional<Permeabilities> permeabilities, double dxMetres, double depthMetres, boolean viscous) {
    /** Stokes flow. */
    public static final Drag NONE = new Drag(Optional.empty(), 1, Double.POSITIVE_INFINITY, true);

    /** The depth-averaged drag 12/depth² of Hele-Shaw flow, in a length unit whose square is {@code unitArea} m². */
    @Internal
    public static double ofPlates(double depthMetres, double unitArea) {
        return 12 * unitArea / Math.pow(depthMetres, 2);
    }

    boolean isIsotropic() {
        return permeabilities.map(Permeabilities::isIsotropic).orElse(true);
    }

    boolean isNone() {
        return permeabilities.isEmpty() && Double.isInfinite(depthMetres);
    }
}
