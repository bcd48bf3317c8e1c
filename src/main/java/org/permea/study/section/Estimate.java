package org.permea.study.section;

import java.util.OptionalDouble;
import org.permea.core.Internal;
import org.permea.image.Morphology;

/**
 * A 3D permeability by three estimators, and the value to quote. All are in pixels².
 *
 * @param reconstruction 0 if that has no path
 * @param fieldError the standard deviation of ln k that the field of view leaves
 * @param modelError that which would stay in a field of any size
 * @param shape the measures that the normal flow was corrected by
 */
public record Estimate(
        double kozenyCarman,
        double normalFlow,
        double reconstruction,
        double fieldError,
        double modelError,
        @Internal PoreShape shape) {
    /** The factor by which the recommended value may exceed both of the other estimators. */
    private static final double CLAMP_FACTOR = 1.5;
    /** The 95th percentiles of the normal distribution, and of Student's for 16 tiles. */
    private static final double NORMAL = 1.645;

    private static final double STUDENT = 1.753;

    /**
     * In units of {@link TileStatistics#chance}. The tiles of a small field that happens to have no wide pore agree too
     * well. This floor brings the coverage of single generated sections to 9 in 10.
     */
    private static final double MIN_FIELD_ERROR = 9;

    @Internal
    public Estimate {}

    /** With no measures of shape. */
    public Estimate(
            double kozenyCarman, double normalFlow, double reconstruction, double fieldError, double modelError) {
        this(kozenyCarman, normalFlow, reconstruction, fieldError, modelError, PoreShape.UNKNOWN);
    }

    /** @param formationFactor if one was measured; otherwise Archie's φ⁻² is used */
    static Estimate of(
            Morphology section,
            TileStatistics tiles,
            double reconstruction,
            OptionalDouble formationFactor,
            SectionRegression regression) {
        double porosity = section.porosity();
        double factor = formationFactor.orElse(Math.pow(porosity, -2));
        TileSums whole = tiles.whole();
        return new Estimate(
                Math.pow(porosity / section.surface(), 2) / (2 * factor),
                Math.exp(regression.logPermeability(whole)),
                reconstruction,
                Math.max(tiles.error(regression::logPermeability), MIN_FIELD_ERROR * TileStatistics.chance(section)),
                regression.modelError(porosity, whole.shape()),
                whole.shape());
    }

    /**
     * That of the normal flow, which does best on media that it was not fitted to. It goes with the fourth power of a
     * pore's width, so one vug can carry it away: the other estimators bound it from above. They give no lower bound,
     * since both read high on poorly connected pores.
     */
    public double recommended() {
        return Math.min(normalFlow, CLAMP_FACTOR * Math.max(kozenyCarman, reconstruction));
    }

    /** The 90 % interval runs from the recommended value over this factor to that value times it. */
    public double spread() {
        double clamped = Math.log(recommended() / normalFlow);
        return Math.exp(Math.hypot(Math.hypot(NORMAL * modelError, STUDENT * fieldError), clamped));
    }
}
