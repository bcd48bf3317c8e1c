package org.permea.sample;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoublePredicate;
import org.permea.core.Axis;
import org.permea.core.InputException;
import org.permea.core.Internal;
import org.permea.core.Numbers;
import org.permea.core.Progress;
import org.permea.core.Warning;
import org.permea.core.WarningCode;
import org.permea.core.Warnings;
import org.permea.image.Box;
import org.permea.image.Levels;
import org.permea.image.Mask;
import org.permea.image.Micrograph;
import org.permea.image.Scan;
import org.permea.image.Segmentation;
import org.permea.image.Shape;
import org.permea.image.fibres.FibreFinder;
import org.permea.image.fibres.Fibres;
import org.permea.image.fibres.GreyImage;
import org.permea.image.segment.Annotations;
import org.permea.image.segment.NearlyGrey;

/**
 * The fibres in the specimen's part of an image.
 *
 * @param resin the values that were taken as resin, if the user segmented the image
 */
@Internal
public record FibreSection(SampleRegion region, Fibres fibres, Optional<String> resin) {
    /** How far the two sides of a pixel may differ. */
    private static final double SQUARE = 0.01;
    /** Below this fraction of the edges explained, the user should look at the outlines. */
    private static final double DOUBTFUL = 0.65;

    private static final double MAX_UNFITTED = 0.01;
    /** The side of the window that is searched for a hint. */
    private static final int WINDOW = 512;

    /** @throws InputException if the image shows no fibres */
    public static FibreSection read(
            Scan scan, RegionOptions where, SegmentationOptions pores, FibreFinder finder, Progress progress) {
        pores.check();
        SampleRegion region = SampleRegion.of(scan, where, progress).trimmed();
        requireOneSection(region);
        if (Micrograph.of(brightness(region.scan()), region.box(), progress)
                        .levels(progress)
                        .count()
                > 2) {
            region = region.without(Annotations.of(region.scan(), progress)).trimmed();
        }
        FibreSection section = read(region, pores, finder, progress);
        if (!where.core()) {
            return section;
        }
        float[] coverage = section.fibres.coverage();
        Box whole = section.region.box();
        SampleRegion core = section.region.within(
                section.region.fitCore(box -> resin(coverage, whole, box), List.of(Axis.Z), progress), progress);
        return read(core.trimmed(), pores, finder, progress);
    }

    private static Mask resin(float[] coverage, Box whole, Box part) {
        Box own = part.relativeTo(whole);
        return Mask.of(
                part.shape(),
                (x, y, z) -> coverage[own.x() + x + whole.shape().nx() * (own.y() + y)] < 0.5,
                Progress.NONE);
    }

    private static void requireOneSection(SampleRegion region) {
        Shape shape = region.box().shape();
        if (shape.nz() > 1) {
            throw new InputException(region.scan().name() + " has " + shape.nz() + " slices, and a fibre cross-section"
                    + " is one. Choose a slice with a crop, such as 0,0,0," + shape.nx() + "," + shape.ny()
                    + ",1, or solve the volume with Compute Permeability.");
        }
        region.voxelSize()
                .filter(size -> Math.abs(size.dx() / size.dy() - 1) > SQUARE)
                .ifPresent(size -> {
                    throw new InputException("The pixels of " + region.scan().name() + " are " + size.describe(2)
                            + ", and a fibre cross-section needs square ones. Resample it with Image > Scale.");
                });
    }

    private static FibreSection read(
            SampleRegion region, SegmentationOptions pores, FibreFinder finder, Progress progress) {
        Scan scan = brightness(region.scan());
        Micrograph image = Micrograph.of(scan, region.box(), progress);
        Levels levels = image.levels(progress);
        OwnResults.rejectAsPores(scan, pores, levels);
        SegmentationOptions options = pores.orImageJThreshold(scan, levels);
        GreyImage grey = plane(image);
        if (options.isDefault()) {
            return new FibreSection(region, find(finder, grey, scan, "", progress), Optional.empty());
        }
        Segmentation chosen = options.segmentation(scan, () -> levels, progress);
        DoublePredicate isResin = chosen.isPore();
        float[] solid = new float[grey.values().length];
        for (int at = 0; at < solid.length; at++) {
            solid[at] = Float.isNaN(grey.values()[at]) ? Float.NaN : isResin.test(grey.values()[at]) ? 0 : 1;
        }
        Fibres found = find(
                new FibreFinder(Optional.of(true), finder.diameter(), finder.threads()),
                new GreyImage(grey.nx(), grey.ny(), solid),
                scan,
                " with the resin taken as " + chosen.description() + ". Leave out pore and threshold, or check them",
                progress);
        SampleRegion noted = pores.number()
                .flatMap(value -> value.ambiguity(scan.metadata().intensity()))
                .map(region::and)
                .orElse(region);
        return new FibreSection(noted, found.on(grey), Optional.of(chosen.description()));
    }

    private static Fibres find(FibreFinder finder, GreyImage image, Scan scan, String condition, Progress progress) {
        return finder.find(image, progress)
                .orElseThrow(() -> new InputException("No fibres were found in " + scan.name() + condition
                        + ". It must show parallel fibres cut across, as circles or ellipses that are at least 6"
                        + " pixels wide and do not overlap."
                        + " If it does, crop it to them, or give their polarity and diameter. For a rock, use Estimate"
                        + " From Section (permea section)."));
    }

    private static GreyImage plane(Micrograph image) {
        return new GreyImage(
                image.shape().nx(), image.shape().ny(), image.slices().get(0));
    }

    /** A colour becomes the mean of its channels, as in ImageJ's conversion to 8 bits. */
    private static Scan brightness(Scan scan) {
        return scan.coloured() ? NearlyGrey.asGrey(scan) : scan;
    }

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
                        plane(Micrograph.of(brightness(region.scan()), middle, progress)), progress)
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
