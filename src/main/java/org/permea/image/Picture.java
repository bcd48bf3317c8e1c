package org.permea.image;

import java.util.Optional;
import net.imglib2.RandomAccessibleInterval;
import net.imglib2.type.numeric.RealType;
import org.permea.core.VoxelSize;

/**
 * An image that Permea made, to show or to save.
 *
 * @param values three-dimensional, with one slice in 2D
 * @param unit the unit of the values; empty for labels
 * @param box where it lies in the image that it came from
 */
public record Picture(
        String name,
        RandomAccessibleInterval<? extends RealType<?>> values,
        String unit,
        Optional<VoxelSize> voxelSize,
        Box box) {}
