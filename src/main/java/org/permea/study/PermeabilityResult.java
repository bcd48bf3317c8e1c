package org.permea.study;

import java.util.List;
import java.util.Optional;

/**
 * The permeability of a sample along each axis that was asked for, and what its reader should know.
 *
 * @param tensor for a periodic sample
 */
public record PermeabilityResult(
        Specimen specimen, List<AxisResult> axes, Optional<PermeabilityTensor> tensor, List<String> warnings) {
    public Units units() {
        return new Units(specimen.voxelSize(), specimen.porous(), specimen.coverage());
    }
}
