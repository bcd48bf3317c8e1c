package org.permea.study.section;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import org.permea.core.InputException;
import org.permea.core.Numbers;
import org.permea.core.Progress;
import org.permea.core.Warning;
import org.permea.core.WarningCode;
import org.permea.core.Warnings;
import org.permea.image.Morphology;
import org.permea.image.PoreGrid;

/**
 * Estimates the permeability of an isotropic 3D medium from sections of it.
 *
 * @param formationFactor if it was measured; otherwise it is φ⁻²
 * @param seed picks the reconstruction
 */
public record SectionStudy(OptionalDouble formationFactor, long seed, int threads) {
    private static final int MIN_SIDE = 16;
    /**
     * The smallest half length of the two-point correlation that is resolved, in pixels. A pore is about twice as wide.
     */
    private static final double MIN_HALF_LENGTH = 2;
    /** Where the field of view alone leaves a factor of 1.7 either way. */
    private static final double MAX_FIELD_ERROR = 0.3;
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

    private static final double MAX_ESTIMATOR_RATIO = 4;
    private static final double MAX_POROSITY = 0.9;

    /** The estimate, what it was made from, and its warnings. */
    public record Result(
            Morphology morphology, Estimate estimate, Reconstruction reconstruction, Warnings codedWarnings) {
        /** With warnings that have no codes. */
        public Result(Morphology morphology, Estimate estimate, Reconstruction reconstruction, List<String> warnings) {
            this(morphology, estimate, reconstruction, Warnings.uncoded(warnings));
        }

        /** The messages of {@link #codedWarnings}. */
        public List<String> warnings() {
            return codedWarnings.messages();
        }
    }

    public Result run(List<PoreGrid> sections, Progress progress) {
        Morphology morphology = measure(sections, progress.part("", 0, 0.1));
        TileStatistics tiles =
                TileStatistics.of(sections, morphology.halfLength(), threads, progress.part("", 0.1, 0.35));
        if (!(tiles.meanFlow() > 0)) {
            throw new InputException("No pore of the section has a wall. Check which value is pore.");
        }
        Reconstruction reconstruction = Reconstruction.of(morphology, seed, threads, progress.part("", 0.35, 1));
        Estimate estimate = Estimate.of(
                morphology, tiles, reconstruction.permeability(), formationFactor, SectionRegression.FITTED);
        List<Warning> warnings = new ArrayList<>();
        checkImage(morphology, estimate, warnings);
        if (PoreGrid.areSpeckled(sections)) {
            warnings.add(WarningCode.SPECKLED_PORES.with(
                    "The pores are speckled with single pixels, which add walls and make k too low. Give the grey"
                            + " image with a threshold and denoise, or use Process > Noise > Despeckle on the mask."));
        }
        checkMedium(morphology.porosity(), estimate, warnings);
        return new Result(morphology, estimate, reconstruction, new Warnings(warnings));
    }

    static Morphology measure(List<PoreGrid> sections, Progress progress) {
        if (sections.stream()
                .anyMatch(grid -> Math.min(grid.shape().nx(), grid.shape().ny()) < MIN_SIDE)) {
            throw new InputException("A section needs at least " + MIN_SIDE + " pixels along each side, and many more"
                    + " for a good estimate. Select a larger part.");
        }
        Morphology morphology = Morphology.of(sections, new double[] {1, 1, 1}, progress);
        if (morphology.porosity() == 0) {
            throw new InputException(
                    "The section is all solid, so there is nothing to estimate. Check which value is pore.");
        }
        if (morphology.porosity() > MAX_POROSITY) {
            throw new InputException("The section is over 90 % pore, which is outside the range of this estimate. Check"
                    + " that pore and solid are not swapped; an open foam or fabric needs a 3D image.");
        }
        if (!Double.isFinite(morphology.halfLength())) {
            throw new InputException(
                    "The pores or the grains are as large as the section, so it is not representative of the"
                            + " medium. Use a wider field of view, and leave out any frame or data strip.");
        }
        return morphology;
    }

    private static void checkImage(Morphology section, Estimate estimate, List<Warning> warnings) {
        double field = Math.sqrt(section.voxels()) / section.halfLength();
        if (field < MIN_FIELD_OF_VIEW || estimate.fieldError() > MAX_FIELD_ERROR) {
            warnings.add(WarningCode.SMALL_FIELD_OF_VIEW.with(
                    "The field of view is too small for this medium: it is about " + Numbers.format(field / 2, 2)
                            + " pores wide, and another one could differ by a factor of "
                            + Numbers.format(Math.exp(2 * estimate.fieldError()), 2)
                            + " or more. Give more images, or a wider one."));
        }
        if (section.halfLength() < MIN_HALF_LENGTH) {
            warnings.add(WarningCode.UNDER_RESOLVED_PORES.with(
                    "The pores are under-resolved: they are only about " + Numbers.format(2 * section.halfLength(), 2)
                            + " pixels wide, and their throats less. Use a higher magnification, for at least 4."));
        }
        if (section.anisotropy() > MAX_ANISOTROPY + SAMPLING_ANISOTROPY / field) {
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
                    "The porosity is " + Numbers.format(porosity, 2) + ", outside the 0.1 to 0.4 that the estimate"
                            + " was calibrated on, so its interval may be too narrow."
                            + (porosity > 0.5 ? " Check that pore and solid are not swapped." : "")));
        } else if (porosity < 1.5 * SectionRegression.MIN_FITTED_POROSITY) {
            warnings.add(WarningCode.CONNECTIVITY_UNKNOWN.with(
                    "At a porosity of " + Numbers.format(porosity, 2) + " the pores of some media do not connect in"
                            + " 3D, and no section shows that. The estimate assumes that they do."));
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
