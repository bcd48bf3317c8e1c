package org.permea.core;

import java.util.Arrays;

/** The units in which permeabilities are given. */
public enum PermeabilityUnit {
    MILLIDARCY("mD", 9.869233e-16),
    DARCY("D", 9.869233e-13),
    SQUARE_METRE("m2", 1);

    /** What is wrong with a value that fails {@link #isPlausible}. */
    public static final String IMPLAUSIBLE = "not between 1e-36 and 1e12 m2";

    private final String symbol;
    private final double squareMetres;

    PermeabilityUnit(String symbol, double squareMetres) {
        this.symbol = symbol;
        this.squareMetres = squareMetres;
    }

    /** Rejects a missing name too, since a unit is never guessed. */
    public static PermeabilityUnit named(String name) {
        String plain = name == null ? "" : name.strip().replace("\u00b2", "2").replace("^", "");
        return Arrays.stream(values())
                .filter(unit -> unit.symbol.equalsIgnoreCase(plain))
                .findFirst()
                .orElseThrow(() -> new InputException(
                        (plain.isEmpty() ? "The map's unit is not given" : "The unit '" + name + "' is unknown")
                                + ". Say what its values are in:"
                                + " unit=mD in a macro, --unit mD in a shell, or D or m2."));
    }

    /** Whether a permeability in m² keeps its digits in 32 bits, with room to spare. */
    public static boolean isPlausible(double permeability) {
        return permeability >= 1e-36 && permeability <= 1e12;
    }

    public double toSquareMetres(double value) {
        return value * squareMetres;
    }

    public double fromSquareMetres(double permeability) {
        return permeability / squareMetres;
    }

    @Override
    public String toString() {
        return symbol;
    }
}
