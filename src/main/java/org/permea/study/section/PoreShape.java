package org.permea.study.section;

import org.permea.core.Internal;

/**
 * The shape and connectivity of the pores in some sections. Each measure is taken at the scale of the correlation
 * length h, so it depends little on the magnification and on specks.
 *
 * @param eulerNumber pores less the grains that they enclose, in a pore area of h². It is high if pores are compact and
 *     apart, and falls as throats join them in the plane.
 * @param dispersion ln of the arithmetic over the geometric mean of the pores' mean {@link PoissonFlow}, both by area.
 *     It is 0 for equal pores, and large if wide ones must drain through narrow ones.
 * @param grainConvexity the share of the walls' length where the solid is convex: near 0 around bubbles
 */
@Internal
public record PoreShape(double eulerNumber, double dispersion, double grainConvexity) {
    static final PoreShape UNKNOWN = new PoreShape(Double.NaN, Double.NaN, Double.NaN);
}
