package org.permea.study.section;

import java.util.OptionalDouble;
import org.permea.image.Morphology;

/**
 * A 3D permeability by three routes, and the value to quote. All are in pixels².
 *
 * @param reconstruction 0 if that has no path
 * @param fieldError the standard deviation of ln k that the field of view leaves
 * @param modelError that which would stay in a field of any size
 */
public record Estimate(
        double kozenyCarman, double normalFlow, double reconstruction, double fieldError, double modelError) {
    /** How far beyond both other routes the normal flow is followed. */
    private static final double LEEWAY = 1.5;
    /** The 95th percentiles of the normal distribution, and of Student's for 16 tiles. */
    private static final double NORMAL = 1.645;

    private static final double STUDENT = 1.753;

    /** Takes a formation factor, if one is known. */
    static Estimate of(
            Morphology section,
            Tiles tiles,
            double reconstruction,
            OptionalDouble formationFactor,
            Calibration calibration) {
        double porosity = section.porosity();
        double factor = formationFactor.orElse(Math.pow(porosity, -2));
        return new Estimate(
                Math.pow(porosity / section.surface(), 2) / (2 * factor),
                tiles.meanFlow() * calibration.correction(porosity),
                reconstruction,
                tiles.error(calibration.exponent(porosity)),
                calibration.modelError(porosity));
    }

    /**
     * That of the normal flow, which does best on media that it was not fitted to. It goes with the fourth power of a
     * pore's width, so one vug can carry it away: the other routes hold it.
     */
    public double recommended() {
        double least = Math.min(kozenyCarman, reconstruction) / LEEWAY;
        return Math.max(least, Math.min(normalFlow, LEEWAY * Math.max(kozenyCarman, reconstruction)));
    }

    /** The 90 % interval runs from the recommended value over this factor to that value times it. */
    public double spread() {
        double held = Math.log(recommended() / normalFlow);
        return Math.exp(Math.hypot(Math.hypot(NORMAL * modelError, STUDENT * fieldError), held));
    }
}
