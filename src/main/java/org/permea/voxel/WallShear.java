package org.permea.voxel;

import org.permea.core.Internal;

/**
 * The shear stress on the walls of the open pores, and what it says of the permeability. Stresses are for a unit mean
 * pressure gradient, and so are lengths in dx: times dx and the gradient they are in Pa, at any viscosity.
 *
 * @param sensitivity d ln k / dn, where the walls retreat by n voxels; the outside of the specimen stays where it is
 * @param porosityRate dφ/dn likewise, with φ as a share of the whole image
 * @param hydraulicDiameter four times the open volume over the wetted area, in dx
 * @param mean by wall area, as are the percentiles
 */
@Internal
public record WallShear(
        double sensitivity,
        double porosityRate,
        double hydraulicDiameter,
        double mean,
        double percentile5,
        double median,
        double percentile95) {
    WallShear withPorosityRate(double rate) {
        return new WallShear(sensitivity, rate, hydraulicDiameter, mean, percentile5, median, percentile95);
    }
}
