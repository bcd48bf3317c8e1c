package org.permea.study.uncertainty;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.permea.core.Internal;
import org.permea.study.PermeabilityResult;

/**
 * How far the permeabilities of a sample can be trusted.
 *
 * @param axes one for each of the result's, in their order
 * @param greyLevels for a thresholded image
 */
@Internal
public record ErrorBudget(List<AxisBudget> axes, Optional<GreyLevels> greyLevels) {
    /** That of a result which has none: one from a mesh, or from blocks. */
    public static ErrorBudget notAvailable(PermeabilityResult result) {
        AxisBudget none = AxisBudget.of(ResolutionInterval.none(ResolutionInterval.Status.NOT_AVAILABLE));
        return new ErrorBudget(Collections.nCopies(result.axes().size(), none), Optional.empty());
    }

    /** d ln k / dT, for a threshold T in the image's stored values. */
    public double thresholdSensitivity(AxisBudget axis) {
        return greyLevels
                .map(levels -> levels.porosityRate() * axis.porositySensitivity())
                .orElse(Double.NaN);
    }
}
