package org.permea.study.section;

import java.util.OptionalDouble;
import org.permea.image.Morphology;

/**
 * A 3D permeability by three estimators, and the value to quote. All are in pixels².
 *
 * @param reconstruction 0 if that has no path
 * @param fieldError the standard deviation of ln k that the field of view leaves
 * @param modelError that which would stay in a field of any size
 */
public record Estimate(
        double kozenyCarman, double normalFlow, double reconstruction, double fieldError, double modelError) {
    /** The factor by which the recommended value may lie outside the range of the other two estimators. */
    private static final double CLAMP_FACTOR = 1.5;
    /** The 95th percentiles of the normal distribution, and of Student's for 16 tiles. */
    private static final double NORMAL = 1.645;

    private static final double STUDENT = 1.753;

    /** @param formationFactor if one was measured; otherwise Archie's φ⁻² is used */
    static Estimate of(
            Morphology section,
            TileStatistics tiles,
            double reconstruction,
            OptionalDouble formationFactor,
            SectionRegression regression) {
        double porosity = section.porosity();
        double factor = formationFactor.orElse(Math.pow(porosity, -2));
        return new Estimate(
                Math.pow(porosity / section.surface(), 2) / (2 * factor),
                tiles.meanFlow() * regression.correction(porosity),
                reconstruction,
                tiles.error(regression.exponent(porosity)),
                regression.modelError(porosity));
    }

    /**
     * That of the normal flow, which does best on media that it was not fitted to. It goes with the fourth power of a
     * pore's width, so one vug can carry it away: it is clamped to the range of the other estimators.
     */
    public double recommended() {
        double lowest = Math.min(kozenyCarman, reconstruction) / CLAMP_FACTOR;
        return Math.max(lowest, Math.min(normalFlow, CLAMP_FACTOR * Math.max(kozenyCarman, reconstruction)));
    }

    /** The 90 % interval runs from the recommended value over this factor to that value times it. */
    public double spread() {
        double clamped = Math.log(recommended() / normalFlow);
        return Math.exp(Math.hypot(Math.hypot(NORMAL * modelError, STUDENT * fieldError), clamped));
    }
}
