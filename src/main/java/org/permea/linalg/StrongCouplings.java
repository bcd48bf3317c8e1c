package org.permea.linalg;

import java.util.Arrays;
import org.permea.core.Workers;

/**
 * Algebraic aggregation by strength of connection: an unknown and those that it is strongly coupled to (Vaněk et al.).
 */
final class StrongCouplings {
    /** A coupling is strong from this share of its row's strongest. */
    private static final double STRONG = 0.1;
    /** A row whose sum is above this share of its absolute sum is left to the smoother, as a mass matrix's is. */
    private static final double DOMINANT = 0.6;

    private final SparseMatrix matrix;
    private final double[] scale;

    StrongCouplings(SparseMatrix matrix) {
        this.matrix = matrix;
        scale = Arrays.stream(matrix.diagonal())
                .map(entry -> entry > 0 ? 1 / Math.sqrt(entry) : 0)
                .toArray();
    }

    /**
     * The aggregates of a level.
     *
     * @param aggregateOf the aggregate of each unknown, or −1 if it is in none
     * @param inverseRowSum one over each absolute row sum, and 0 for a Dirichlet unknown
     */
    record Partition(int[] aggregateOf, int count, float[] inverseRowSum) {}

    Partition partition(Workers workers) {
        int size = matrix.height();
        float[] inverseRowSum = new float[size];
        double[] threshold = new double[size];
        workers.forRanges(size, (from, to) -> {
            for (int i = from; i < to; i++) {
                double sum = 0;
                double absolute = 0;
                for (int k = matrix.start()[i]; k < matrix.start()[i + 1]; k++) {
                    sum += matrix.values()[k];
                    absolute += Math.abs(matrix.values()[k]);
                }
                inverseRowSum[i] = absolute == 0 ? 0 : (float) (1 / absolute);
                threshold[i] = sum * inverseRowSum[i] > DOMINANT ? 0 : threshold(i);
            }
        });

        int[] roots = new int[size];
        Arrays.fill(roots, -1);
        int count = 0;
        for (int i = 0; i < size; i++) {
            if (roots[i] < 0 && threshold[i] > 0 && strongestAggregated(i, threshold[i], roots) < 0) {
                gather(i, threshold[i], roots, count++);
            }
        }
        int[] aggregateOf = roots.clone();
        for (int i = 0; i < size; i++) {
            if (aggregateOf[i] < 0 && threshold[i] > 0) {
                aggregateOf[i] = strongestAggregated(i, threshold[i], roots);
            }
        }
        return new Partition(aggregateOf, count, inverseRowSum);
    }

    private double strength(int i, int k) {
        return -matrix.values()[k] * scale[i] * scale[matrix.columns()[k]];
    }

    /** The smallest strength that counts in a row. One with 0 starts no aggregate. */
    private double threshold(int i) {
        double strongest = 0;
        for (int k = matrix.start()[i]; k < matrix.start()[i + 1]; k++) {
            strongest = Math.max(strongest, strength(i, k));
        }
        return STRONG * strongest;
    }

    /** The aggregate of the strongest neighbour that has one, or −1. */
    private int strongestAggregated(int i, double threshold, int[] aggregateOf) {
        double strongest = threshold;
        int found = -1;
        for (int k = matrix.start()[i]; k < matrix.start()[i + 1]; k++) {
            if (aggregateOf[matrix.columns()[k]] >= 0 && strength(i, k) >= strongest) {
                strongest = strength(i, k);
                found = aggregateOf[matrix.columns()[k]];
            }
        }
        return found;
    }

    private void gather(int i, double threshold, int[] aggregateOf, int aggregate) {
        aggregateOf[i] = aggregate;
        for (int k = matrix.start()[i]; k < matrix.start()[i + 1]; k++) {
            if (strength(i, k) >= threshold) {
                aggregateOf[matrix.columns()[k]] = aggregate;
            }
        }
    }
}
