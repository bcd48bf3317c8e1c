package org.permea.study.section;

/**
 * The regression of a 3D medium's permeability on the {@link PoissonFlow} of a section. With x = ln φ, and w that
 * flow's mean in the pores, ln(k/w) = constant + slope·x + curvature·x².
 *
 * @param scatter the standard deviation of ln k about that, on media that were not fitted, over −x
 */
record SectionRegression(double constant, double slope, double curvature, double scatter) {
    /** From generated media alone. {@code SectionStudyTest} makes the fit, and fails if it no longer gives these. */
    static final SectionRegression FITTED = new SectionRegression(-1.59, 0.85, -0.74, 0.24);

    static final double MIN_FITTED_POROSITY = 0.1;
    static final double MAX_FITTED_POROSITY = 0.4;

    /** k over w. */
    double correction(double porosity) {
        double x = Math.log(porosity);
        return Math.exp(constant + slope * x + curvature * x * x);
    }

    /** The local exponent d ln(k/w) / d ln φ. */
    double exponent(double porosity) {
        return slope + 2 * curvature * Math.log(porosity);
    }

    /** The standard deviation of ln k. Above the porosities that were fitted, it does not go on falling. */
    double modelError(double porosity) {
        return -scatter * Math.log(Math.min(porosity, MAX_FITTED_POROSITY));
    }
}
