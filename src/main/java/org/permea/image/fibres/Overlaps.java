package org.permea.image.fibres;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** Finds ellipses that overlap. Their separation is the distance of their centres over that at which they touch. */
final class Overlaps {
    /** Two fibres cannot both be real below this separation. */
    private static final double DUPLICATE = 0.72;
    /** The error of a fit does not bring two fibres below this one. */
    private static final double DEEP = 0.9;

    private Overlaps() {}

    /** Non-maximum suppression: keeps each item that is clear of all that were kept before it. */
    static <T> List<T> suppress(List<T> bestFirst, Function<T, Ellipse> outline) {
        CellList<Ellipse> placed = cellsFor(bestFirst.stream().map(outline).toList());
        List<T> kept = new ArrayList<>();
        for (T item : bestFirst) {
            Ellipse own = outline.apply(item);
            if (!meets(own, placed, DUPLICATE)) {
                placed.add(own.x(), own.y(), own);
                kept.add(item);
            }
        }
        return kept;
    }

    /** The fraction that overlap another deeply. Fibres cannot, but ellipses that tile some other shape do. */
    static double deepShare(List<Ellipse> outlines) {
        CellList<Ellipse> all = cellsFor(outlines);
        outlines.forEach(own -> all.add(own.x(), own.y(), own));
        return (double) outlines.stream().filter(own -> meets(own, all, DEEP)).count() / outlines.size();
    }

    private static CellList<Ellipse> cellsFor(List<Ellipse> outlines) {
        return new CellList<>(
                2 * outlines.stream().mapToDouble(Ellipse::semiMajor).max().orElse(1));
    }

    private static boolean meets(Ellipse own, CellList<Ellipse> others, double separation) {
        for (Ellipse other : others.near(own.x(), own.y())) {
            double dx = other.x() - own.x();
            double dy = other.y() - own.y();
            // The support function is homogeneous, so both sides carry a factor of the distance.
            if (other != own && dx * dx + dy * dy <= separation * (own.support(dx, dy) + other.support(dx, dy))) {
                return true;
            }
        }
        return false;
    }
}
