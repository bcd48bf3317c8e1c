package org.permea.image;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.permea.core.PermeabilityUnit;
import org.permea.core.Progress;
import org.permea.core.Warning;
import org.permea.core.WarningCode;
import org.permea.core.Warnings;

/**
 * Images whose values are permeabilities. Zero and NaN are impermeable.
 *
 * @param scans one for all directions, or one for each axis
 */
public record PermeabilityMap(List<Scan> scans, PermeabilityUnit unit) {
    /** A voxel that is impermeable along only some axes gets this fraction of its largest permeability along them. */
    private static final double IMPERMEABLE = 1e-9;

    /** The permeabilities within a box, and what the user should know of how they were read. */
    public record Read(Permeabilities permeabilities, Warnings codedWarnings) {
        /** With warnings that have no codes. */
        public Read(Permeabilities permeabilities, List<String> warnings) {
            this(permeabilities, Warnings.uncoded(warnings));
        }

        /** The messages of {@link #codedWarnings}. */
        public List<String> warnings() {
            return codedWarnings.messages();
        }
    }

    public Read read(Box box, Progress progress) {
        List<Pixels> pixels = scans.stream()
                .map(scan -> Pixels.beside(scans.get(0), scan, box))
                .toList();
        List<FloatList> values =
                Stream.generate(FloatList::new).limit(scans.size()).toList();
        double[] here = new double[scans.size()];
        List<Warning> warnings = new ArrayList<>();
        Mask permeable = Mask.of(
                box.shape(),
                (x, y, z) -> {
                    double largest = 0;
                    for (int a = 0; a < here.length; a++) {
                        here[a] = next(pixels.get(a), unit);
                        largest = Math.max(largest, here[a]);
                    }
                    for (int a = 0; a < here.length && largest > 0; a++) {
                        values.get(a).add(here[a] > 0 ? here[a] : IMPERMEABLE * largest);
                        if (here[a] == 0 && warnings.isEmpty()) {
                            warnings.add(WarningCode.IMPERMEABLE_DIRECTION.with(
                                    "Some voxels are impermeable along one axis and not along another. Along the first"
                                            + " they are given 1e-9 of their largest permeability."));
                        }
                    }
                    return largest > 0;
                },
                progress);
        return new Read(
                new Permeabilities(
                        permeable, values.stream().map(FloatList::toArray).toList()),
                new Warnings(warnings));
    }

    /** The next pixel in m², and 0 if it is impermeable. */
    static double next(Pixels pixels, PermeabilityUnit unit) {
        double value = pixels.next();
        if (value < 0 || Double.isInfinite(value)) {
            throw pixels.rejection("which is no permeability. Set such pixels to 0 if they are impermeable; if"
                    + " the image holds logarithms, turn them back first.");
        }
        double squareMetres = value > 0 ? unit.toSquareMetres(value) : 0;
        if (squareMetres > 0 && !PermeabilityUnit.isPlausible(squareMetres)) {
            throw pixels.rejection("which in " + unit + " is " + PermeabilityUnit.IMPLAUSIBLE
                    + ". Check the unit, and set" + " impermeable pixels to 0.");
        }
        return squareMetres;
    }
}
