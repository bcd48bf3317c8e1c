package org.permea.study.section;

/**
 * The regression of a 3D medium's permeability on the {@link PoissonFlow} of a section. With w that flow's mean in the
 * pores, x = ln φ, and D and χ the dispersion and the Euler number of the {@link PoreShape},
 *
 * <p>ln(k/w) = constant + slope·x + curvature·x² − dispersion·D − loss·exp(euler·χ).
 *
 * <p>The last term vanishes for well connected pores, and grows fast as they near their percolation threshold.
 *
 * @param scatter the standard deviation of ln k about that, on media that were not fitted, over {@link #errorScale}
 */
record SectionRegression(
        double constant, double slope, double curvature, double dispersion, double loss, double euler, double scatter) {
    /** From generated media alone. {@code SectionStudyTest} makes the fit, and fails if it no longer gives these. */
    static final SectionRegression FITTED = new SectionRegression(-1.68, 0.925, -0.223, 2.55, 0.043, 42, 0.065);

    static final double MIN_FITTED_POROSITY = 0.09;
    static final double MAX_FITTED_POROSITY = 0.48;
    /** The measures are held at the ends of the range that was fitted, since their terms are steep. */
    static final double MAX_FITTED_EULER_NUMBER = 0.09;

    private static final double MAX_FITTED_DISPERSION = 0.5;
    /** Above this, generated media agree so well that their scatter is no guide to that of real rocks. */
    private static final double POROSITY_OF_SMALLEST_ERROR = 0.2;
    /** The most that an Euler number beyond the fitted range adds to the standard deviation of ln k. */
    private static final double MAX_EXTRAPOLATION_ERROR = 1.5;

    /** ln(k/w). */
    double logCorrection(double porosity, PoreShape shape) {
        double x = Math.log(porosity);
        return constant
                + slope * x
                + curvature * x * x
                - dispersion * Math.min(shape.dispersion(), MAX_FITTED_DISPERSION)
                - connectivityLoss(Math.min(shape.eulerNumber(), MAX_FITTED_EULER_NUMBER));
    }

    private double connectivityLoss(double eulerNumber) {
        return loss * Math.exp(euler * eulerNumber);
    }

    /** ln k, of k in pixels². */
    double logPermeability(TileSums section) {
        return Math.log(section.meanFlow()) + logCorrection(section.porosity(), section.shape());
    }

    /** The standard deviation of ln k. It grows with the distance from the fitted Euler numbers and porosities. */
    double modelError(double porosity, PoreShape shape) {
        double beyond = connectivityLoss(shape.eulerNumber()) - connectivityLoss(MAX_FITTED_EULER_NUMBER);
        double extrapolation =
                Math.max(Math.min(beyond, MAX_EXTRAPOLATION_ERROR), Math.log(porosity / MAX_FITTED_POROSITY));
        return Math.hypot(scatter * errorScale(porosity), Math.max(0, extrapolation));
    }

    /** How the error grows as the porosity falls: as (ln φ)². */
    static double errorScale(double porosity) {
        return Math.pow(Math.log(Math.min(porosity, POROSITY_OF_SMALLEST_ERROR)), 2);
    }
}
