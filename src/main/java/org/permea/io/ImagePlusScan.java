package org.permea.io;

import ij.ImagePlus;
import ij.gui.Roi;
import java.awt.Rectangle;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import net.imglib2.RandomAccessibleInterval;
import net.imglib2.img.basictypeaccess.array.ArrayDataAccess;
import net.imglib2.img.basictypeaccess.array.ByteArray;
import net.imglib2.img.basictypeaccess.array.FloatArray;
import net.imglib2.img.basictypeaccess.array.ShortArray;
import net.imglib2.img.planar.PlanarImg;
import net.imglib2.type.NativeType;
import net.imglib2.type.NativeTypeFactory;
import net.imglib2.type.numeric.RealType;
import net.imglib2.type.numeric.integer.ShortType;
import net.imglib2.type.numeric.integer.UnsignedByteType;
import net.imglib2.type.numeric.integer.UnsignedShortType;
import net.imglib2.type.numeric.real.FloatType;
import org.permea.core.InputException;
import org.permea.image.Box;
import org.permea.image.Scan;
import org.permea.image.Shape;

/** An ImageJ image as a scan. The pixels are shared where they can be, and never written. */
public final class ImagePlusScan {
    /** More channels than a colour image has are slices under the wrong name, as Python's writers make them. */
    private static final int MOST_COLOURS = 4;

    private ImagePlusScan() {}

    public static Scan of(ImagePlus image) {
        Shape shape = new Shape(image.getWidth(), image.getHeight(), image.getStackSize());
        List<String> warnings = new ArrayList<>();
        if (image.getNSlices() != shape.nz()) {
            boolean channels = image.getNChannels() == shape.nz() && shape.nz() > MOST_COLOURS;
            if (!channels && image.getNFrames() != shape.nz()) {
                throw new InputException("The image has " + image.getNChannels() + " channel(s) and "
                        + image.getNFrames() + " time point(s). Pick one of each with Image > Duplicate, or, if they"
                        + " are slices, say so in Image > Properties.");
            }
            warnings.add("The image's " + shape.nz() + " planes are marked as " + (channels ? "channels" : "frames")
                    + ". They are taken as slices along z.");
        }
        ImageCalibration calibration = ImageCalibration.of(image.getCalibration(), shape.dimensions());
        return new Scan(
                image.getTitle(),
                pixels(image),
                calibration.voxelSize(),
                selection(image.getRoi(), shape),
                List.copyOf(warnings),
                calibration.warnings());
    }

    private static Box selection(Roi roi, Shape shape) {
        if (roi == null || !roi.isArea()) {
            return Box.whole(shape);
        }
        if (roi.getType() != Roi.RECTANGLE || roi.getCornerDiameter() > 0) {
            throw new InputException("The selection is not a rectangle. Draw one to crop the sample, or use"
                    + " Edit > Selection > Select None for the whole image.");
        }
        Rectangle box = roi.getBounds().intersection(new Rectangle(shape.nx(), shape.ny()));
        if (box.isEmpty()) {
            throw new InputException("The selection lies outside the image. Use Edit > Selection > Select None.");
        }
        return new Box(box.x, box.y, 0, new Shape(box.width, box.height, shape.nz()));
    }

    private static RandomAccessibleInterval<? extends RealType<?>> pixels(ImagePlus image) {
        return switch (image.getBitDepth()) {
            case 8 -> planes(image, new UnsignedByteType(), plane -> new ByteArray((byte[]) plane));
            case 16 ->
                image.getCalibration().isSigned16Bit()
                        ? planes(image, new ShortType(), plane -> new ShortArray(signed((short[]) plane)))
                        : planes(image, new UnsignedShortType(), plane -> new ShortArray((short[]) plane));
            case 32 -> planes(image, new FloatType(), plane -> new FloatArray((float[]) plane));
            default -> planes(image, new UnsignedByteType(), plane -> new ByteArray(grey((int[]) plane)));
        };
    }

    private static <T extends NativeType<T>, A extends ArrayDataAccess<A>> PlanarImg<T, A> planes(
            ImagePlus image, T type, Function<Object, A> access) {
        List<A> planes = new ArrayList<>();
        for (int slice = 1; slice <= image.getStackSize(); slice++) {
            planes.add(access.apply(image.getStack().getPixels(slice)));
        }
        long[] size = {image.getWidth(), image.getHeight(), planes.size()};
        PlanarImg<T, A> result = new PlanarImg<>(planes, size, type.getEntitiesPerPixel());
        @SuppressWarnings("unchecked") // Each caller pairs a type with the access that it is made for.
        NativeTypeFactory<T, ? super A> factory = (NativeTypeFactory<T, ? super A>) type.getNativeTypeFactory();
        result.setLinkedType(factory.createLinkedType(result));
        return result;
    }

    /** ImageJ holds a signed image shifted up by 32768. */
    private static short[] signed(short[] shifted) {
        short[] values = new short[shifted.length];
        for (int i = 0; i < values.length; i++) {
            values[i] = (short) (shifted[i] ^ Short.MIN_VALUE);
        }
        return values;
    }

    private static byte[] grey(int[] colours) {
        byte[] values = new byte[colours.length];
        for (int i = 0; i < values.length; i++) {
            if ((colours[i] & 0xffffff) != (colours[i] & 0xff) * 0x010101) {
                throw new InputException("The image is in colour, so it is not plain what is pore. Segment it first,"
                        + " with Image > Adjust > Color Threshold, or convert it to 8-bit and give a threshold.");
            }
            values[i] = (byte) colours[i];
        }
        return values;
    }
}
