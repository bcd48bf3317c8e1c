package org.permea.command;

import ij.ImagePlus;
import net.imglib2.RandomAccessibleInterval;
import org.permea.image.Scan;
import org.permea.io.read.ImagePlusScan;
import org.permea.io.read.ImgScan;
import org.scijava.convert.AbstractConverter;
import org.scijava.convert.Converter;
import org.scijava.plugin.Plugin;

/** A SciJava converter that lets a script give a command an ImagePlus, a Fiji Dataset or any other ImgLib2 image. */
@Plugin(type = Converter.class)
public final class ImageConverter extends AbstractConverter<Object, Scan> {
    /** For an image of real numbers that has one channel and one time point. */
    public static Scan scanOf(RandomAccessibleInterval<?> image) {
        return new ImgScan(image).only();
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
        return target.cast(UnselectedImage.scanOf(
                source instanceof ImagePlus image
                        ? new ImagePlusScan(image)
                        : new ImgScan((RandomAccessibleInterval<?>) source)));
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
