package org.permea.fem.verify;

/**
 * A quantity of interest or an error norm of one solve, under its name in tables.
 *
 * @param isError whether it is an error, which has an order of convergence
 * @param rounding the round-off level, below which such an error may be that of the linear solve
 */
public record Measure(String name, double value, boolean isError, double rounding) {
    /** The round-off level, relative to the norm of the solution. */
    private static final double ROUND_OFF = 1e-10;

    static Measure value(String name, double value) {
        return new Measure(name, value, false, 0);
    }

    static Measure error(String name, double error, double sizeOfSolution) {
        return new Measure(name, error, true, ROUND_OFF * sizeOfSolution);
    }

    boolean isRoundOff() {
        return value <= rounding;
    }
}
