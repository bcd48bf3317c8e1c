package org.permea.voxel;

import java.util.Arrays;
import org.permea.linalg.Reals;

/**
 * The limits at which {@link GoalOrientedMinres} stops. A large system stops as soon as the evidence allows. A smaller
 * one converges less evenly, and its last iterations cost no time.
 */
record StoppingRule(double tolerance, boolean isLarge) {
    private static final long LARGE = 200_000;

    /** The full margin of the estimate. */
    private static final double SAFETY_FACTOR = 4;

    /** Jumps in the coefficients add small eigenvalues, which Lanczos finds late. */
    private static final double HETEROGENEOUS_SAFETY_FACTOR = 10;

    /**
     * The imbalance allowed, in tolerances. It is of first order in the residual, where the goal's error is of second.
     */
    private static final double IMBALANCE = 2;

    /** The same in a large system, as long as that is no more than {@link #SMALL_IMBALANCE}. */
    private static final double IMBALANCE_IF_LARGE = 5;

    private static final double SMALL_IMBALANCE = 0.02;

    /** The smallest imbalance that is ever required: the precision of the stored fields. */
    private static final double MIN_IMBALANCE = 1e-7;

    /** The floor of the tolerance in {@link #eddyEnergy}; smaller eddies are lost in rounding. */
    private static final double MIN_EDDY_TOLERANCE = 1e-4;

    /** The order of the mean free velocity over k in a sandstone. */
    private static final double FREE_VELOCITY_OF_ROCK = 10;

    static StoppingRule of(double tolerance, Reals[] unknowns) {
        return new StoppingRule(
                tolerance,
                isLarge(Arrays.stream(unknowns).mapToLong(Reals::length).sum()));
    }

    static boolean isLarge(long unknowns) {
        return unknowns >= LARGE;
    }

    ErrorEstimate estimate(boolean heterogeneous) {
        return new ErrorEstimate(heterogeneous ? HETEROGENEOUS_SAFETY_FACTOR : SAFETY_FACTOR, isLarge);
    }

    /** The largest relative difference that the flows through the cross-sections may have from the goal. */
    double imbalance() {
        double ifLarge = isLarge ? Math.min(IMBALANCE_IF_LARGE * tolerance, SMALL_IMBALANCE) : 0;
        return Math.max(Math.max(IMBALANCE * tolerance, ifLarge), MIN_IMBALANCE);
    }

    /**
     * The limit on the relative error times the mean free velocity, over k. An eddy in an open pore costs little energy
     * and crosses no section, so no other check sees it, even if it is far faster than the flow through a tight medium
     * round that pore. An energy E drives a mean speed of at most √(E × the mean free velocity), which is limited to
     * √tolerance of k. In a large system the limit is what an error at the tolerance can drive in a rock with no
     * microporosity.
     */
    double eddyEnergy() {
        return (isLarge ? FREE_VELOCITY_OF_ROCK : 1) * Math.max(tolerance, MIN_EDDY_TOLERANCE);
    }
}
