package org.permea.study;

import java.util.List;
import java.util.Optional;
import org.permea.image.Sample;

/**
 * The permeability of a sample along each axis that was asked for, and what its reader should know.
 *
 * @param tensor for a periodic sample
 */
public record PermeabilityResult(
        Sample sample, List<AxisResult> axes, Optional<PermeabilityTensor> tensor, List<String> warnings) {
    public double porosity() {
        return sample.pores().fraction();
    }

    public Units units() {
        return Units.of(sample);
    }
}
