package org.permea.study.section;

import java.util.List;
import java.util.OptionalDouble;
import org.permea.core.InputException;
import org.permea.core.Progress;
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
        if (!(tiles.whole().meanFlow() > 0)) {
            throw new InputException("No pore of the section has a wall. Check which value is pore.");
        }
        Reconstruction reconstruction = Reconstruction.of(morphology, seed, threads, progress.part("", 0.35, 1));
        Estimate estimate = Estimate.of(
                morphology, tiles, reconstruction.permeability(), formationFactor, SectionRegression.FITTED);
        return new Result(
                morphology, estimate, reconstruction, SectionChecks.of(sections, morphology, tiles, estimate));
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
}
