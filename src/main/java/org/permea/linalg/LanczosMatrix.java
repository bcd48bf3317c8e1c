package org.permea.linalg;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The tridiagonal Lanczos matrix T to which MINRES reduces M⁻¹K, with its factors T = QR. It has one more row than
 * columns. All that a stopping rule needs follows from it, without a pass over the unknowns.
 */
public final class LanczosMatrix {
    private static final int INVERSE_ITERATIONS = 30;

    private final double startNorm;
    private final double rounding;
    private final List<Double> diagonal = new ArrayList<>();
    private final List<Double> below = new ArrayList<>();
    private final List<Column> columns = new ArrayList<>();
    private final List<Step> steps = new ArrayList<>();
    private Rotation last = new Rotation(1, 0);
    private Rotation secondLast = new Rotation(1, 0);
    private double unrotatedPivot;
    private double residual;

    /** The entries of a column of R above its diagonal. */
    record Column(double above, double secondAbove) {}

    /** The diagonal entry of a column of R, and the matching entry of Qᵀ times the right-hand side. */
    record Step(double pivot, double length) {}

    private record Rotation(double cos, double sin) {}

    LanczosMatrix(double startNorm, double rounding) {
        this.rounding = rounding;
        this.startNorm = startNorm;
        residual = startNorm;
    }

    Column beginColumn(double entry) {
        double coupling = below.isEmpty() ? 0 : below.get(below.size() - 1);
        diagonal.add(entry);
        unrotatedPivot = last.cos * entry - secondLast.cos * last.sin * coupling;
        Column column = new Column(last.sin * entry + secondLast.cos * last.cos * coupling, secondLast.sin * coupling);
        columns.add(column);
        return column;
    }

    Step endColumn(double entryBelow) {
        below.add(entryBelow);
        double pivot = Math.hypot(unrotatedPivot, entryBelow);
        secondLast = last;
        last = new Rotation(unrotatedPivot / pivot, entryBelow / pivot);
        Step step = new Step(pivot, last.cos * residual);
        steps.add(step);
        residual *= -last.sin;
        return step;
    }

    public int iterations() {
        return steps.size();
    }

    /** The norm of r = b − Kx in M⁻¹. */
    public double residualNorm() {
        return Math.abs(residual);
    }

    /** Whether further steps are of no use: the residual is below rounding, or the iteration has broken down. */
    public boolean exhausted() {
        return !(residualNorm() > rounding * startNorm);
    }

    /** 2bᵀx − xᵀKx, which differs from bᵀK⁻¹b only by rᵀK⁻¹r. */
    public double functional() {
        double[] y = steps.stream().mapToDouble(Step::length).toArray();
        solveUpper(y);
        double value = y.length == 0 ? 0 : 2 * startNorm * y[0];
        for (int j = 0; j < y.length; j++) {
            value -= y[j] * (diagonal.get(j) * y[j] + (j + 1 < y.length ? 2 * below.get(j) * y[j + 1] : 0));
        }
        return value;
    }

    /**
     * The smallest singular value of T. It falls, step by step, to the smallest |eigenvalue| of M⁻¹K that b excites.
     */
    public double leastSingularValue() {
        double[] y = new double[steps.size()];
        Arrays.setAll(y, j -> 1.0 / (j + 1));
        double growth = 1;
        for (int round = 0; round < INVERSE_ITERATIONS; round++) {
            solveLower(y);
            solveUpper(y);
            growth = Math.sqrt(Arrays.stream(y).map(value -> value * value).sum());
            for (int j = 0; j < y.length; j++) {
                y[j] /= growth;
            }
        }
        return 1 / Math.sqrt(growth);
    }

    /** Replaces y with R⁻¹y. */
    private void solveUpper(double[] y) {
        for (int j = y.length - 1; j >= 0; j--) {
            double next = j + 1 < y.length ? columns.get(j + 1).above * y[j + 1] : 0;
            double secondNext = j + 2 < y.length ? columns.get(j + 2).secondAbove * y[j + 2] : 0;
            y[j] = (y[j] - next - secondNext) / steps.get(j).pivot;
        }
    }

    /** Replaces y with R⁻ᵀy. */
    private void solveLower(double[] y) {
        for (int j = 0; j < y.length; j++) {
            double previous = j > 0 ? columns.get(j).above * y[j - 1] : 0;
            double secondPrevious = j > 1 ? columns.get(j).secondAbove * y[j - 2] : 0;
            y[j] = (y[j] - previous - secondPrevious) / steps.get(j).pivot;
        }
    }
}
