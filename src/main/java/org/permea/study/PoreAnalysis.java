package org.permea.study;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import net.imglib2.type.numeric.integer.UnsignedByteType;
import org.permea.core.InputException;
import org.permea.core.Memory;
import org.permea.core.Progress;
import org.permea.image.Connectivity;
import org.permea.image.Mask;
import org.permea.image.Morphology;
import org.permea.image.Picture;
import org.permea.image.PoreGrid;
import org.permea.image.PoreSizes;
import org.permea.image.Sample;
import org.permea.image.Shape;
import org.permea.mesh.Bounds;

/**
 * The morphology of a pore space: connectivity, surface, correlation and pore sizes.
 *
 * @param spanning for each axis, the fraction of the sample that is pore joined to both of its ends
 * @param connected the pores that are so joined along any axis
 */
public record PoreAnalysis(Sample sample, Morphology morphology, PoreSizes sizes, double[] spanning, Mask connected) {
    /** The grid, two sets of distances and the classes of size. */
    private static final double BYTES_PER_VOXEL = 11;

    private static final int CONNECTED = 255;
    private static final int ISOLATED = 128;

    public static PoreAnalysis of(Sample sample, Progress progress) {
        Mask pores = sample.pores();
        Shape shape = pores.shape();
        if (pores.count() == 0 || sample.porosity() > 1 - 1e-12) {
            throw new InputException("The sample is all " + (pores.count() == 0 ? "solid" : "pore")
                    + ", so it has no walls to measure. Check which value is pore.");
        }
        if (!Memory.fits(BYTES_PER_VOXEL * shape.voxels())) {
            throw Memory.refusal("Measuring " + shape + " voxels", BYTES_PER_VOXEL * shape.voxels(), "Crop the image");
        }
        Connectivity connectivity = new Connectivity(pores);
        double[] spacing = Bounds.of(sample.box(), sample.voxelSize()).edges();
        PoreGrid grid = PoreGrid.of(sample);
        return new PoreAnalysis(
                sample,
                Morphology.of(List.of(grid), spacing, progress.part("", 0, 0.2)),
                PoreSizes.of(grid, spacing, progress.part("", 0.2, 1)),
                shape.axes().stream()
                        .mapToDouble(axis -> connectivity.spanning(axis).fraction() / sample.coverage())
                        .toArray(),
                connectivity.spanningAny(shape.axes()));
    }

    /** Connected pores are 255, the other pores 128, and solid is 0. */
    public Picture marks(String name) {
        BitSet joined = new BitSet();
        Arrays.stream(sample.pores().numbersOf(connected)).forEach(joined::set);
        return new Picture(
                name,
                sample.pores().view(UnsignedByteType::new, voxel -> joined.get((int) voxel) ? CONNECTED : ISOLATED, 0),
                sample.voxelSize(),
                sample.box());
    }
}
