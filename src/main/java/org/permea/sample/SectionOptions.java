package org.permea.sample;

import java.util.List;
import java.util.function.DoublePredicate;
import org.permea.core.Axis;
import org.permea.core.InputException;
import org.permea.core.Internal;
import org.permea.core.Numbers;
import org.permea.core.Progress;
import org.permea.core.VoxelSize;
import org.permea.core.Warnings;
import org.permea.image.Box;
import org.permea.image.Levels;
import org.permea.image.Mask;
import org.permea.image.Micrograph;
import org.permea.image.Picture;
import org.permea.image.PoreGrid;
import org.permea.image.ResultMark;
import org.permea.image.Scan;
import org.permea.image.Segmentation;
import org.permea.image.specimen.CoreFit;
import org.permea.image.specimen.PoreSource;
import org.permea.image.specimen.Survey;

/**
 * The options that turn micrographs into sections of pore and solid.
 *
 * @param denoise the blur's standard deviation in pixels, or null to choose it by the noise
 */
@Internal
public record SectionOptions(RegionOptions where, SegmentationOptions pores, boolean flatten, Double denoise) {
    /** The blur is raised in steps of a pixel, up to this. */
    private static final int LARGEST_BLUR = 3;

    /** On the scale of {@link Micrograph}, how much bluer than the grains the epoxy must be. */
    private static final double MIN_BLUENESS = 12;

    /**
     * The sections in one image.
     *
     * @param pore what was taken as pore, for the user to read
     * @param decided options that say outright what the defaults decided
     */
    @Internal
    public record Sections(SampleRegion region, List<PoreGrid> grids, String pore, SegmentationOptions decided) {
        /** Pore is 0, solid 255 and what is left out 128. */
        public Picture picture() {
            return new Picture(
                            region.scan().baseName() + "-pores",
                            PoreGrid.toImage(grids),
                            region.voxelSize(),
                            region.box())
                    .marked(ResultMark.Kind.PORES, region.scan().name());
        }

        /** The pores in a box of the image. */
        private Mask pores(Box box) {
            Box own = box.relativeTo(region.box());
            return Mask.of(
                    box.shape(),
                    (x, y, z) -> grids.get(own.z() + z).at(own.x() + x, own.y() + y, 0) == PoreGrid.PORE,
                    Progress.NONE);
        }

        /** Those of the region, and of any frame or mantle in the first section. */
        public Warnings warnings() {
            Box first = region.box().trimmed(Axis.Z, 0, grids.size() - 1);
            Survey survey = new Survey(PoreSource.of(first, region.outline(), pores(first)), VoxelSize.UNIT);
            SurroundWarnings wording = new SurroundWarnings(region.scan());
            return region.warnings()
                    .and(survey.findings().stream()
                            .map(found -> wording.of(found))
                            .toList());
        }
    }

    /** Those in the specimen's part of an image. */
    public Sections read(Scan scan, Progress progress) {
        progress.report("segmenting " + scan.name(), 0);
        Sections sections = read(SampleRegion.of(scan, where, progress).trimmed(), progress);
        if (!where.core()) {
            return sections;
        }
        CoreFit core = sections.region.fitCore(sections::pores, List.of(Axis.Z), progress);
        return read(sections.region.within(core, progress).trimmed(), progress);
    }

    private Sections read(SampleRegion region, Progress progress) {
        Scan scan = region.scan();
        Micrograph image = Micrograph.of(scan, region.box(), progress);
        SegmentationOptions options = scan.coloured() ? byBlue() : pores;
        options.check();
        if (scan.metadata().result().isPresent() || scan.metadata().threshold().isPresent()) {
            Levels stored = image.levels(progress);
            OwnResults.rejectAsPores(scan, pores, stored);
            options = options.orImageJThreshold(scan, stored);
        }
        boolean thresholded = Options.given(options.threshold());
        double blur = denoise == null ? 0 : denoise;
        if (!thresholded && (flatten || blur > 0)) {
            throw new InputException("The options flatten and denoise are for a grey or a colour micrograph. Give a"
                    + " threshold, such as otsu, or leave them out.");
        }
        if (flatten) {
            image.flatten(progress);
        }
        if (blur > 0) {
            image.blur(blur, progress);
        }
        SampleRegion noted = pores.number()
                .flatMap(value -> value.ambiguity(scan.metadata().intensity()))
                .map(region::and)
                .orElse(region);
        Sections sections = segment(noted, image, options, blur, progress);
        while (thresholded && denoise == null && blur < LARGEST_BLUR && PoreGrid.areSpeckled(sections.grids)) {
            // The variances of two blurs add up.
            image.blur(Math.sqrt(2 * blur + 1), progress);
            sections = segment(noted, image, options, ++blur, progress);
        }
        return sections;
    }

    private Sections segment(
            SampleRegion region, Micrograph image, SegmentationOptions options, double blur, Progress progress) {
        Scan scan = region.scan();
        Levels levels = image.levels(progress);
        Segmentation chosen = scan.coloured() && levels.count() == 1
                ? Segmentation.NONE
                : options.segmentation(scan, () -> levels, progress);
        DoublePredicate isPore = chosen.isPore();
        if (scan.coloured() && !(image.mean(isPore) - image.mean(isPore.negate()) >= MIN_BLUENESS)) {
            throw new InputException(scan.name() + " is in colour, but no part of it is plainly bluer than the rest."
                    + " Segment it with Image > Adjust > Color Threshold, or convert it to 8-bit and give a"
                    + " threshold.");
        }
        return new Sections(
                region,
                image.segment(chosen),
                (scan.coloured() ? "a blueness " : "")
                        + chosen.description()
                        + (flatten ? ", with the lighting evened" : "")
                        + (blur > 0 ? ", after a blur of " + Numbers.format(blur) + " px" : ""),
                pores.isDefault() && !scan.coloured() ? options.fixedTo(chosen) : pores);
    }

    private SegmentationOptions byBlue() {
        if (Options.given(pores.pore()) || pores.brightPores()) {
            throw new InputException("In a colour image, pore is what is blue. Leave out pore and bright_pores.");
        }
        String threshold = Options.given(pores.threshold()) ? pores.threshold() : "otsu";
        return new SegmentationOptions(null, threshold, true, pores.microporosity());
    }
}
