package org.permea.image.specimen;

import java.util.Comparator;
import java.util.Optional;
import java.util.stream.Stream;
import org.permea.core.Progress;
import org.permea.image.Mask;
import org.permea.image.Opening;
import org.permea.image.Shape;

/**
 * Columns of one phase, pore or solid, that lie around a convex body in a projection: the air around a core, or its
 * sleeve.
 *
 * @param body the convex hull of the columns that have the other phase in them
 * @param fraction of the voxels that were searched, those outside the body
 * @param filling the fraction of the body that is of the other phase
 * @param cutsCorners whether it is more than a rectangular margin
 */
record Surround(boolean pore, ConvexRegion body, double fraction, double filling, boolean cutsCorners) {
    /** A column belongs to the body if it has this part of the mean fraction of the other phase. Noise has less. */
    private static final double BODY_LEVEL = 0.25;

    /** The other phase's fraction in the surround, over that in the body, may be this large. */
    private static final double IMPURITY = 0.1;

    /** Less than this fraction is the rounding of the hull to pixels, or changes no result. */
    private static final double SMALLEST = 0.005;

    /** The convex hull of n random points in a disc leaves out the area of about 3.4 n^(1/3) of them. */
    private static final double BY_CHANCE = 3.4;

    /** In pixels. */
    private static final int RIM = 2;

    /** The roundness of an ellipse drawn in pixels, once it is scaled to a circle. */
    private static final double ELLIPSE = 0.92;

    /** The wider of the two phases' surrounds within a region, if there is one that chance does not explain. */
    static Optional<Surround> in(Projection projection, ConvexRegion region) {
        boolean hasRim = projection.isOutlined() || region.area() < (long) projection.width * projection.height;
        // The rim of a holder is blurred or leans, so that its columns have both phases, and hide the wall behind them.
        return widest(projection, region)
                .or(() ->
                        hasRim ? widest(projection, projection.inOutline(region).inset(RIM)) : Optional.empty());
    }

    private static Optional<Surround> widest(Projection projection, ConvexRegion region) {
        return Stream.of(true, false)
                .flatMap(pore -> in(projection, region, pore, 1).stream())
                .max(Comparator.comparingDouble(Surround::fraction));
    }

    /**
     * More of it in one slab. A body that is mostly of the other phase shows its edge in any slab, and needs no test.
     */
    Optional<Surround> continuedIn(Projection slab) {
        return in(slab, body, pore, filling > 0.5 ? 0 : 1);
    }

    /** @param evidence how many times the area that chance leaves it must take */
    private static Optional<Surround> in(Projection projection, ConvexRegion region, boolean pore, double evidence) {
        Tally all = Tally.of(projection, region, pore);
        double level = BODY_LEVEL * all.other / all.voxels;
        Mask columns = Mask.of(
                new Shape(projection.width, projection.height, 1),
                (u, v, z) -> region.contains(u, v) && projection.other(pore, u, v) > level * projection.voxels(u, v),
                Progress.NONE);
        // The opening removes specks, and the thin rings that the faces of a sleeve leave.
        Mask opened = Opening.of(columns);
        if (opened.count() == 0) {
            return Optional.empty();
        }
        ConvexRegion body = ConvexRegion.hull(opened).and(region);
        Tally inner = Tally.of(projection, body, pore);
        double outer = all.voxels - inner.voxels;
        boolean pure = all.other - inner.other <= IMPURITY * outer * inner.other / inner.voxels;
        double chance = evidence * byChance(opened, body);
        // In a rectangle, a hull that is left by chance is seldom an ellipse as well.
        boolean rectangle = all.columns == (double) projection.width * projection.height;
        boolean ellipse = isEllipse(body);
        chance /= rectangle && ellipse ? 2 : 1;
        if (!pure || outer < SMALLEST * all.voxels || all.columns - inner.columns < chance) {
            return Optional.empty();
        }
        double corners = body.bounds().shape().voxels() - body.area();
        return Optional.of(new Surround(
                pore,
                body,
                outer / all.voxels,
                inner.other / inner.voxels,
                ellipse || corners >= Math.max(chance, SMALLEST * body.area())));
    }

    private static boolean isEllipse(ConvexRegion body) {
        Shape bounds = body.bounds().shape();
        return body.roundness(1, (double) bounds.nx() / bounds.ny()) >= ELLIPSE;
    }

    /**
     * The area that the hull of some columns could leave outside by chance. They are taken as a Boolean model of λ
     * discs per pixel, whose gaps take the fraction q = exp(−λπr²) in chords of mean length g = 1/(2λr), so λ = π/(4g²
     * ln(1/q)). Where gaps are rare, that estimate is poor, but then chance leaves little more outside than they take
     * inside.
     */
    private static double byChance(Mask columns, ConvexRegion body) {
        double area = body.area();
        double gaps = Math.max(0, area - columns.count());
        double bound = 2 * gaps + Math.sqrt(area);
        int chords = columns.runs() - body.bounds().shape().ny();
        if (gaps == 0 || chords <= 0) {
            return bound;
        }
        double density = Math.PI / (4 * Math.pow(gaps / chords, 2) * Math.log(area / gaps));
        return Math.min(bound, BY_CHANCE * Math.cbrt(density * area) / density);
    }

    /** The specimen's columns and voxels in a region, and those voxels that are not of the surround's phase. */
    private record Tally(double columns, double voxels, double other) {
        static Tally of(Projection projection, ConvexRegion region, boolean pore) {
            long columns = 0;
            long voxels = 0;
            long pores = 0;
            for (int v = 0; v < projection.height; v++) {
                int first = projection.width * v + region.start()[v];
                int end = projection.width * v + region.end()[v];
                if (first < end) {
                    columns += projection.columnsIn(first, end);
                    voxels += projection.voxelsIn(first, end);
                    pores += projection.pores(first, end);
                }
            }
            return new Tally(columns, voxels, pore ? voxels - pores : pores);
        }
    }
}
