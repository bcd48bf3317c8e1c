package org.permea.linalg;

import java.util.List;
import org.permea.core.Workers;

/**
 * One coarsening step of smoothed aggregation. With T the indicator of the aggregates and D the absolute row sums of
 * A, the prolongator is P = (I − ωD⁻¹A)T and the coarse matrix is PᵀAP.
 */
record SmoothedAggregation(Groups aggregates, SparseMatrix coarse) {
    /** ω, for the smoother too. The eigenvalues of D⁻¹A are at most 1, so any value below 2 converges. */
    static final double DAMPING = 1.6;

    static SmoothedAggregation of(SparseMatrix matrix, StrongCouplings.Partition partition, Workers workers) {
        return new SmoothedAggregation(
                Groups.byLabel(partition.aggregateOf(), partition.count()),
                galerkin(matrix, prolongator(matrix, partition, workers), workers));
    }

    private static SparseMatrix prolongator(SparseMatrix matrix, StrongCouplings.Partition partition, Workers workers) {
        int[] aggregateOf = partition.aggregateOf();
        float[] inverseRowSum = partition.inverseRowSum();
        return CsrBuilder.byRanges(aggregateOf.length, workers, (from, to) -> {
            CsrBuilder part = new CsrBuilder(to - from, partition.count());

            for (int i = from; i < to; i++) {
                if (aggregateOf[i] >= 0) {
                    part.add(aggregateOf[i], 1);
                }
                for (int k = matrix.start()[i]; k < matrix.start()[i + 1]; k++) {
                    if (inverseRowSum[i] != 0 && aggregateOf[matrix.columns()[k]] >= 0) {
                        part.add(aggregateOf[matrix.columns()[k]], -DAMPING * inverseRowSum[i] * matrix.values()[k]);
                    }
                }
                part.endRow();
            }
            return part.build();
        });
    }

    /** PᵀAP as a sum over ranges of fine rows, so that AP, the largest of the three, is never held whole. */
    private static SparseMatrix galerkin(SparseMatrix matrix, SparseMatrix prolongator, Workers workers) {
        int width = prolongator.width();
        List<SparseMatrix> terms = CsrBuilder.parts(prolongator.height(), workers, (from, to) -> {
            SparseMatrix product = CsrBuilder.product(matrix, from, to, prolongator);
            return CsrBuilder.product(prolongator.transpose(from, to), 0, width, product);
        });
        return CsrBuilder.byRanges(width, workers, (from, to) -> {
            CsrBuilder sum = new CsrBuilder(to - from, width);
            for (int i = from; i < to; i++) {
                for (SparseMatrix term : terms) {
                    sum.addRow(1, term, i);
                }
                sum.endRow();
            }
            return sum.build();
        });
    }
}
