package org.permea.image;

import java.util.List;
import java.util.Optional;
import net.imglib2.RandomAccessibleInterval;
import net.imglib2.type.numeric.RealType;
import net.imglib2.view.Views;
import org.permea.core.InputException;
import org.permea.core.VoxelSize;

/**
 * The user's image, as it is stored. It is only ever read.
 *
 * @param pixels three-dimensional from the origin, with one slice in 2D
 * @param coloured whether the image has colours. The pixels are then their blueness, 100(B − R)/(B + R + 20) or 0.
 * @param selection the box round the part that the user has marked, or else all of it
 * @param outline that part of a slice, unless it is the whole box
 * @param warnings doubts about the image
 * @param calibrationWarnings doubts about its voxel size, which are void if the user gives one
 */
public record Scan(
        String name,
        RandomAccessibleInterval<? extends RealType<?>> pixels,
        boolean coloured,
        Optional<VoxelSize> voxelSize,
        Box selection,
        Optional<Mask> outline,
        List<String> warnings,
        List<String> calibrationWarnings) {

    /** Of values alone. */
    static Scan of(RandomAccessibleInterval<? extends RealType<?>> pixels) {
        return new Scan(
                "",
                pixels,
                false,
                Optional.empty(),
                Box.whole(Shape.of(pixels)),
                Optional.empty(),
                List.of(),
                List.of());
    }

    /** Refuses what only a micrograph may have: colours, and a selection that is no rectangle. */
    public void requirePlain() {
        if (coloured) {
            throw new InputException("The image is in colour, so it is not plain what is pore. Segment it first,"
                    + " with Image > Adjust > Color Threshold, or convert it to 8-bit and give a threshold."
                    + " Estimate From Section takes a thin section with blue epoxy as it is.");
        }
        if (outline.isPresent()) {
            throw new InputException("The selection is not a rectangle. Draw one to crop the sample, or use"
                    + " Edit > Selection > Select None for the whole image.");
        }
    }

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
