package org.permea.io;

import ij.ImagePlus;
import ij.gui.Roi;
import ij.process.ImageProcessor;
import java.awt.Rectangle;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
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
import org.permea.core.Progress;
import org.permea.image.Box;
import org.permea.image.Mask;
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
        boolean coloured = image.getBitDepth() == 24 && hasColours(image);
        return new Scan(
                image.getTitle(),
                pixels(image, coloured),
                coloured,
                calibration.voxelSize(),
                selection(image.getRoi(), shape),
                outline(image.getRoi(), shape),
                List.copyOf(warnings),
                calibration.warnings());
    }

    private static Box selection(Roi roi, Shape shape) {
        if (roi == null || !roi.isArea()) {
            return Box.whole(shape);
        }
        Rectangle box = roi.getBounds().intersection(new Rectangle(shape.nx(), shape.ny()));
        if (box.isEmpty()) {
            throw new InputException("The selection lies outside the image. Use Edit > Selection > Select None.");
        }
        return new Box(box.x, box.y, 0, new Shape(box.width, box.height, shape.nz()));
    }

    private static Optional<Mask> outline(Roi roi, Shape shape) {
        if (roi == null || !roi.isArea() || roi.getType() == Roi.RECTANGLE && roi.getCornerDiameter() == 0) {
            return Optional.empty();
        }
        Rectangle box = roi.getBounds();
        ImageProcessor inside = roi.getMask();
        Mask.Rule marked = (x, y, z) -> inside.getPixel(x - box.x, y - box.y) != 0;
        return Optional.of(Mask.of(new Shape(shape.nx(), shape.ny(), 1), marked, Progress.NONE));
    }

    private static RandomAccessibleInterval<? extends RealType<?>> pixels(ImagePlus image, boolean coloured) {
        return switch (image.getBitDepth()) {
            case 8 -> planes(image, new UnsignedByteType(), plane -> new ByteArray((byte[]) plane));
            case 16 ->
                image.getCalibration().isSigned16Bit()
                        ? planes(image, new ShortType(), plane -> new ShortArray(signed((short[]) plane)))
                        : planes(image, new UnsignedShortType(), plane -> new ShortArray((short[]) plane));
            case 32 -> planes(image, new FloatType(), plane -> new FloatArray((float[]) plane));
            default -> planes(image, new UnsignedByteType(), plane -> new ByteArray(values((int[]) plane, coloured)));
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

    private static boolean hasColours(ImagePlus image) {
        return IntStream.rangeClosed(1, image.getStackSize())
                .flatMap(slice -> Arrays.stream((int[]) image.getStack().getPixels(slice)))
                .anyMatch(colour -> (colour & 0xffffff) != (colour & 0xff) * 0x010101);
    }

    /** The grey, or the blueness. That is a ratio, so the lighting hardly changes it, and black has none. */
    private static byte[] values(int[] colours, boolean coloured) {
        byte[] values = new byte[colours.length];
        for (int i = 0; i < values.length; i++) {
            int red = colours[i] >> 16 & 0xff;
            int blue = colours[i] & 0xff;
            values[i] = (byte) (coloured ? Math.max(0, 100 * (blue - red) / (blue + red + 20)) : blue);
        }
        return values;
    }
}
