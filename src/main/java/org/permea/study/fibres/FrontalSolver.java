package org.permea.study.fibres;

import static org.permea.study.fibres.SumOfSquares.FIRST_FREE;
import static org.permea.study.fibres.SumOfSquares.ONE;
import static org.permea.study.fibres.SumOfSquares.ZERO;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import org.permea.core.ConvergenceException;
import org.permea.core.Workers;

/**
 * Minimises a {@link SumOfSquares} by the multifrontal LDLᵀ method, with geometric nested dissection. It is direct
 * because the conductances of gaps span many orders of magnitude. The minimum is the last Schur complement, so the
 * factors are only kept, in single precision, if the minimiser is wanted too.
 */
final class FrontalSolver {
    /** The pivots whose rows stay in the cache while they update the rest. */
    private static final int PANEL = 32;
    /** Halves with fewer tiles than this are not worth a thread. */
    private static final int PARALLEL_TILES = 256;

    private final SumOfSquares energy;
    private final boolean withValues;
    private final Workers workers;

    /** @param values of each degree of freedom; empty unless they were asked for */
    record Minimum(double energy, double[] values) {}

    /** The rows of Lᵀ that give the last of some degrees of freedom from those before them. */
    private record Factor(int[] dofs, float[][] rows, List<Factor> children) {
        void substitute(double[] values) {
            for (float[] row : rows) {
                double sum = 0;
                for (int j = 0; j < row.length; j++) {
                    sum -= row[j] * values[dofs[j]];
                }
                values[dofs[row.length]] = sum;
            }
            children.forEach(child -> child.substitute(values));
        }
    }

    /**
     * A Schur complement.
     *
     * @param dofs in ascending order
     * @param seen how many occurrences of each have been assembled
     * @param lower the rows of its lower triangle
     */
    private record Front(int[] dofs, int[] seen, double[][] lower, Factor factor) {}

    private FrontalSolver(SumOfSquares energy, boolean withValues, Workers workers) {
        this.energy = energy;
        this.withValues = withValues;
        this.workers = workers;
    }

    /** Uses up the energy's terms. */
    static Minimum minimise(SumOfSquares energy, boolean withValues, Workers workers) {
        Front root = new FrontalSolver(energy, withValues, workers).dissect(0, 0, energy.tilesX, energy.tilesY);
        double[] values = new double[withValues ? energy.load.length : 0];
        if (withValues) {
            values[ONE] = 1;
            root.factor.substitute(values);
        }
        return new Minimum(root.lower[ONE][ONE], values);
    }

    private Front dissect(int x, int y, int width, int height) {
        if (width * height == 1) {
            SumOfSquares.Tile tile = energy.tiles[x + energy.tilesX * y];
            energy.tiles[x + energy.tilesX * y] = null;
            return leaf(tile == null ? new SumOfSquares.Tile() : tile);
        }
        IntFunction<Front> half = k -> width >= height
                ? dissect(x + k * (width / 2), y, (width + k) / 2, height)
                : dissect(x, y + k * (height / 2), width, (height + k) / 2);
        return merge(width * height < PARALLEL_TILES ? List.of(half.apply(0), half.apply(1)) : workers.map(2, half));
    }

    private Front leaf(SumOfSquares.Tile tile) {
        int[] all = Arrays.copyOf(tile.dofs, 3 * tile.terms + 2);
        all[all.length - 2] = ZERO;
        all[all.length - 1] = ONE;
        int[] dofs = distinct(all);
        int[] seen = new int[dofs.length];
        int[] local = new int[3 * tile.terms];
        for (int k = 0; k < local.length; k++) {
            local[k] = Arrays.binarySearch(dofs, tile.dofs[k]);
            seen[local[k]]++;
        }
        Assembly assembly = new Assembly(dofs, seen);
        for (int term = 0; term < tile.terms; term++) {
            double alpha = tile.factors[2 * term];
            double beta = tile.factors[2 * term + 1];
            double[] factors = {alpha, beta, -alpha - beta};
            for (int k = 0; k < 9; k++) {
                int row = assembly.place[local[3 * term + k / 3]];
                int column = assembly.place[local[3 * term + k % 3]];
                if (column <= row) {
                    assembly.lower[row][column] += factors[k / 3] * factors[k % 3];
                }
            }
        }
        return assembly.eliminate(List.of());
    }

