package org.permea.study.section;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import org.permea.core.InputException;
import org.permea.core.Numbers;
import org.permea.core.Progress;
import org.permea.image.Morphology;
import org.permea.image.PoreGrid;

/**
 * Estimates the permeability of an isotropic 3D medium from sections of it.
 *
 * @param formationFactor if it was measured; otherwise it is φ⁻²
 * @param seed picks the reconstruction
 */
public record SectionStudy(OptionalDouble formationFactor, long seed, int threads) {
    private static final int LEAST_SIDE = 16;
    /** Of the correlation, in pixels. A pore is about twice as wide. */
    private static final double LEAST_HALF_LENGTH = 2;
    /** Where the field of view alone leaves a factor of 1.7 either way. */
    private static final double GREATEST_FIELD_ERROR = 0.3;
    /** In half lengths. A smaller field cannot even tell its own error. */
    private static final double LEAST_FIELD = 25;
    /** Of the half lengths by direction. An isotropic field has a little, by chance, and more if it is small. */
    private static final double GREATEST_ANISOTROPY = 1.2;

    private static final double CHANCE_ANISOTROPY = 7;
    /** A field of a medium in the fitted range may be this far outside it. */
    private static final double POROSITY_SLACK = 0.02;

    private static final double DISAGREEMENT = 4;
    private static final double MOST_POROSITY = 0.9;

    /** What the sections gave, and what its reader should know. */
    public record Result(
            Morphology morphology, Estimate estimate, Reconstruction reconstruction, List<String> warnings) {}

    public Result run(List<PoreGrid> sections, Progress progress) {
        Morphology morphology = measure(sections, progress.part("", 0, 0.1));
        Tiles tiles = Tiles.of(sections, morphology.halfLength(), threads, progress.part("", 0.1, 0.35));
        if (!(tiles.meanFlow() > 0)) {
            throw new InputException("No pore of the section has a wall. Check which value is pore.");
        }
        Reconstruction reconstruction = Reconstruction.of(morphology, seed, threads, progress.part("", 0.35, 1));
        Estimate estimate =
                Estimate.of(morphology, tiles, reconstruction.permeability(), formationFactor, Calibration.FITTED);
        List<String> warnings = new ArrayList<>();
        checkImage(morphology, estimate, warnings);
        if (PoreGrid.areSpeckled(sections)) {
            warnings.add("The pores are speckled with single pixels, which add walls and make k too low. Give the grey"
                    + " image with a threshold and denoise, or use Process > Noise > Despeckle on the mask.");
        }
        checkMedium(morphology.porosity(), estimate, warnings);
        return new Result(morphology, estimate, reconstruction, List.copyOf(warnings));
    }

    static Morphology measure(List<PoreGrid> sections, Progress progress) {
        if (sections.stream()
                .anyMatch(grid -> Math.min(grid.shape().nx(), grid.shape().ny()) < LEAST_SIDE)) {
            throw new InputException("A section needs at least " + LEAST_SIDE + " pixels along each side, and many more"
                    + " for a good estimate. Select a larger part.");
        }
        Morphology morphology = Morphology.of(sections, new double[] {1, 1, 1}, progress);
        if (morphology.porosity() == 0) {
            throw new InputException(
                    "The section is all solid, so there is nothing to estimate. Check which value is pore.");
        }
        if (morphology.porosity() > MOST_POROSITY) {
            throw new InputException(
                    "The section is over 90 % pore, which is no medium that this estimate is for. Check"
                            + " that pore and solid are not swapped; an open foam or fabric needs a 3D image.");
        }
        if (!Double.isFinite(morphology.halfLength())) {
            throw new InputException("The pores or the grains are as large as the section, so it is no sample of the"
                    + " medium. Use a wider field of view, and leave out any frame or data strip.");
        }
        return morphology;
    }

    private static void checkImage(Morphology section, Estimate estimate, List<String> warnings) {
        double field = Math.sqrt(section.voxels()) / section.halfLength();
        if (field < LEAST_FIELD || estimate.fieldError() > GREATEST_FIELD_ERROR) {
            warnings.add("The field of view is too small for this medium: it is about " + Numbers.format(field / 2, 2)
                    + " pores wide, and another one could differ by a factor of "
                    + Numbers.format(Math.exp(2 * estimate.fieldError()), 2)
                    + " or more. Give more images, or a wider one.");
        }
        if (section.halfLength() < LEAST_HALF_LENGTH) {
            warnings.add(
                    "The pores are under-resolved: they are only about " + Numbers.format(2 * section.halfLength(), 2)
                            + " pixels wide, and their throats less. Use a higher magnification, for at least 4.");
        }
        if (section.anisotropy() > GREATEST_ANISOTROPY + CHANCE_ANISOTROPY / field) {
            warnings.add("The section is anisotropic: its pores are "
                    + (Double.isFinite(section.anisotropy())
                            ? Numbers.format(section.anisotropy(), 2) + " times"
                            : "far")
                    + " longer one way than another. The estimate and its interval assume an isotropic medium, and k"
                    + " along and across the fabric may lie outside them.");
        }
    }

    private static void checkMedium(double porosity, Estimate estimate, List<String> warnings) {
        if (porosity < Calibration.LEAST_POROSITY - POROSITY_SLACK
                || porosity > Calibration.GREATEST_POROSITY + POROSITY_SLACK) {
            warnings.add("The porosity is " + Numbers.format(porosity, 2) + ", outside the 0.1 to 0.4 that the estimate"
                    + " was calibrated on, so its interval may be too narrow."
                    + (porosity > 0.5 ? " Check that pore and solid are not swapped." : ""));
        } else if (porosity < 1.5 * Calibration.LEAST_POROSITY) {
            warnings.add(
                    "At a porosity of " + Numbers.format(porosity, 2) + " the pores of some media do not connect in"
                            + " 3D, and no section shows that. The estimate assumes that they do.");
        }
        DoubleSummaryStatistics routes = DoubleStream.of(
                        estimate.kozenyCarman(), estimate.normalFlow(), estimate.reconstruction())
                .summaryStatistics();
        if (routes.getMax() > DISAGREEMENT * routes.getMin()) {
            warnings.add("The three routes differ by more than a factor of 4. Vugs, cracks, rough or microporous walls"
                    + " and low porosity do that, and make the estimate doubtful.");
        }
    }
}
