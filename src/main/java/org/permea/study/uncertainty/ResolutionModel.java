package org.permea.study.uncertainty;

import org.permea.study.uncertainty.ResolutionInterval.Status;

/**
 * Turns the evidence of one solve, and of one at half resolution, into a {@link ResolutionInterval}. The logarithm of
 * each end over k is linear in terms that are never negative, so the interval always holds k.
 *
 * @param below the coefficients of {@link Evidence#below}, for ln(k / low)
 * @param above those of {@link Evidence#above}, for ln(high / k)
 */
record ResolutionModel(double[] below, double[] above) {
    /** By quantile regression. {@code ResolutionStudyTest} makes the fit, and fails if these no longer are its best. */
    static final ResolutionModel FITTED =
            new ResolutionModel(new double[] {1.23, 3.04, 0.29}, new double[] {0.94, 0.165});

    /** Beyond this share of the dissipation, a sample may read high by a third or lose its path altogether. */
    private static final double MAX_NARROW_SHARE = 0.9;
    /** The scatter of the wall rule, as a shift of the walls in voxels: 4 % on packs whose sensitivity is 2. */
    private static final double WALL_SCATTER = 0.02;
    /**
     * Its bias on resolved slits, tubes and lattices, which a finer image partly shares, so that the fit cannot see it.
     * It reads low by up to this shift and this share of k, and high by half as much.
     */
    private static final double WALL_BIAS = 0.15;

    private static final double MAX_WALL_BIAS = 0.04;
    /** A larger rise of ln k comes from struts that the half resolution alone has lost, and says no more of k. */
    private static final double MAX_RISE = 0.4;

    /**
     * What a solve says of its own resolution.
     *
     * @param ratio k at half resolution over k
     * @param narrowShare of the dissipation, in throats under three voxels wide
     * @param sensitivity d ln k / dn, for walls that retreat by n voxels
     * @param cubes whether the solve was of the voxels' staircase, which resists more than the wall that it samples
     */
    record Evidence(double ratio, double narrowShare, double sensitivity, boolean cubes) {
        /**
         * Coarsening erases roughness and thin solids, which raises k. In narrow pores much of that is done already.
         */
        double[] below() {
            double rise = Math.max(0, Math.min(MAX_RISE, Math.log(ratio)));
            return new double[] {rise, rise * narrowShare, narrowShare};
        }

        /** Coarsening also closes throats, which lowers k. */
        double[] above() {
            double fall = Math.max(0, 1 - ratio);
            return new double[] {fall * narrowShare, cubes ? sensitivity : 0};
        }

        /** The part of the lower end that is not fitted. */
        double floorBelow() {
            return WALL_SCATTER * sensitivity + wallBias() / 2;
        }

        /** The same for the upper end. */
        double floorAbove() {
            return WALL_SCATTER * sensitivity + wallBias();
        }

        private double wallBias() {
            return Math.min(WALL_BIAS * sensitivity, MAX_WALL_BIAS);
        }

        /** Whether no interval can be given. A path that is lost at half resolution hung on such throats. */
        boolean isTooNarrow() {
            return ResolutionModel.isTooNarrow(narrowShare) || ratio == 0;
        }
    }

    static boolean isTooNarrow(double narrowShare) {
        return narrowShare > MAX_NARROW_SHARE;
    }

    /** @param tolerance the relative error that the linear solve may have left in k */
    ResolutionInterval interval(Evidence evidence, double tolerance) {
        if (evidence.isTooNarrow()) {
            return new ResolutionInterval(Status.NARROW_THROATS, Double.NaN, Double.NaN, evidence.ratio);
        }

        return new ResolutionInterval(
                Status.OK,
                Math.exp(-tolerance - evidence.floorBelow() - dot(below, evidence.below())),
                Math.exp(tolerance + evidence.floorAbove() + dot(above, evidence.above())),
                evidence.ratio);
    }

    static double dot(double[] coefficients, double[] terms) {
        double sum = 0;
        for (int i = 0; i < terms.length; i++) {
            sum += coefficients[i] * terms[i];
        }
        return sum;
    }
}
