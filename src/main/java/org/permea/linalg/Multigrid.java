package org.permea.linalg;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.permea.core.Workers;

/**
 * Smoothed-aggregation multigrid as a symmetric positive definite preconditioner. The finest matrix is never stored,
 * nor is any prolongator: the second of two smoothing steps takes the place of its smoothing.
 *
 * <p>An unknown with an empty row is fixed. Its entry of a right-hand side is ignored, and it is 0 in every result.
 */
public final class Multigrid {
    private static final int DIRECT_SIZE = 300;
    private static final int AGGREGATES_PER_TASK = 2048;

    private final List<Level> levels = new ArrayList<>();
    private final Cholesky coarsest;
    private final Workers workers;

    private record Level(SymmetricOperator matrix, float[] inverseRowSum, Groups aggregates) {}

    /**
     * For unknowns on a grid.
     *
     * @param jumps whether coefficients may jump, or diagonals dominate; looking out for that costs time
     */
    public Multigrid(SymmetricOperator finest, GridPoints points, boolean jumps, Workers workers) {
        this(finest, new GridBlocks(points, jumps), !jumps, workers);
    }

    /** For unknowns anywhere. The matrix must be symmetric. */
    public Multigrid(SparseMatrix finest, Workers workers) {
        this(finest.asOperator(workers), new StrongCouplings(finest), false, workers);
    }

    private Multigrid(SymmetricOperator finest, Coarsening first, boolean smooth, Workers workers) {
        this.workers = workers;
        SymmetricOperator matrix = finest;
        Optional<Coarsening> coarsening = Optional.of(first);
        Aggregation step;
        do {
            Rows rows = matrix.rows();
            Coarsening.Partition partition = coarsening.orElseThrow().partition(rows, workers);
            // Below the finest level the exact matrix is cheap, and the second visit of a W-cycle relies on it.
            step = levels.isEmpty() && smooth && partition.smoothed()
                    ? ScaledCoarsening.of(matrix, rows, partition, workers)
                    : Aggregation.of(rows, partition, workers);
            levels.add(new Level(matrix, partition.inverseRowSum(), step.aggregates()));
            matrix = step.coarse().asOperator(workers);
            coarsening = coarsening.orElseThrow().next(step);
        } while (matrix.size() > DIRECT_SIZE && coarsening.isPresent());
        coarsest = new Cholesky(step.coarse());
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
        private final SymmetricOperator matrix;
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
            residual = new double[matrix.size()];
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
            matrix.residual(b, x, residual);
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
            matrix.residual(b, x, residual);
            workers.forRanges(x.length, (from, to) -> relax(x, from, to));
        }

        private void start(double[] b, double[] x, int from, int to) {
            for (int i = from; i < to; i++) {
                x[i] = Aggregation.DAMPING * inverseRowSum[i] * b[i];
            }
        }

        private void relax(double[] x, int from, int to) {
            for (int i = from; i < to; i++) {
                x[i] += Aggregation.DAMPING * inverseRowSum[i] * residual[i];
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
