package org.permea.study;

import java.util.List;
import org.permea.image.Sample;

/** The permeability of a sample along each axis that was asked for, and what its reader should know. */
public record PermeabilityResult(Sample sample, List<AxisResult> axes, List<String> warnings) {
    public double porosity() {
        return sample.pores().fraction();
    }
}