    private Front merge(List<Front> halves) {
        int[] first = halves.get(0).dofs;
        int[] second = halves.get(1).dofs;
        int[] all = Arrays.copyOf(first, first.length + second.length);
        System.arraycopy(second, 0, all, first.length, second.length);
        int[] dofs = distinct(all);
        int[] seen = new int[dofs.length];
        for (Front half : halves) {
            for (int k = 0; k < half.dofs.length; k++) {
                seen[Arrays.binarySearch(dofs, half.dofs[k])] += half.seen[k];
            }
        }
        Assembly assembly = new Assembly(dofs, seen);
        for (Front half : halves) {
            int[] places = new int[half.dofs.length];
            Arrays.setAll(places, k -> assembly.place[Arrays.binarySearch(dofs, half.dofs[k])]);
            for (int i = 0; i < places.length; i++) {
                assembly.addRow(places, half.lower[i]);
                half.lower[i] = null;
            }
        }
        return assembly.eliminate(List.of(halves.get(0).factor, halves.get(1).factor));
    }

    /** Sorts its argument. */
    private static int[] distinct(int[] values) {
        Arrays.sort(values);
        int count = 1;
        for (int value : values) {
            if (value != values[count - 1]) {
                values[count++] = value;
            }
        }
        return Arrays.copyOf(values, count);
    }

    /** A frontal matrix. The fully summed degrees of freedom come last, so the Schur complement is its first rows. */
    private final class Assembly {
        private final int[] place;
        private final int[] ordered;
        private final int[] orderedSeen;
        private final double[][] lower;
        private int kept;

        Assembly(int[] dofs, int[] seen) {
            place = new int[dofs.length];
            ordered = new int[dofs.length];
            orderedSeen = new int[dofs.length];
            lower = new double[dofs.length][];
            for (int k = 0, last = dofs.length; k < dofs.length; k++) {
                place[k] = dofs[k] >= FIRST_FREE && seen[k] == energy.occurrences[dofs[k]] ? --last : kept++;
                ordered[place[k]] = dofs[k];
                orderedSeen[place[k]] = seen[k];
                lower[k] = new double[k + 1];
            }
        }

        void addRow(int[] places, double[] row) {
            int i = places[row.length - 1];
            for (int j = 0; j < row.length; j++) {
                lower[Math.max(i, places[j])][Math.min(i, places[j])] += row[j];
            }
        }

        Front eliminate(List<Factor> children) {
            for (int k = kept; k < lower.length; k++) {
                lower[k][ONE] -= energy.load[ordered[k]];
            }
            for (int end = lower.length; end > kept; end -= PANEL) {
                eliminatePanel(Math.max(kept, end - PANEL), end);
            }
            float[][] rows = new float[withValues ? lower.length - kept : 0][];
            for (int k = 0; k < rows.length; k++) {
                double[] row = lower[kept + k];
                rows[k] = new float[kept + k];
                for (int j = 0; j < kept + k; j++) {
                    rows[k][j] = (float) (row[j] / row[kept + k]);
                }
            }
            return new Front(
                    Arrays.copyOf(ordered, kept),
                    Arrays.copyOf(orderedSeen, kept),
                    Arrays.copyOf(lower, kept),
                    withValues ? new Factor(ordered, rows, children) : new Factor(new int[0], rows, List.of()));
        }

        private void eliminatePanel(int from, int to) {
            for (int i = to - 1; i >= from; i--) {
                update(i, i + 1, to);
                if (!(lower[i][i] > 0)) {
                    throw new ConvergenceException(
                            "The equations of the flow between the fibres are singular. Give a larger min_gap.");
                }
            }
            if (from < PARALLEL_TILES) {
                updateRows(0, from, from, to);
            } else {
                workers.forRanges(from, PARALLEL_TILES, (first, end) -> updateRows(first, end, from, to));
            }
        }

        private void updateRows(int first, int end, int from, int to) {
            for (int i = first; i < end; i++) {
                update(i, from, to);
            }
        }

        /** Subtracts some pivots' rows from a row, four at a time to save passes over it. */
        private void update(int i, int from, int to) {
            double[] row = lower[i];
            for (int k = from; k < to; k += 4) {
                double[] a = lower[k];
                double[] b = lower[Math.min(k + 1, to - 1)];
                double[] c = lower[Math.min(k + 2, to - 1)];
                double[] d = lower[Math.min(k + 3, to - 1)];
                double ofA = a[i] / a[k];
                double ofB = k + 1 < to ? b[i] / b[k + 1] : 0;
                double ofC = k + 2 < to ? c[i] / c[k + 2] : 0;
                double ofD = k + 3 < to ? d[i] / d[k + 3] : 0;
                if (ofA != 0 || ofB != 0 || ofC != 0 || ofD != 0) {
                    for (int j = 0; j < row.length; j++) {
                        row[j] -= ofA * a[j] + ofB * b[j] + ofC * c[j] + ofD * d[j];
                    }
                }
            }
        }
    }
}
