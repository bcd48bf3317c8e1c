package org.permea.study;

import java.util.List;
import java.util.Optional;
import org.permea.core.VoxelSize;
import org.permea.image.Permeabilities;
import org.permea.image.PorousMedium;
import org.permea.image.Sample;
import org.permea.image.Shape;
import org.permea.mesh.PoreMesh;

/**
 * What a result says of its sample, whether that was an image or a mesh.
 *
 * @param shape in voxels, if an image is known
 * @param porous whether it has permeabilities of its own
 * @param phases the parts that the flow is reported for, with the share of the sample that each takes in fractions
 * @param map the permeabilities, if the sample is a map of one material
 */
public record Specimen(
        Optional<Shape> shape,
        Optional<VoxelSize> voxelSize,
        double porosity,
        boolean porous,
        List<String> phases,
        double[] fractions,
        Optional<Permeabilities> map) {
    public static Specimen of(Sample sample) {
        List<String> phases = sample.medium().map(PorousMedium::phases).orElse(List.of());
        return new Specimen(
                Optional.of(sample.pores().shape()),
                sample.voxelSize(),
                sample.pores().fraction(),
                sample.medium().isPresent(),
                phases,
                sample.medium().map(PorousMedium::fractions).orElse(new double[0]),
                sample.permeabilities().filter(all -> phases.isEmpty()));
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
                Optional.empty());
    }
}
