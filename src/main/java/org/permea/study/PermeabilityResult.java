package org.permea.study;

import java.util.List;
import java.util.Optional;
import org.permea.core.Warnings;

/**
 * The permeability of a sample along each axis that was asked for, and what its reader should know.
 *
 * @param tensor for a periodic sample
 */
public record PermeabilityResult(
        Specimen specimen, List<AxisResult> axes, Optional<PermeabilityTensor> tensor, Warnings codedWarnings) {
    /** With warnings that have no codes. */
    public PermeabilityResult(
            Specimen specimen, List<AxisResult> axes, Optional<PermeabilityTensor> tensor, List<String> warnings) {
        this(specimen, axes, tensor, Warnings.uncoded(warnings));
    }

    /** The messages of {@link #codedWarnings}. */
    public List<String> warnings() {
        return codedWarnings.messages();
    }

    public Units units() {
        return new Units(specimen.voxelSize(), specimen.porous(), specimen.coverage());
    }
}
