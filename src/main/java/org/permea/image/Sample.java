package org.permea.image;

import java.util.Optional;
import org.permea.core.Internal;
import org.permea.core.VoxelSize;

/**
 * A sample to solve: a pore space with its voxel size.
 *
 * @param pores what counts towards the porosity
 * @param box where it lies in the image that it came from
 * @param medium the permeability of each voxel, if any but open pores let fluid through
 * @param outline the mask of an {@link Outline}, unless the specimen fills the box
 */
public record Sample(
        Mask pores, Optional<VoxelSize> voxelSize, Box box, Optional<PorousMedium> medium, Optional<Mask> outline) {
    /** A sample that fills its box. */
    public Sample(Mask pores, Optional<VoxelSize> voxelSize, Box box, Optional<PorousMedium> medium) {
        this(pores, voxelSize, box, medium, Optional.empty());
    }

    /** A sample of open pores and solid alone. */
    public Sample(Mask pores, Optional<VoxelSize> voxelSize, Box box) {
        this(pores, voxelSize, box, Optional.empty());
    }

    /** The fraction of its box that the sample takes. Porosity and permeability are per that part. */
    public double coverage() {
        return outline.map(inside -> new Outline(inside).coverage(box)).orElse(1.0);
    }

    public double porosity() {
        return pores.fraction() / coverage();
    }

    public Optional<Permeabilities> permeabilities() {
        return medium.map(PorousMedium::permeabilities);
    }

    /** The medium, if it has phases and is not one map. */
    public Optional<PorousMedium> phased() {
        return medium.filter(given -> !given.phases().isEmpty());
    }

    /** Whether every voxel of the box is open pore. */
    @Internal
    public boolean isAllOpen() {
        return permeable().fraction() == 1 && !isPorous();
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
