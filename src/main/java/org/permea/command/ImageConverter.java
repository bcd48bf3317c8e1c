package org.permea.command;

import ij.ImagePlus;
import net.imglib2.RandomAccessibleInterval;
import net.imglib2.type.numeric.RealType;
import org.permea.core.InputException;
import org.permea.image.Raster;
import org.permea.image.Scan;
import org.permea.io.read.ImagePlusScan;
import org.scijava.convert.AbstractConverter;
import org.scijava.convert.Converter;
import org.scijava.plugin.Plugin;

/** Lets a script give a command an ImgLib2 image, which has no voxel size, or an ImagePlus. */
@Plugin(type = Converter.class)
public final class ImageConverter extends AbstractConverter<Object, Scan> {
    /** For an image whose values are real numbers, along x, y and z. */
    public static Scan scanOf(RandomAccessibleInterval<?> image) {
        if (!(image.getType() instanceof RealType)) {
            throw new InputException("The image's pixels are not real numbers. Convert it to a RealType.");
        }
        @SuppressWarnings("unchecked") // As was just checked.
        RandomAccessibleInterval<? extends RealType<?>> real = (RandomAccessibleInterval<? extends RealType<?>>) image;
        return Scan.of("image", Raster.of(real));
    }

    @Override
    public boolean canConvert(Class<?> source, Class<?> target) {
        return source != null
                && target == Scan.class
                && (RandomAccessibleInterval.class.isAssignableFrom(source)
                        || ImagePlus.class.isAssignableFrom(source));
    }

    @Override
    public <T> T convert(Object source, Class<T> target) {
        return target.cast(
                source instanceof ImagePlus image
                        ? new ImagePlusScan(image).only()
                        : scanOf((RandomAccessibleInterval<?>) source));
    }

    @Override
    public Class<Scan> getOutputType() {
        return Scan.class;
    }

    @Override
    public Class<Object> getInputType() {
        return Object.class;
    }
}
