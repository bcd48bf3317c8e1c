package org.permea.study;

import java.util.Optional;
import org.permea.core.PermeabilityUnit;
import org.permea.core.VoxelSize;

/**
 * Turns a permeability from the solver into the units that are known for its sample. With no voxel size, that is
 * voxel² for open pores, and m² for a map of permeabilities, which is solved as if its voxels were 1 m.
 *
 * @param coverage the fraction of its box that the sample takes: the solver's k is per the box
 */
public record Units(Optional<VoxelSize> voxelSize, boolean mapped, double coverage) {
    /** In units of dx². */
    public Optional<Double> voxel2(double k) {
        return voxelSize.isPresent() || !mapped ? Optional.of(k / coverage) : Optional.empty();
    }

    public Optional<Double> squareMetres(double k) {
        return voxelSize
                .map(size -> k * size.dx() * size.dx())
                .or(() -> mapped ? Optional.of(k) : Optional.empty())
                .map(ofBox -> ofBox / coverage);
    }

    public Optional<Double> millidarcy(double k) {
        return squareMetres(k).map(PermeabilityUnit.MILLIDARCY::fromSquareMetres);
    }
}
