package org.permea.io.read;

import java.io.IOException;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.permea.core.InputException;
import org.permea.image.Reading;
import org.permea.image.Shape;

/** A file with no header. Its shape, and its type unless that is of 8 bits, come from the options or from its name. */
final class RawFile {
    private static final String BY = "\\s?[x\u00d7_-]\\s?";
    private static final String FROM = "(?<![\\d.])(?=";
    private static final String SIDE = "(\\d{1,6})";
    private static final List<Pattern> SHAPES = Stream.of(
                    SIDE + BY + SIDE + BY + SIDE + "(?!\\d|[un\u00b5m]m|.?bit))",
                    SIDE + "[x\u00d7]" + SIDE + "(?!x?\\d))",
                    SIDE + "[ _-]?(?:cubed?|\\^3|\u00b3))")
            .map(sides -> Pattern.compile(FROM + sides, Pattern.CASE_INSENSITIVE))
            .toList();
    private static final Pattern TYPE =
            Pattern.compile("(?i)(?<![a-z])(u?int(?:8|16|32|64)|float(?:32|64))[_-]?([bl]e)?(?![a-z\\d])");
    private static final List<String> GUESSES =
            List.of("uint16le", "uint16be", "float32le", "float32be", "uint32le", "uint32be", "float64le", "int64le");
    private static final int SAMPLED = 1 << 18;

    private RawFile() {}

    /** The shapes that a file may have: the one that was given, or else those that its name could mean. */
    static List<Shape> shapes(String name, Reading reading) throws IOException {
        if (!reading.size().isBlank()) {
            Shape given = Shape.parse(reading.size());
            return List.of(Limits.shape(given.nx(), given.ny(), given.nz()));
        }
        List<Shape> shapes = new ArrayList<>();
        for (Pattern pattern : SHAPES) {
            for (Matcher sides = pattern.matcher(name); sides.find(); ) {
                int count = sides.groupCount();
                int nx = Integer.parseInt(sides.group(1));
                int nz = count == 2 ? 1 : Integer.parseInt(sides.group(count));
                shapes.add(new Shape(nx, Integer.parseInt(sides.group(Math.min(2, count))), nz));
            }
            if (!shapes.isEmpty()) {
                return shapes;
            }
        }
        throw new InputException(name + " has no header, and its name does not give its shape. Give that with --size"
                + " NX,NY,NZ, or name the file like rock_400x400x300.raw.");
    }

    static Stored open(String name, Bytes bytes, Reading reading) throws IOException {
        List<Shape> shapes = shapes(name, reading);
        Matcher named = TYPE.matcher(reading.type().isBlank() ? name : reading.type());
        boolean typed = reading.type().isBlank() ? named.find() : named.matches();
        if (!typed && !reading.type().isBlank()) {
            throw new InputException("The type '" + reading.type() + "' is not known. Write it like uint8, uint16,"
                    + " uint16be or float32.");
        }
        for (Shape each : shapes) {
            RawPlanes planes = planes(bytes, each, typed ? named.group() : "uint8");
            Optional<RawPlanes> found =
                    fits(planes) ? Optional.of(planes) : typed ? Optional.empty() : guess(bytes, each);
            if (found.isPresent()) {
                Stored stored = Stored.of(Limits.shape(each.nx(), each.ny(), each.nz()), found.get(), Spacing.NONE);
                return stored.with(doubts(found.get(), !fits(planes)), List.of());
            }
        }
        RawPlanes first = planes(bytes, shapes.get(0), typed ? named.group() : "uint8");
        throw new InputException(name + " has " + bytes.size() + " bytes, and a size of " + first.shape() + " in "
                + word(first) + " takes "
                + first.shape().voxels() * first.type().bytes() + ". The size is wrong"
                + " (--size NX,NY,NZ), or the type is (--type uint16), or the file is cut short.");
    }

    private static RawPlanes planes(Bytes bytes, Shape shape, String type) throws IOException {
        String plain = type.toLowerCase(Locale.ROOT);
        ByteOrder order = plain.endsWith("be") ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN;
        return new RawPlanes(bytes, 0, shape, NumberType.named(plain.replaceFirst("[_-]?([bl]e)?$", "")), order);
    }

    private static String word(RawPlanes planes) {
        return planes.type().name().toLowerCase(Locale.ROOT) + (planes.order() == ByteOrder.BIG_ENDIAN ? "be" : "");
    }

    private static boolean fits(RawPlanes planes) {
        return planes.bytes().size() > 0
                && planes.shape().voxels() * planes.type().bytes()
                        == planes.bytes().size();
    }

    /**
     * A wider type, if the file is a mask in it. An 8-bit mask whose size is given too small has more than two values
     * when it is read so. Of several types, the one with the smallest plain numbers is taken.
     */
    private static Optional<RawPlanes> guess(Bytes bytes, Shape shape) throws IOException {
        Optional<RawPlanes> best = Optional.empty();
        double least = Double.POSITIVE_INFINITY;
        for (String type : GUESSES) {
            RawPlanes planes = planes(bytes, shape, type);
            double[] values = fits(planes)
                    ? Arrays.stream(middle(planes, 0)).distinct().limit(3).toArray()
                    : new double[0];
            double largest = Arrays.stream(values).map(Math::abs).max().orElse(0);
            if (values.length == 2 && largest >= 1 && largest < least) {
                best = Optional.of(planes);
                least = largest;
            }
        }
        return best;
    }

    /** Some voxels from the middle of the file, or those that lie a step after them. */
    private static double[] middle(RawPlanes planes, long step) throws IOException {
        Shape shape = planes.shape();
        long room = shape.voxels() - (shape.nz() > 1 ? (long) shape.nx() * shape.ny() : shape.nx());
        double[] values = new double[(int) Math.min(SAMPLED, room)];
        planes.read((room - values.length) / 2 + step, values.length, values);
        return values;
    }

    private static List<String> doubts(RawPlanes planes, boolean guessed) throws IOException {
        List<String> doubts = new ArrayList<>();
        if (guessed) {
            doubts.add("The file is " + planes.type().bytes() + " times as long as its size, so it is read as "
                    + word(planes) + ". If it has 8 bits, the size is wrong.");
        }
        double[] values = middle(planes, 0);
        double mean = Arrays.stream(values).average().orElse(0);
        // Two voxels that have nothing to do with each other differ by twice the variance.
        double unrelated = 2
                * Arrays.stream(values)
                        .map(value -> (value - mean) * (value - mean))
                        .sum();
        Shape shape = planes.shape();
        double across = Math.max(
                distance(values, middle(planes, shape.nx())),
                shape.nz() > 1 ? distance(values, middle(planes, (long) shape.nx() * shape.ny())) : 0);
        if (distance(values, middle(planes, 1)) < across / 2 && across > unrelated / 2) {
            doubts.add("Read as " + shape + ", neighbouring rows or slices have little in common, so that size is"
                    + " probably wrong, or in the wrong order. The first number is the one that changes fastest.");
        }
        return doubts;
    }

    private static double distance(double[] a, double[] b) {
        return IntStream.range(0, a.length)
                .mapToDouble(i -> (a[i] - b[i]) * (a[i] - b[i]))
                .sum();
    }
}
