package org.permea.study;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.permea.core.Internal;
import org.permea.core.VoxelSize;
import org.permea.image.Permeabilities;
import org.permea.image.PorousMedium;
import org.permea.image.Sample;
import org.permea.image.Shape;
import org.permea.mesh.PoreMesh;

/**
 * The bulk properties of a sample, as a result reports them, whether it was an image or a mesh.
 *
 * @param shape in voxels, if an image is known
 * @param porous whether it has permeabilities of its own
 * @param phases the parts that the flow is reported for, with the fraction of the sample that each takes in fractions
 * @param coverage the fraction of its box that the sample takes
 * @param map the permeabilities, if the sample is a map of one material
 */
public record Specimen(
        Optional<Shape> shape,
        Optional<VoxelSize> voxelSize,
        double porosity,
        boolean porous,
        List<String> phases,
        double[] fractions,
        double coverage,
        Optional<Permeabilities> map) {
    public static Specimen of(Sample sample) {
        List<String> phases = sample.medium().map(PorousMedium::phases).orElse(List.of());
        return new Specimen(
                Optional.of(sample.pores().shape()),
                sample.voxelSize(),
                sample.porosity(),
                sample.medium().isPresent(),
                phases,
                sample.medium().stream()
                        .flatMapToDouble(medium -> Arrays.stream(medium.fractions()))
                        .map(share -> share / sample.coverage())
                        .toArray(),
                sample.coverage(),
                sample.permeabilities().filter(all -> phases.isEmpty()));
    }

    /** A specimen of open pores and solid that fills its box. */
    public static Specimen of(Shape shape, Optional<VoxelSize> voxelSize, double porosity) {
        return of(shape, voxelSize, porosity, 1);
    }

    /** The same for a specimen that takes only a fraction of its box. */
    @Internal
    public static Specimen of(Shape shape, Optional<VoxelSize> voxelSize, double porosity, double coverage) {
        return new Specimen(
                Optional.of(shape), voxelSize, porosity, false, List.of(), new double[0], coverage, Optional.empty());
    }

    static Specimen of(PoreMesh pores) {
        boolean porous = !pores.isAllOpen();
        return new Specimen(
                pores.bounds().shape(),
                pores.bounds().voxelSize(),
                pores.fraction(pores::isOpen),
                porous,
                porous ? pores.names() : List.of(),
                pores.fractions(),
                1,
                Optional.empty());
    }
}
