package org.permea.linalg;

import java.util.ArrayList;
import java.util.List;
import org.permea.core.Workers;

/**
 * Smoothed-aggregation multigrid as a symmetric positive definite preconditioner. No prolongator is stored: the second
 * of two smoothing steps takes the place of its smoothing.
 *
 * <p>An unknown with an empty row is a Dirichlet one. Its entry of a right-hand side is ignored, and it is 0 in every
 * result.
 */
public final class Multigrid {
    private static final int DIRECT_SIZE = 300;
    private static final int AGGREGATES_PER_TASK = 2048;

    private final List<Level> levels = new ArrayList<>();
    private final CoarseCholesky coarsest;
    private final Workers workers;

    private record Level(SparseMatrix matrix, float[] inverseRowSum, Groups aggregates) {}

    /** The matrix must be symmetric. An aggregate has two members at least, so the levels come to an end. */
    public Multigrid(SparseMatrix finest, Workers workers) {
        this.workers = workers;
        SparseMatrix matrix = finest;
        do {
            StrongCouplings.Partition partition = new StrongCouplings(matrix).partition(workers);
            SmoothedAggregation step = SmoothedAggregation.of(matrix, partition, workers);
            levels.add(new Level(matrix, partition.inverseRowSum(), step.aggregates()));
            matrix = step.coarse();
        } while (matrix.height() > DIRECT_SIZE);
        coarsest = new CoarseCholesky(matrix);
    }

    /** A cycle with work space of its own. Different ones may run at the same time. */
    public Cycle cycle() {
        return new Cycle(0);
    }

    /**
     * One W-cycle from a level down. Large blocks bridge the throats of a pore space, so the deep levels are poor
     * ones. Visiting them twice costs little and, in tight samples, halves the iterations that a V-cycle needs.
     */
    public final class Cycle {
        private final SparseMatrix matrix;
        private final float[] inverseRowSum;
        private final Groups aggregates;
        private final Cycle below;
        private final double[] residual;
        private final double[] coarseB;
        private final double[] coarseX;

        private Cycle(int depth) {
            Level level = levels.get(depth);
            matrix = level.matrix();
            inverseRowSum = level.inverseRowSum();
            aggregates = level.aggregates();
            below = depth + 1 < levels.size() ? new Cycle(depth + 1) : null;
            residual = new double[matrix.height()];
            coarseB = new double[aggregates.count()];
            coarseX = new double[aggregates.count()];
        }

        /** Sets x to an approximation of A⁻¹b. */
        public void apply(double[] b, double[] x) {
            workers.forRanges(x.length, (from, to) -> start(b, x, from, to));
            finish(b, x);
        }

        /** Brings x nearer to A⁻¹b. */
        public void improve(double[] b, double[] x) {
            smooth(b, x);
            finish(b, x);
        }

        private void finish(double[] b, double[] x) {
            smooth(b, x);
            matrix.residual(b, x, residual, workers);
            workers.forRanges(coarseB.length, AGGREGATES_PER_TASK, this::restrict);
            if (below == null) {
                coarsest.solve(coarseB, coarseX);
            } else {
                below.apply(coarseB, coarseX);
                below.improve(coarseB, coarseX);
            }
            workers.forRanges(coarseX.length, AGGREGATES_PER_TASK, (from, to) -> prolong(x, from, to));
            smooth(b, x);
            smooth(b, x);
        }

        private void smooth(double[] b, double[] x) {
            matrix.residual(b, x, residual, workers);
            workers.forRanges(x.length, (from, to) -> relax(x, from, to));
        }

        private void start(double[] b, double[] x, int from, int to) {
            for (int i = from; i < to; i++) {
                x[i] = SmoothedAggregation.DAMPING * inverseRowSum[i] * b[i];
            }
        }

        private void relax(double[] x, int from, int to) {
            for (int i = from; i < to; i++) {
                x[i] += SmoothedAggregation.DAMPING * inverseRowSum[i] * residual[i];
            }
        }

        private void restrict(int from, int to) {
            int[] start = aggregates.start();
            int[] members = aggregates.members();
            for (int g = from; g < to; g++) {
                double sum = 0;
                for (int k = start[g]; k < start[g + 1]; k++) {
                    sum += residual[members[k]];
                }
                coarseB[g] = sum;
            }
        }

        private void prolong(double[] x, int from, int to) {
            int[] start = aggregates.start();
            int[] members = aggregates.members();
            for (int g = from; g < to; g++) {
                for (int k = start[g]; k < start[g + 1]; k++) {
                    x[members[k]] += coarseX[g];
                }
            }
        }
    }
}
