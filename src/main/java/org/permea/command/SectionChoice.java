package org.permea.command;

import java.util.List;
import java.util.function.DoublePredicate;
import org.permea.core.InputException;
import org.permea.core.Numbers;
import org.permea.core.Progress;
import org.permea.image.Levels;
import org.permea.image.Micrograph;
import org.permea.image.PoreGrid;
import org.permea.image.Scan;
import org.permea.image.Segmentation;

/**
 * The options that turn micrographs into sections of pore and solid.
 *
 * @param denoise the blur's standard deviation in pixels, or null to choose it by the noise
 */
record SectionChoice(SampleChoice values, boolean flatten, Double denoise) {
    /** The blur is raised in steps of a pixel, up to this. */
    private static final int MOST_BLUR = 3;
    /** On the scale of {@link Micrograph}, how much bluer than the grains the epoxy must be. */
    private static final double LEAST_BLUENESS = 12;

    /**
     * The sections in one image.
     *
     * @param pore what was taken as pore, for the user to read
     */
    record Sections(List<PoreGrid> grids, String pore) {}

    /** Those in the part of the image that is selected. */
    Sections from(Scan scan, Progress progress) {
        progress.report("segmenting " + scan.name(), 0);
        SampleChoice choice = scan.coloured() ? byBlue() : values;
        boolean thresholded = PermeaCommand.given(choice.threshold());
        double blur = denoise == null ? 0 : denoise;
        if (!thresholded && (flatten || blur > 0)) {
            throw new InputException("The options flatten and denoise are for a grey or a colour micrograph. Give a"
                    + " threshold, such as otsu, or leave them out.");
        }
        Micrograph image = Micrograph.of(scan, scan.selection(), progress);
        if (flatten) {
            image.flatten(progress);
        }
        if (blur > 0) {
            image.blur(blur, progress);
        }
        Sections sections = segment(scan, image, choice, blur, progress);
        while (thresholded && denoise == null && blur < MOST_BLUR && PoreGrid.areSpeckled(sections.grids)) {
            // The variances of two blurs add up.
            image.blur(Math.sqrt(2 * blur + 1), progress);
            sections = segment(scan, image, choice, ++blur, progress);
        }
        return sections;
    }

    private Sections segment(Scan scan, Micrograph image, SampleChoice choice, double blur, Progress progress) {
        Levels levels = image.levels(progress);
        Segmentation chosen =
                scan.coloured() && levels.count() == 1 ? Segmentation.NONE : choice.segmentation(levels, progress);
        DoublePredicate isPore = chosen.isPore();
        if (scan.coloured() && !(image.mean(isPore) - image.mean(isPore.negate()) >= LEAST_BLUENESS)) {
            throw new InputException(scan.name() + " is in colour, but no part of it is plainly bluer than the rest."
                    + " Segment it with Image > Adjust > Color Threshold, or convert it to 8-bit and give a"
                    + " threshold.");
        }
        return new Sections(
                image.segment(chosen),
                (scan.coloured() ? "a blueness " : "")
                        + chosen.description()
                        + (flatten ? ", with the lighting evened" : "")
                        + (blur > 0 ? ", after a blur of " + Numbers.format(blur) + " px" : ""));
    }

    private SampleChoice byBlue() {
        if (PermeaCommand.given(values.pore()) || values.brightPores()) {
            throw new InputException("In a colour image, pore is what is blue. Leave out pore and bright_pores.");
        }
        String threshold = PermeaCommand.given(values.threshold()) ? values.threshold() : "otsu";
        return new SampleChoice(null, threshold, true, values.microporosity());
    }
}
