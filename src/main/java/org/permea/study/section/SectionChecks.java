package org.permea.study.section;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import org.permea.core.Numbers;
import org.permea.core.Warning;
import org.permea.core.WarningCode;
import org.permea.core.Warnings;
import org.permea.image.Morphology;
import org.permea.image.PoreGrid;

/** Warns of sections that break an assumption of the estimate. */
final class SectionChecks {
    /**
     * The smallest half length of the two-point correlation that is resolved, in pixels. A pore is about twice as wide.
     */
    private static final double MIN_HALF_LENGTH = 2;
    /** The smallest field of view, in half lengths, whose sampling error can be estimated. */
    private static final double MIN_FIELD_OF_VIEW = 25;
    /**
     * The largest ratio of the half lengths by direction that is isotropic. Sampling adds the next over the field of
     * view.
     */
    private static final double MAX_ANISOTROPY = 1.2;

    private static final double SAMPLING_ANISOTROPY = 7;
    /** A field of a medium in the fitted range may be this far outside it. */
    private static final double POROSITY_SLACK = 0.02;

    /** The share of the flow that one pore may carry. */
    private static final double MAX_FLOW_SHARE = 0.5;
    /** From here on the pores of a uniform medium may join into one within the plane. */
    private static final double POROSITY_OF_JOINED_PORES = 0.3;
    /** The standard error of ln φ that matters, since k goes with about φ⁴. */
    private static final double MAX_POROSITY_ERROR = 0.15;
    /**
     * The standard error of ln φ that is not chance, in units of {@link TileStatistics#chance}. A uniform medium
     * with an exponential correlation has √(2π)/ln 2, or 3.6, and grain packs have less.
     */
    private static final double UNEVEN_POROSITY = 4.5;
    /** Below this, pores are bubbles or moulds and not the gaps between grains, which have about 0.3 or more. */
    private static final double MIN_GRAIN_CONVEXITY = 0.2;

    private static final double MAX_ESTIMATOR_RATIO = 4;

    private SectionChecks() {}

    static Warnings of(List<PoreGrid> sections, Morphology morphology, TileStatistics tiles, Estimate estimate) {
        List<Warning> warnings = new ArrayList<>();
        checkField(morphology, tiles, warnings);
        checkImage(morphology, warnings);
        if (PoreGrid.areSpeckled(sections)) {
            warnings.add(WarningCode.SPECKLED_PORES.with(
                    "The pores are speckled with single pixels, which add walls and make k too low. Give the grey"
                            + " image with a threshold and denoise, or use Process > Noise > Despeckle on the mask."));
        }
        checkMedium(morphology.porosity(), estimate, warnings);
        return new Warnings(warnings);
    }

    /** Ordinary sampling error is in the interval, and needs no warning however large it is. */
    private static void checkField(Morphology section, TileStatistics tiles, List<Warning> warnings) {
        double field = TileStatistics.fieldOfView(section);
        double flowShare = tiles.largestFlow() / tiles.whole().flow();
        double porosityError = tiles.error(part -> Math.log(part.porosity()));
        double chance = UNEVEN_POROSITY * TileStatistics.chance(section);
        if (field < MIN_FIELD_OF_VIEW) {
            warnings.add(WarningCode.SMALL_FIELD_OF_VIEW.with("The field of view is too small: it is only about "
                    + Numbers.format(field / 2, 2) + " pores wide, too few to tell how much another one would differ."
                    + " Give more images, or a wider one."));
        } else if (flowShare > MAX_FLOW_SHARE && section.porosity() < POROSITY_OF_JOINED_PORES) {
            warnings.add(WarningCode.DOMINANT_PORE.with("One pore carries " + Math.round(100 * flowShare)
                    + " % of the flow through the section, so the estimate rests on it. If it is a crack, a vug or a"
                    + " plucked grain, leave it out of the selection; otherwise give more images."));
        } else if (porosityError > Math.max(MAX_POROSITY_ERROR, chance)) {
            warnings.add(WarningCode.UNEVEN_POROSITY.with("The porosity differs from place to place by more than the"
                    + " size of the pores explains, so its mean is uncertain by " + Math.round(100 * porosityError)
                    + " % of itself. Check that the pores are segmented everywhere. If the rock is layered or"
                    + " cemented in patches, estimate each part by itself."));
        }
    }

    private static void checkImage(Morphology section, List<Warning> warnings) {
        if (section.halfLength() < MIN_HALF_LENGTH) {
            warnings.add(WarningCode.UNDER_RESOLVED_PORES.with(
                    "The pores are under-resolved: they are only about " + Numbers.format(2 * section.halfLength(), 2)
                            + " pixels wide, and their throats less. Use a higher magnification, for at least 4."));
        }
        if (section.anisotropy() > MAX_ANISOTROPY + SAMPLING_ANISOTROPY / TileStatistics.fieldOfView(section)) {
            warnings.add(WarningCode.ANISOTROPIC_SECTION.with("The section is anisotropic: its pores are "
                    + (Double.isFinite(section.anisotropy())
                            ? Numbers.format(section.anisotropy(), 2) + " times"
                            : "far")
                    + " longer one way than another. The estimate and its interval assume an isotropic medium, and k"
                    + " along and across the fabric may lie outside them."));
        }
    }

    private static void checkMedium(double porosity, Estimate estimate, List<Warning> warnings) {
        if (porosity < SectionRegression.MIN_FITTED_POROSITY - POROSITY_SLACK
                || porosity > SectionRegression.MAX_FITTED_POROSITY + POROSITY_SLACK) {
            warnings.add(WarningCode.POROSITY_OUT_OF_RANGE.with(
                    "The porosity is " + Numbers.format(porosity, 2) + ", outside the 0.09 to 0.48 that the estimate"
                            + " was calibrated on, so its interval may be too narrow."
                            + (porosity > 0.5 ? " Check that pore and solid are not swapped." : "")));
        }
        if (estimate.shape().grainConvexity() < MIN_GRAIN_CONVEXITY) {
            warnings.add(WarningCode.CONNECTIVITY_UNKNOWN.with(
                    "The pores are rounded, like bubbles or moulds, and may not connect in 3D. The estimate assumes"
                            + " that they do, so k may be far lower. Only a 3D image can tell."));
        } else if (estimate.shape().eulerNumber() > SectionRegression.MAX_FITTED_EULER_NUMBER) {
            warnings.add(WarningCode.CONNECTIVITY_UNKNOWN.with(
                    "Hardly any pores join in the section, as in media whose pores do not connect in 3D. The estimate"
                            + " assumes that they do, so k may be far lower. Check that narrow pores are segmented."));
        }
        DoubleSummaryStatistics estimators = DoubleStream.of(
                        estimate.kozenyCarman(), estimate.normalFlow(), estimate.reconstruction())
                .summaryStatistics();
        if (estimators.getMax() > MAX_ESTIMATOR_RATIO * estimators.getMin()) {
            warnings.add(WarningCode.ESTIMATORS_DISAGREE.with(
                    "The three estimators differ by more than a factor of 4. Vugs, cracks, rough or microporous walls"
                            + " and low porosity do that, and make the estimate doubtful."));
        }
    }
}
