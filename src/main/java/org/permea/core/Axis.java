package org.permea.core;

import java.util.List;
import java.util.Locale;

/** A coordinate axis of the image: x is columns, y is rows, z is slices. */
public enum Axis {
    X,
    Y,
    Z;

    /** The axes of an image of two or three dimensions. */
    public static List<Axis> first(int dimensions) {
        return List.of(values()).subList(0, dimensions);
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
