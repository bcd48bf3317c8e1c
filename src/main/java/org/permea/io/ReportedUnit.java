package org.permea.io;

import java.util.Optional;
import java.util.function.BiFunction;
import org.permea.study.Units;

/** The three units in which every permeability is reported. Each is the suffix of a key, as in k_md. */
enum ReportedUnit {
    VOXEL2("voxel2", "voxel^2", Units::voxel2),
    M2("m2", "m^2", Units::squareMetres),
    MD("md", "mD", Units::millidarcy);

    private final String suffix;
    private final String symbol;
    private final BiFunction<Units, Double, Optional<Double>> conversion;

    ReportedUnit(String suffix, String symbol, BiFunction<Units, Double, Optional<Double>> conversion) {
        this.suffix = suffix;
        this.symbol = symbol;
        this.conversion = conversion;
    }

    /** The unit for summaries and plots: mD if it is known, and otherwise voxel². */
    static ReportedUnit preferred(Units units) {
        return MD.isKnown(units) ? MD : VOXEL2;
    }

    String symbol() {
        return symbol;
    }

    String key(String name) {
        return name + "_" + suffix;
    }

    Column column(String name, String label) {
        return Column.scientific(key(name), symbol, label);
    }

    boolean isKnown(Units units) {
        return conversion.apply(units, 1.0).isPresent();
    }

    /** Converts the solver's k. It is NaN if the sample does not determine this unit. */
    double convert(Units units, double k) {
        return conversion.apply(units, k).orElse(Double.NaN);
    }
}
