package org.permea.fem;

import java.util.function.IntToDoubleFunction;

/** The coefficients of each cell: the drag σ (viscosity over permeability) and the effective viscosity ν. */
public record Medium(IntToDoubleFunction sigma, IntToDoubleFunction nu) {
    public static Medium uniform(double sigma, double nu) {
        return new Medium(cell -> sigma, cell -> nu);
    }
}
