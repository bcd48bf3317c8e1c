package org.permea.image;

import java.util.Optional;
import org.permea.core.VoxelSize;

/**
 * A pore space with its calibration.
 *
 * @param pores what counts towards the porosity
 * @param box where it lies in the image that it came from
 * @param medium the permeability of each voxel, if any but open pores let fluid through
 */
public record Sample(Mask pores, Optional<VoxelSize> voxelSize, Box box, Optional<PorousMedium> medium) {
    /** Of open pores and solid alone. */
    public Sample(Mask pores, Optional<VoxelSize> voxelSize, Box box) {
        this(pores, voxelSize, box, Optional.empty());
    }

    public Optional<Permeabilities> permeabilities() {
        return medium.map(PorousMedium::permeabilities);
    }

    /** The medium, if it has phases and is not one map. */
    public Optional<PorousMedium> phased() {
        return medium.filter(given -> !given.phases().isEmpty());
    }

    /** Whether any voxel is neither open nor solid. */
    public boolean isPorous() {
        return permeabilities().filter(all -> !all.isAllOpen()).isPresent();
    }

    /** All that is not solid. */
    public Mask permeable() {
        return permeabilities().map(Permeabilities::voxels).orElse(pores);
    }
}
