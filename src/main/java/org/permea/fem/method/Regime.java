package org.permea.fem.method;

import org.permea.fem.Problem;

/** The flow regimes, by which of σ and ν is 0. */
public enum Regime {
    STOKES("Stokes flow (sigma = 0)"),
    BRINKMAN("Brinkman flow (sigma and viscosity above 0)"),
    DARCY("Darcy flow (viscosity 0)");

    private final String description;

    Regime(String description) {
        this.description = description;
    }

    public static Regime of(double sigma, double nu) {
        return sigma == 0 ? STOKES : nu == 0 ? DARCY : BRINKMAN;
    }

    /** A medium that is of one kind in some cells and of another in others counts as Brinkman flow. */
    static Regime of(Problem problem) {
        return problem.cells()
                .mapToObj(cell -> of(problem.sigma(cell), problem.nu(cell)))
                .reduce((a, b) -> a == b ? a : BRINKMAN)
                .orElseThrow();
    }

    String description() {
        return description;
    }
}
