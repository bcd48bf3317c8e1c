package org.permea.linalg;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.permea.core.ConvergenceException;
import org.permea.core.Workers;

/**
 * Static condensation. The last fields of a system come in groups of consecutive unknowns, one group to a cell, that
 * are coupled to no other group. They are eliminated exactly, and found again from the solution of the rest.
 */
public final class Condensation {
    private final Deque<Eliminated> steps = new ArrayDeque<>();
    private final Workers workers;
    private BlockSystem reduced;

    /** A field x that follows from the fields y before it: x = A⁻¹(b − Σ By). */
    private record Eliminated(SparseMatrix inverse, SparseMatrix[] couplings, double[] load) {}

    /** Eliminates all but the first {@code kept} fields, each of which has {@code groups} groups. */
    public Condensation(BlockSystem system, int kept, int groups, Workers workers) {
        this.workers = workers;
        reduced = system;
        while (reduced.fields() > kept) {
            eliminateLast(groups);
        }
    }

    public BlockSystem reduced() {
        return reduced;
    }

    private void eliminateLast(int groups) {
        int last = reduced.fields() - 1;
        SparseMatrix[][] old = reduced.blocks();
        SparseMatrix inverse = invertGroups(old[last][last], old[last][last].height() / groups);
        SparseMatrix[][] blocks = new SparseMatrix[last][last];
        double[][] load = new double[last][];
        for (int i = 0; i < last; i++) {
            SparseMatrix multiplier = old[i][last].times(inverse, workers);
            for (int j = 0; j < last; j++) {
                blocks[i][j] = old[i][j].plus(-1, multiplier.times(old[last][j], workers));
            }
            load[i] = reduced.load()[i].clone();
            multiplier.addProduct(-1, reduced.load()[last], load[i], workers);
        }
        steps.push(new Eliminated(inverse, Arrays.copyOf(old[last], last), reduced.load()[last]));
        reduced = new BlockSystem(blocks, load);
    }

    private static SparseMatrix invertGroups(SparseMatrix matrix, int size) {
        SparseAccumulator inverse = new SparseAccumulator(matrix.height(), matrix.width());
        DMatrixRMaj dense = new DMatrixRMaj(size, size);
        for (int first = 0; first < matrix.height(); first += size) {
            dense.zero();
            for (int i = first; i < first + size; i++) {
                for (int k = matrix.start()[i]; k < matrix.start()[i + 1]; k++) {
                    dense.set(i - first, matrix.columns()[k] - first, matrix.values()[k]);
                }
            }
            if (!CommonOps_DDRM.invert(dense) || !Double.isFinite(CommonOps_DDRM.elementSum(dense))) {
                throw new ConvergenceException("The equations of a cell are singular. Change the method's parameter.");
            }
            int[] members = IntStream.range(first, first + size).toArray();
            inverse.add(members, members, dense.data);
        }
        return inverse.build();
    }

    /** The solution of the whole system, from that of the reduced one. */
    public double[][] expand(double[][] solution) {
        double[][] whole = Arrays.copyOf(solution, solution.length + steps.size());
        for (Eliminated step : steps) {
            int field = step.couplings().length;
            double[] rest = step.load().clone();
            for (int j = 0; j < field; j++) {
                step.couplings()[j].addProduct(-1, whole[j], rest, workers);
            }
            whole[field] = new double[rest.length];
            step.inverse().addProduct(1, rest, whole[field], workers);
        }
        return whole;
    }
}
