package org.permea.image.fibres;

/** A weighted regression, through the origin, of an image's gradient on that of the fibres' coverage. */
final class EdgeMatch {
    private double both;
    private double ofImage;
    private double ofModel;

    void add(GreyImage image, GreyImage coverage, int x, int y, double weight) {
        for (int along = 0; along < 2; along++) {
            double seen = image.slope(x, y, along, 1 - along);
            if (!Double.isNaN(seen)) {
                double model = coverage.slope(x, y, along, 1 - along);
                both += weight * seen * model;
                ofImage += weight * seen * seen;
                ofModel += weight * model * model;
            }
        }
    }

    /** The slope of the regression, in grey levels; 0 if it is not positive. */
    double contrast() {
        return both > 0 ? both / ofModel : 0;
    }

    /** From 0 to 1. */
    double correlation() {
        return both > 0 ? both / Math.sqrt(ofImage * ofModel) : 0;
    }
}
