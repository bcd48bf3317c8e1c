package org.permea.linalg;

import java.util.Arrays;
import org.permea.core.Workers;

/**
 * A stand-in for the coarse matrix PᵀAP of an {@link Aggregation}, at a fraction of its cost, for blocks of a grid
 * whose coefficients are smooth. Smoothing spreads the step between two blocks over a block's width, so it is TᵀAT over
 * that width. What holds a block to the walls does not fall so: the diagonal is raised until the row sums are those of
 * PᵀAP. It is never lowered, which keeps the matrix positive definite.
 */
final class ScaledCoarsening {
    private static final double SHARE = 1.0 / GridPoints.BLOCK;

    private ScaledCoarsening() {}

    static Aggregation of(SymmetricOperator matrix, Rows rows, Coarsening.Partition partition, Workers workers) {
        int[] owner = partition.owner();
        Groups aggregates = Groups.byLabel(owner, partition.count());
        double[] deficits = deficits(matrix, partition.inverseRowSum());
        SparseMatrix coarse = SparseBuilder.byRanges(partition.count(), workers, (from, to) -> {
            SparseBuilder part = new SparseBuilder(to - from, partition.count());
            RowBuffer row = new RowBuffer(1024);
            for (int g = from; g < to; g++) {
                double smoothedSum = 0;
                row.size = 0;
                for (int m = aggregates.start()[g]; m < aggregates.start()[g + 1]; m++) {
                    rows.read(aggregates.members()[m], row);
                    smoothedSum -= deficits[aggregates.members()[m]];
                }
                Aggregation.addByOwner(part, SHARE, row, owner);
                part.add(g, Math.max(0, smoothedSum - SHARE * row.sum()));
                part.endRow();
            }
            return part.build();
        });
        return new Aggregation(aggregates, coarse);
    }

    /** −SᵀAS1, where S = I − ωD⁻¹A. Only the fixed unknowns are in no aggregate, and their entries mean nothing. */
    private static double[] deficits(SymmetricOperator matrix, float[] inverse) {
        double[] x = new double[inverse.length];
        double[] r = new double[inverse.length];
        Arrays.setAll(x, i -> inverse[i] == 0 ? 0 : 1);
        matrix.residual(r, x, r);
        Arrays.setAll(x, i -> x[i] + Aggregation.DAMPING * inverse[i] * r[i]);
        Arrays.fill(r, 0);
        matrix.residual(r, x, r);
        Arrays.setAll(x, i -> Aggregation.DAMPING * inverse[i] * r[i]);
        matrix.residual(r, x, r);
        return r;
    }
}
