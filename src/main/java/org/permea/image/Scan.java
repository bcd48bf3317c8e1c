package org.permea.image;

import java.util.List;
import java.util.Optional;
import net.imglib2.RandomAccessibleInterval;
import net.imglib2.type.numeric.RealType;
import net.imglib2.view.Views;
import org.permea.core.VoxelSize;

/**
 * The user's image, as it is stored. It is only ever read.
 *
 * @param pixels three-dimensional from the origin, with one slice in 2D
 * @param selection the part that the user has marked, or else all of it
 * @param warnings doubts about the image
 * @param calibrationWarnings doubts about its voxel size, which are void if the user gives one
 */
public record Scan(
        String name,
        RandomAccessibleInterval<? extends RealType<?>> pixels,
        Optional<VoxelSize> voxelSize,
        Box selection,
        List<String> warnings,
        List<String> calibrationWarnings) {

    public Shape shape() {
        return Shape.of(pixels);
    }

    /** The name less its file extension, and less whatever a file's name cannot hold. */
    public String baseName() {
        return name.replaceFirst("(?i)(?<=.)\\.(tiff?|zip|png|bmp|gif|jpe?g|pgm|raw)$", "")
                .replaceAll("[\\\\/:*?\"<>|\\p{Cntrl}]", "_");
    }

    RandomAccessibleInterval<? extends RealType<?>> within(Box box) {
        return box.shape().equals(shape()) ? pixels : Views.interval(pixels, box.interval());
    }
}
