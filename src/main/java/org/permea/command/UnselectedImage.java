package org.permea.command;

import org.permea.core.InputException;
import org.permea.image.Raster;
import org.permea.image.Reading;
import org.permea.image.Scan;
import org.permea.image.ScanSource;

/**
 * A hyperstack that SciJava has converted before it knows the options {@code channel} and {@code frame}. It stands in
 * for the pixels of a scan until a command selects from it.
 *
 * @param ambiguity why it cannot be read as it is
 */
record UnselectedImage(ScanSource source, InputException ambiguity) implements Raster.Rows {
    /** The one scan of a source, or a stand-in if it has several channels or time points. */
    static Scan scanOf(ScanSource source) {
        try {
            return source.only();
        } catch (InputException e) {
            Scan first = source.only(Reading.PLAIN.of(1, 1));
            return Scan.of(first.name(), new Raster(first.shape(), new UnselectedImage(source, e)));
        }
    }

    /** The scan itself, unless it is a stand-in. */
    static Scan select(Scan scan, Reading reading) {
        return scan.raster().rows() instanceof UnselectedImage hyperstack ? hyperstack.source.only(reading) : scan;
    }

    @Override
    public void read(int z, int fromRow, int toRow, double[] into) {
        throw ambiguity;
    }
}
