package org.permea.fem.verify;

/**
 * One number of a solve, under its name in tables.
 *
 * @param isError whether it is an error, which has an order of convergence
 * @param rounding the size below which such an error may be that of the linear solve
 */
public record Measure(String name, double value, boolean isError, double rounding) {
    /** Errors below this share of the solution's size are those of the linear solve. */
    private static final double ROUNDING = 1e-10;

    static Measure value(String name, double value) {
        return new Measure(name, value, false, 0);
    }

    static Measure error(String name, double error, double sizeOfSolution) {
        return new Measure(name, error, true, ROUNDING * sizeOfSolution);
    }

    boolean isRounding() {
        return value <= rounding;
    }
}
