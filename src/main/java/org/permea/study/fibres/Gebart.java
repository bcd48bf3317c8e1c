package org.permea.study.fibres;

import org.permea.core.Axis;
import org.permea.core.Internal;

/** Gebart's formulas for regular arrays of equal fibres (J. Compos. Mater. 26, 1992). */
@Internal
public enum Gebart {
    SQUARE(57, 2, Math.PI / 4),
    HEXAGONAL(53, 6, Math.PI / Math.sqrt(12));

    private final double axialConstant;
    private final double transverseConstant;
    private final double maxFraction;

    Gebart(double axialConstant, double underRoot, double maxFraction) {
        this.axialConstant = axialConstant;
        transverseConstant = 16 / (9 * Math.PI * Math.sqrt(underRoot));
        this.maxFraction = maxFraction;
    }

    /** In the square of the radius's unit, with the fibres along z. NaN if the array cannot be packed so densely. */
    public double k(Axis axis, double radius, double fraction) {
        if (fraction > maxFraction) {
            return Double.NaN;
        }
        return radius
                * radius
                * (axis == Axis.Z
                        ? 8 * Math.pow(1 - fraction, 3) / (axialConstant * fraction * fraction)
                        : transverseConstant * Math.pow(Math.sqrt(maxFraction / fraction) - 1, 2.5));
    }
}
