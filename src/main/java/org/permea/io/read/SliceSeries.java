package org.permea.io.read;

import java.io.IOException;
import java.util.List;
import org.permea.io.IoFaults;

/** A stack that has a file for each slice. */
final class SliceSeries {
    /** Opens a file by its name. */
    interface Opener {
        Stored open(String name) throws IOException;
    }

    private SliceSeries() {}

    static Stored open(SliceNames names, Opener opener) throws IOException {
        List<String> slices = names.slices();
        Stored first = slice(slices.get(0), opener);
        Limits.shape(first.width(), first.height(), slices.size());
        boolean alike = true;
        for (String name : slices) {
            alike &= like(first, name, opener).look().equals(first.look());
        }
        // Each file may number its colours in its own way, and then only the colours can be compared.
        boolean byColour = !alike;
        Planes planes = (plane, fromRow, toRow, into) -> {
            Stored slice = like(first, slices.get(plane), opener);
            try {
                slice.planes().read(0, fromRow, toRow, into);
            } catch (IOException e) {
                throw inSlice(slices.get(plane), e);
            }
            for (int i = 0; byColour && i < (toRow - fromRow) * first.width(); i++) {
                into[i] = slice.look().colourOf(into[i]);
            }
        };
        return new Stored(
                first.width(),
                first.height(),
                Arrangement.of(slices.size()),
                planes,
                byColour ? Look.RGB : first.look(),
                first.spacing().inPlane(),
                names.warnings(),
                List.of(),
                first.metadata());
    }

    private static Stored like(Stored first, String name, Opener opener) throws IOException {
        Stored slice = slice(name, opener);
        if (slice.width() != first.width() || slice.height() != first.height()) {
            throw new IOException("the slice " + name + " has the size " + slice.width() + " x " + slice.height()
                    + ", and the first has " + first.width() + " x " + first.height());
        }
        return slice;
    }

    private static Stored slice(String name, Opener opener) throws IOException {
        try {
            Stored slice = opener.open(name);
            if (slice.arrangement().planes() > 1) {
                throw new IOException("it is a stack itself; for a folder of samples, use Batch Permeability");
            }
            return slice;
        } catch (IOException e) {
            throw inSlice(name, e);
        }
    }

    private static IOException inSlice(String name, IOException fault) {
        return new IOException("in the slice " + name + ", " + IoFaults.reason(fault), fault);
    }
}
