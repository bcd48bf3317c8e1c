package org.permea.fem;

import java.util.function.IntToDoubleFunction;

/** The drag σ and the viscosity ν of each cell. */
public record Medium(IntToDoubleFunction sigma, IntToDoubleFunction nu) {
    public static Medium uniform(double sigma, double nu) {
        return new Medium(cell -> sigma, cell -> nu);
    }
}
