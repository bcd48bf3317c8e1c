package org.permea.study;

import java.util.Optional;
import net.imglib2.RandomAccessibleInterval;
import net.imglib2.type.numeric.integer.UnsignedByteType;
import org.permea.core.Axis;
import org.permea.image.Picture;
import org.permea.image.Sample;
import org.permea.mesh.PoreMesh;

/**
 * A mesh overlay: a mesh to be drawn over a picture of its sample, in which pore is white, porous phases light and
 * solid dark.
 */
public record MeshPicture(Picture ground, PoreMesh pores) {
    private static final int OPEN = 255;
    private static final int POROUS = 200;
    private static final int SOLID = 100;

    public static MeshPicture of(String name, Sample sample, PoreMesh pores) {
        Optional<float[]> values = sample.permeabilities().map(all -> all.along(Axis.X));
        RandomAccessibleInterval<UnsignedByteType> greys = sample.permeable()
                .view(
                        UnsignedByteType::new,
                        voxel -> values.isEmpty() || Float.isInfinite(values.get()[(int) voxel]) ? OPEN : POROUS,
                        SOLID);
        return new MeshPicture(new Picture(name, greys, sample.voxelSize(), sample.box()), pores);
    }
}
