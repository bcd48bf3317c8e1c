package org.permea.study.uncertainty;

import org.permea.core.Internal;

/**
 * The error budget of the permeability along one axis. A quantity that is not known is NaN.
 *
 * @param wallSensitivity d ln k / dn, where the walls retreat into the solid by n voxels
 * @param porositySensitivity d ln k / dφ, where the porosity changes by moving the walls
 * @param shear the wall shear stress
 * @param reynolds the pore Reynolds number: of the mean velocity in the pores, and their hydraulic diameter
 */
@Internal
public record AxisBudget(
        ResolutionInterval interval, double wallSensitivity, double porositySensitivity, Shear shear, double reynolds) {
    /** The mean and the percentiles of the wall shear stress, by wall area, in Pa. */
    @Internal
    public record Shear(double mean, double percentile5, double median, double percentile95) {}

    /** Where the walls' shear is not known. */
    static AxisBudget of(ResolutionInterval interval) {
        double unknown = Double.NaN;
        return new AxisBudget(interval, unknown, unknown, new Shear(unknown, unknown, unknown, unknown), unknown);
    }
}
