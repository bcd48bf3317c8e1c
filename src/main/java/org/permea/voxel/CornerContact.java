package org.permea.voxel;

/**
 * The resistances between the voxels around one vertex, where permeable voxels touch only at an edge or a corner.
 *
 * <p>With one pressure at the vertex, two such voxels of conductance m would exchange fluid through the resistance
 * R₀/m of their own elements, however small the conductance s of the voxels between them. So a resistance is added in
 * series. It grows from 0 at a contrast m/s of x₀ to infinity at s = 0, where the voxels between are solid:
 *
 * <ul>
 *   <li>In Brinkman flow the total is R₀/(x₀s). Viscosity cuts the corner's singularity off, so the flow through
 *       the contact is proportional to s, up to a logarithm.
 *   <li>In Darcy flow the total tends to 2R₀/√(x₀sm), with the geometric mean of the exact checkerboard.
 * </ul>
 *
 * The total never rises with s or m, which keeps k monotone.
 *
 * <p>Neighbours along x share a face of the {@link ElementStream}, and so a pressure. That leaves a ring of four rows,
 * and link i of the ring joins the rows {@code RING[i]} and {@code RING[i + 1]}, where a row is dy + 2dz.
 */
final class CornerContact {
    static final int[] RING = {0, 1, 3, 2, 0};

    /** R₀: the inverse of a bilinear element's diagonal entry, 2/3, for each of the two voxels. */
    private static final double ELEMENT_RESISTANCE = 3;
    /** In Brinkman flow, x₀. With it, k of discs in a microporous matrix hardly changes with refinement. */
    private static final double BRINKMAN_CONTRAST = 4;
    /** In Darcy flow, x₀. Up to this contrast the elements are left to converge with refinement. */
    private static final double DARCY_CONTRAST = 100;

    private final boolean viscous;
    /** In the order of the ring, the largest conductance in each row, and that across the faces of each link. */
    private final double[] rows = new double[4];

    private final double[] links = new double[4];

    CornerContact(boolean viscous) {
        this.viscous = viscous;
    }

    /**
     * Finds the resistance of each link: 0 where its rows share a pressure, and infinite where no face joins them.
     *
     * @param conductance of the voxel in each octant, and 0 for solid
     */
    void resistances(double[] conductance, double[] resistance) {
        for (int i = 0; i < 4; i++) {
            int own = 2 * RING[i];
            int next = 2 * RING[i + 1];
            rows[i] = Math.max(conductance[own], conductance[own + 1]);
            links[i] = Math.max(
                    Math.min(conductance[own], conductance[next]),
                    Math.min(conductance[own + 1], conductance[next + 1]));
        }
        for (int i = 0; i < 4; i++) {
            resistance[i] = links[i] > 0 ? 0 : Double.POSITIVE_INFINITY;
        }
        for (int first = 0; first < 4; first++) {
            for (int second = first + 1; second < 4; second++) {
                double peak = Math.min(rows[first], rows[second]);
                double bottleneck = Math.max(weakest(first, second), weakest(second, first + 4));
                if (peak > BRINKMAN_CONTRAST * bottleneck) {
                    separate(peak, bottleneck, resistance);
                }
            }
        }
    }

    private double weakest(int from, int to) {
        double weakest = Double.POSITIVE_INFINITY;
        for (int i = from; i < to; i++) {
            weakest = Math.min(weakest, links[i % 4]);
        }
        return weakest;
    }

    /**
     * Each weak link gets a resistance for each of its ends that is in a permeable row. A contact then has the same
     * total whether its edge lies along x, with two paths of two links, or across x, with two paths of one. A link
     * counts for less as it gets stronger than the bottleneck, and closes as it gets weaker, so as not to bypass it.
     */
    private void separate(double peak, double bottleneck, double[] resistance) {
        for (int i = 0; i < 4; i++) {
            if (links[i] > 0) {
                double between = Math.max(bottleneck, links[i]);
                double ends =
                        added(between, Math.min(peak, rows[i])) + added(between, Math.min(peak, rows[(i + 1) % 4]));
                double weakness = bottleneck / links[i];
                double bypass = weakness > 1 ? (weakness - 1) * added(bottleneck, peak) : 0;
                resistance[i] = Math.max(resistance[i], ends * weakness + bypass);
            }
        }
    }

    private double added(double between, double peak) {
        double excess =
                viscous ? peak / between / BRINKMAN_CONTRAST - 1 : 2 * (Math.sqrt(peak / between / DARCY_CONTRAST) - 1);
        return ELEMENT_RESISTANCE * Math.max(0, excess) / peak;
    }
}
