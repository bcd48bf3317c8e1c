package org.permea.study.uncertainty;

import java.util.Locale;
import org.permea.core.Internal;

/**
 * Where k would lie, 9 times in 10, in a much finer image of the same sample at the same porosity.
 *
 * @param low as a factor on k; NaN unless the status is {@link Status#OK}
 * @param high likewise
 * @param halfResolutionRatio k at half the resolution over k itself; NaN if that was not solved
 */
@Internal
public record ResolutionInterval(Status status, double low, double high, double halfResolutionRatio) {
    /** Whether there is an interval, or why not. Users filter their tables by these names. */
    @Internal
    public enum Status {
        OK,
        /** The flow passes through throats that are too narrow for the image to tell. */
        NARROW_THROATS,
        /** The image is too small, or has too little solid, to be coarsened. */
        TOO_SMALL,
        /** The solve at half resolution did not converge. */
        NOT_CONVERGED,
        NO_PATH,
        NOT_REQUESTED,
        /** It is calibrated only for open pores and solid, solved as a whole by the voxel solver. */
        NOT_AVAILABLE;

        public String key() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    static ResolutionInterval none(Status status) {
        return new ResolutionInterval(status, Double.NaN, Double.NaN, Double.NaN);
    }

    public boolean exists() {
        return status == Status.OK;
    }
}
