package org.permea.linalg;

import java.util.List;
import org.permea.core.DisjointSets;
import org.permea.core.Workers;

/**
 * One coarsening step of smoothed aggregation. An aggregate is a connected piece of a block of grid points, so that
 * no coarse unknown reaches through a wall. With T the indicator of the aggregates and D the absolute row sums of A,
 * the prolongator is P = (I − ωD⁻¹A)T and the coarse matrix is PᵀAP.
 *
 * @param inverseRowSum D⁻¹, and 0 for a fixed unknown
 */
record Aggregation(float[] inverseRowSum, Groups aggregates, SparseMatrix coarse, GridPoints coarsePoints) {
    /** ω, for the smoother too. The eigenvalues of D⁻¹A are at most 1, so any value below 2 converges. */
    static final double DAMPING = 1.6;

    private static final int BLOCKS_PER_TASK = 1024;
    private static final int FEWEST_ROWS_PER_TASK = 8192;
    /** Each task holds tables as long as the coarse level, so their number is bounded. */
    private static final int MOST_TASKS = 64;

    static Aggregation of(Rows matrix, GridPoints points, Workers workers) {
        GridPoints blocks = points.coarsen();
        int[] block = blocks.pointNumbers();
        Groups inBlock = Groups.byLabel(block, blocks.gridSize());
        float[] inverseRowSum = new float[block.length];
        DisjointSets pieces = new DisjointSets(block.length);
        workers.forRanges(inBlock.count(), BLOCKS_PER_TASK, (from, to) -> {
            RowBuffer row = new RowBuffer(64);
            for (int k = inBlock.start()[from]; k < inBlock.start()[to]; k++) {
                int i = inBlock.members()[k];
                row.load(matrix, i);
                inverseRowSum[i] = row.size == 0 ? 0 : (float) (1 / absoluteSum(row));
                joinWithinBlock(i, row, block, pieces);
            }
        });

        int[] owner = new int[block.length];
        int count = 0;
        for (int i = 0; i < owner.length; i++) {
            int first = pieces.find(i);
            owner[i] = inverseRowSum[i] == 0 ? -1 : first == i ? count++ : owner[first];
        }
        Groups aggregates = Groups.byLabel(owner, count);
        // Smoothing would widen the stencil threefold, level after level, along an axis that is not coarsened.
        double damping = blocks.keepsAnAxisOf(points) ? 0 : DAMPING;
        SparseMatrix prolongator = prolongator(matrix, owner, count, damping, inverseRowSum, workers);
        return new Aggregation(
                inverseRowSum, aggregates, galerkin(matrix, prolongator, count, workers), blocks.select(aggregates));
    }

    private static double absoluteSum(RowBuffer row) {
        double sum = 0;
        for (int k = 0; k < row.size; k++) {
            sum += Math.abs(row.values[k]);
        }
        return sum;
    }

    private static void joinWithinBlock(int i, RowBuffer row, int[] block, DisjointSets pieces) {
        for (int k = 0; k < row.size; k++) {
            int j = row.columns[k];
            if (j < i && block[j] == block[i] && row.values[k] < 0) {
                pieces.join(i, j);
            }
        }
    }

    private static SparseMatrix prolongator(
            Rows matrix, int[] owner, int width, double damping, float[] inverseRowSum, Workers workers) {
        return SparseMatrix.stack(byRanges(owner.length, workers, (from, to) -> {
            SparseBuilder part = new SparseBuilder(to - from, width);
            RowBuffer row = new RowBuffer(64);
            for (int i = from; i < to; i++) {
                if (owner[i] >= 0) {
                    part.add(owner[i], 1);
                    if (damping > 0) {
                        row.load(matrix, i);
                        addByOwner(part, -damping * inverseRowSum[i], row, owner);
                    }
                }
                part.endRow();
            }
            return part.build();
        }));
    }

    private static void addByOwner(SparseBuilder part, double factor, RowBuffer row, int[] owner) {
        for (int k = 0; k < row.size; k++) {
            part.add(owner[row.columns[k]], factor * row.values[k]);
        }
    }

    /** PᵀAP as a sum over ranges of fine rows, so that AP, the largest of the three, is never held whole. */
    private static SparseMatrix galerkin(Rows matrix, SparseMatrix prolongator, int width, Workers workers) {
        List<SparseMatrix> terms = byRanges(prolongator.height(), workers, (from, to) -> {
            SparseMatrix product = SparseBuilder.product(matrix, from, to, prolongator, width);
            return SparseBuilder.product(prolongator.transpose(from, to, width), 0, width, product, width);
        });
        return SparseMatrix.stack(byRanges(width, workers, (from, to) -> {
            SparseBuilder sum = new SparseBuilder(to - from, width);
            for (int i = from; i < to; i++) {
                for (SparseMatrix term : terms) {
                    sum.addRow(1, term, i);
                }
                sum.endRow();
            }
            return sum.build();
        }));
    }

    private interface Part {
        SparseMatrix of(int from, int to);
    }

    private static List<SparseMatrix> byRanges(int height, Workers workers, Part part) {
        int length = Math.max(FEWEST_ROWS_PER_TASK, Workers.pieces(height, MOST_TASKS));
        return workers.map(
                Workers.pieces(height, length), k -> part.of(k * length, Math.min(height, (k + 1) * length)));
    }
}
