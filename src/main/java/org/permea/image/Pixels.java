package org.permea.image;

import net.imglib2.Cursor;
import net.imglib2.type.numeric.RealType;
import net.imglib2.view.Views;
import org.permea.core.InputException;

/** Reads the pixels of a box in scan order, and knows where it is, for a message about one of them. */
final class Pixels {
    private final Scan scan;
    private final Cursor<? extends RealType<?>> cursor;

    Pixels(Scan scan, Box box) {
        this.scan = scan;
        cursor = Views.flatIterable(scan.within(box)).cursor();
    }

    /** Those of an image that goes with another, and so must be of its size. */
    static Pixels beside(Scan first, Scan scan, Box box) {
        if (!scan.shape().equals(first.shape())) {
            throw new InputException(scan.name() + " has " + scan.shape() + " voxels, and " + first.name() + " has "
                    + first.shape() + ". They must be of one size.");
        }
        return new Pixels(scan, box);
    }

    double next() {
        return cursor.next().getRealDouble();
    }

    /** Refuses the pixel that was read last. */
    InputException refusal(String fault) {
        return new InputException("The pixel at x=" + cursor.getIntPosition(0) + ", y=" + cursor.getIntPosition(1)
                + ", z=" + cursor.getIntPosition(2) + " of " + scan.name() + " is "
                + Levels.text(cursor.get().getRealDouble()) + ", " + fault);
    }
}
