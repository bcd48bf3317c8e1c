package org.permea.io.read;

import java.lang.reflect.Method;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.imglib2.Dimensions;
import org.permea.core.InputException;

/**
 * The name and the axes of a Fiji Dataset, ImgPlus or other CalibratedSpace. They are read by reflection, since
 * imagej-common is not on Maven Central, and plain ImageJ does not have it.
 *
 * @param axes one for each dimension, which is unknown if the image has no such metadata
 * @param rgb whether its three channels are shown as one colour
 */
record FijiMetadata(String name, List<Axis> axes, boolean rgb) {
    /** Fiji's label of an axis that has none. */
    static final String UNKNOWN = "Unknown";

    /** @param uniform whether the spacing is the same at both ends */
    record Axis(String label, Length spacing, boolean uniform) {}

    static FijiMetadata of(Dimensions image) {
        Object space = call(image, "getImgPlus").orElse(image);
        String name = call(image, "getName")
                .or(() -> call(space, "getName"))
                .map(Object::toString)
                .filter(text -> !text.isBlank())
                .orElse("image");
        List<Axis> axes = IntStream.range(0, image.numDimensions())
                .mapToObj(d -> call(space, "axis", d)
                        .map(axis -> axis(axis, image.dimension(d)))
                        .orElse(new Axis(UNKNOWN, Length.UNKNOWN, true)))
                .toList();
        return new FijiMetadata(name, axes, call(image, "isRGBMerged").equals(Optional.of(true)));
    }

    private static Axis axis(Object axis, long length) {
        String label = call(axis, "type")
                .flatMap(type -> call(type, "getLabel"))
                .map(Object::toString)
                .orElse(UNKNOWN);
        String unit = call(axis, "unit").map(Object::toString).orElse("");
        double first = scale(axis, 0);
        double last = length > 2 ? scale(axis, length - 2) : first;
        return new Axis(label, new Length(first, unit), !(first > 0) || Length.snap(last, first) == first);
    }

    private static double scale(Object axis, double from) {
        return call(axis, "averageScale", from, from + 1)
                .map(scale -> Math.abs(((Number) scale).doubleValue()))
                .orElse(Double.NaN);
    }

    /** Empty if the object has no such method, or it returns null. The arguments are ints or doubles. */
    private static Optional<Object> call(Object target, String name, Object... arguments) {
        Class<?>[] types = Stream.of(arguments)
                .map(argument -> argument instanceof Integer ? int.class : double.class)
                .toArray(Class<?>[]::new);
        try {
            Method method = target.getClass().getMethod(name, types);
            // The method is public, but its class may not be.
            method.trySetAccessible();
            return Optional.ofNullable(method.invoke(target, arguments));
        } catch (NoSuchMethodException e) {
            return Optional.empty();
        } catch (ReflectiveOperationException e) {
            throw new InputException(
                    "The image's axes cannot be read, as its method " + name + " fails. Convert it to"
                            + " an ImagePlus.",
                    e);
        }
    }

    String label(int dimension) {
        return axes.get(dimension).label;
    }

    /** @param z -1 if the image has no such dimension */
    Spacing spacing(int x, int y, int z) {
        Length depth = z < 0 ? Length.UNKNOWN : axes.get(z).spacing;
        if (IntStream.of(x, y, z).anyMatch(d -> d >= 0 && !axes.get(d).uniform)) {
            return Spacing.rejected(
                    "The spacing of the image's axes is not uniform, and is ignored. Resample the image,"
                            + " or give the voxel size.");
        }
        boolean unset =
                depth.value() == 1 && !depth.hasUnit() && axes.get(x).spacing.hasUnit();
        return PrintResolution.filter(new Spacing(
                axes.get(x).spacing,
                axes.get(y).spacing,
                unset ? Length.UNKNOWN : depth,
                Spacing.Kind.IMAGEJ,
                "the image's axes"));
    }
}
