package org.permea.sample;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.permea.core.Internal;
import org.permea.core.Numbers;
import org.permea.core.Progress;
import org.permea.core.Warning;
import org.permea.core.WarningCode;
import org.permea.core.Warnings;
import org.permea.image.Box;
import org.permea.image.Micrograph;
import org.permea.image.Shape;
import org.permea.image.fibres.FibreFinder;
import org.permea.image.fibres.Fibres;
import org.permea.image.fibres.GreyImage;
import org.permea.image.segment.NearlyGrey;

/**
 * The fibres in the specimen's part of an image.
 *
 * @param resin the values that were taken as resin, if the user segmented the image
 */
@Internal
public record FibreSection(SampleRegion region, Fibres fibres, Optional<String> resin) {
    /** Below this fraction of the edges explained, the user should look at the outlines. */
    private static final double DOUBTFUL = 0.65;

    private static final double MAX_UNFITTED = 0.01;
    /** The side of the window that is searched for a hint. */
    private static final int WINDOW = 512;

    /** A warning that points to the command for fibres, if the middle of a region's first slice plainly shows them. */
    public static List<Warning> hint(SampleRegion region, Progress progress) {
        Box box = region.box();
        Shape shape = new Shape(
                Math.min(WINDOW, box.shape().nx()), Math.min(WINDOW, box.shape().ny()), 1);
        Box middle = new Box(
                box.x() + (box.shape().nx() - shape.nx()) / 2,
                box.y() + (box.shape().ny() - shape.ny()) / 2,
                box.z(),
                shape);
        return FibreFinder.plainlyShowsFibres(
                        GreyImage.of(Micrograph.of(NearlyGrey.asGrey(region.scan()), middle, progress)), progress)
                ? List.of(WarningCode.PARALLEL_FIBRES.with(region.scan().name() + " looks like a cross-section of"
                        + " parallel fibres. This estimate is for isotropic media, and is far from their permeability."
                        + " Use Fibre Cross-Section (permea fibres), which solves along and across them."))
                : List.of();
    }

    public Warnings warnings() {
        List<Warning> doubts = new ArrayList<>();
        if (fibres.explained() < DOUBTFUL) {
            doubts.add(WarningCode.POOR_FIBRE_FIT.with("The fitted fibres account for only "
                    + Numbers.format(100 * fibres.explained(), 2) + " % of the edges in the image, so some may be"
                    + " missed or false. Look at the outlines, and leave out voids, labels and fibres that lie in the"
                    + " plane."));
        }
        if (fibres.unfitted() > MAX_UNFITTED) {
            doubts.add(WarningCode.UNFITTED_SOLID.with(Numbers.format(100 * fibres.unfitted(), 2) + " % of the area"
                    + " between the fibres has their grey value but not their shape, and is solved as open. If it is"
                    + " solid, as fibres that lie in the plane are, k is too high. Look at the outlines, and crop or"
                    + " mask it."));
        }
        return region.warnings().and(doubts);
    }

    /** What was read, and what was decided. */
    public List<String> summary() {
        return List.of(
                region.summary() + resin.map(values -> "; resin is " + values).orElse(""),
                "Found " + fibres.counted().size() + (fibres.bright() ? " bright" : " dark") + " fibres of diameter "
                        + Numbers.format(fibres.meanDiameter(), 3) + " px (standard deviation "
                        + Numbers.format(fibres.diameterDeviation(), 2) + ") and aspect ratio "
                        + Numbers.format(fibres.meanAspect(), 3) + ", at a fibre fraction of "
                        + Numbers.format(fibres.fraction(), 3));
    }
}
