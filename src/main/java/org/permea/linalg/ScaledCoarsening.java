package org.permea.linalg;

import java.util.Arrays;
import org.permea.core.Workers;
/**
 * A stand-in for the coarse matrix PᵀAP of an {@link Aggregation}, at a third of its cost, for blocks of a grid whose
 * coefficients are smooth. Smoothing spreads the step between two blocks over a block's width, which divides their
 * coupling by that width. What holds a block to the walls is found exactly, as the row sums PᵀAP1.
 */
final class ScaledCoarsening {
    /** An exact row sum may be negative. It is kept above this share of that of the unsmoothed aggregate. */
    private static final double LEAST_ROW_SUM = 0.2;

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
                part.add(g, addCouplings(g, row, owner, part) + Math.max(smoothedSum, LEAST_ROW_SUM * row.sum()));
                part.endRow();
            }
            return part.build();
        });
        return new Aggregation(aggregates, coarse);
    }

    /** Adds those to other aggregates, from all of one's rows. Returns the diagonal that balances them. */
    private static double addCouplings(int aggregate, RowBuffer entries, int[] owner, SparseBuilder part) {
        double diagonal = 0;
        for (int k = 0; k < entries.size; k++) {
            int other = owner[entries.columns[k]];
            if (other != aggregate) {
                double coupling = entries.values[k] * (1.0 / GridPoints.BLOCK);
                part.add(other, coupling);
                diagonal -= coupling;
            }
        }
        return diagonal;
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
