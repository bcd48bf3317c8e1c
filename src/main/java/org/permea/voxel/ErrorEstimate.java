package org.permea.voxel;

import java.util.ArrayList;
import java.util.List;

/**
 * Estimates the error rᵀK⁻¹r of the functional 2bᵀx − xᵀKx, from one iteration of MINRES to the next.
 *
 * <p>It is at most ‖r‖²/σ, where σ is the smallest |eigenvalue| of the preconditioned system. Lanczos approaches σ from
 * above, so that bound needs a margin. The last iterations show how much of it: they give the change in the functional
 * for each unit of ‖r‖², and so the change that is still to come. The full margin holds at first, and while the
 * convergence is slow.
 */
final class ErrorEstimate {
    /** The iterations that are looked back on. Only every second counts, as the errors of MINRES zigzag. */
    private static final int WINDOW = 6;
    /** The margin on the extrapolated change. */
    private static final double EXTRAPOLATION_MARGIN = 4;

    private final double fullMargin;
    private final boolean extrapolates;
    private final List<Iterate> iterates = new ArrayList<>();

    private record Iterate(double functional, double squaredResidual) {}

    /** @param fullMargin the factor on the bound where nothing better is known */
    ErrorEstimate(double fullMargin, boolean extrapolates) {
        this.fullMargin = fullMargin;
        this.extrapolates = extrapolates;
    }

    /** Takes the next iteration, from the first on, and returns the estimate for it. */
    double next(double functional, double residualNorm, double leastSingularValue) {
        double squared = residualNorm * residualNorm;
        double bound = squared / leastSingularValue;
        iterates.add(new Iterate(functional, squared));
        if (!extrapolates || iterates.size() <= WINDOW || !(before(2).squaredResidual > squared)) {
            return fullMargin * bound;
        }
        double slope = 0;
        for (int back = 2; back <= WINDOW; back += 2) {
            Iterate earlier = before(back);
            slope = Math.max(slope, Math.abs(earlier.functional - functional) / (earlier.squaredResidual - squared));
        }
        double fallen = 1 - squared / before(WINDOW).squaredResidual;
        return Math.min(fullMargin * bound, Math.max(bound, EXTRAPOLATION_MARGIN * slope * squared) / fallen);
    }

    private Iterate before(int iterations) {
        return iterates.get(iterates.size() - 1 - iterations);
    }
}
