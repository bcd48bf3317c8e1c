package org.permea.linalg;

import java.util.Optional;
import org.permea.core.Workers;

/** The way in which one level of a multigrid gathers its unknowns into aggregates. */
interface Coarsening {
    /**
     * The aggregates of a level.
     *
     * @param owner the aggregate of each unknown, or −1 if it is in none
     * @param inverseRowSum one over each absolute row sum, and 0 for a fixed unknown
     * @param smoothed whether the prolongator is to be smoothed
     */
    record Partition(int[] owner, int count, float[] inverseRowSum, boolean smoothed) {}

    Partition partition(Rows matrix, Workers workers);

    /** The way to go on from the level that this one made, if there is one. */
    Optional<Coarsening> next(Aggregation step);
}
