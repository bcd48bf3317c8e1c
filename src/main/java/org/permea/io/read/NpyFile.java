package org.permea.io.read;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.permea.core.Warning;
import org.permea.core.WarningCode;
import org.permea.image.Reading;
import org.permea.image.Shape;

/** A NumPy array in C or Fortran order, indexed [z, y, x] or [y, x], and perhaps with a last axis of channels. */
final class NpyFile {
    private static final Pattern TYPE = Pattern.compile("'descr':\\s*'([<>|=]?)(\\w+)'");
    private static final Pattern ORDER = Pattern.compile("'fortran_order':\\s*(True|False)");
    private static final Pattern SHAPE = Pattern.compile("'shape':\\s*\\(([^)]*)\\)");
    private static final int VERSION_OFFSET = 6;
    private static final int MAX_HEADER_BYTES = 1 << 16;
    private static final int MAX_CHANNELS = HyperstackLayout.MAX_COLOUR_CHANNELS;

    private NpyFile() {}

    static StoredImage open(ByteSource bytes, Reading reading) throws IOException {
        ByteBuffer start = ByteBuffer.wrap(bytes.read(VERSION_OFFSET, 6)).order(ByteOrder.LITTLE_ENDIAN);
        long offset = start.get(0) == 1 ? 10 + start.getChar(2) : 12 + Integer.toUnsignedLong(start.getInt(2));
        String header = bytes.start((int) Math.min(offset, MAX_HEADER_BYTES));
        Matcher descr = TYPE.matcher(header);
        Matcher order = ORDER.matcher(header);
        Matcher sides = SHAPE.matcher(header);
        if (!descr.find() || !order.find() || !sides.find()) {
            throw new IOException("its header is damaged, or is not that of an array of numbers");
        }
        PixelType type = PixelType.named(descr.group(2));
        boolean bool = descr.group(2).equals("b1");
        Axes axes = Axes.of(lengths(sides.group(1)), type == PixelType.UINT8 && !bool, reading);
        Shape shape = axes.shape;
        RawPlanes all = RawPlanes.of(
                bytes,
                offset,
                new Shape(shape.nx() * axes.channels, shape.ny(), shape.nz()),
                type,
                descr.group(1).equals(">") ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
        PlaneReader planes =
                order.group(1).equals("True") ? fortran(all, shape, axes.channels) : interleaved(all, axes.channels);
        return new StoredImage(
                shape.nx(),
                shape.ny(),
                new HyperstackLayout(axes.rgb ? 1 : axes.channels, shape.nz(), 1, "CZT"),
                axes.rgb ? planes.packRgb(shape.nx(), axes.channels) : planes,
                axes.rgb ? Photometric.RGB : Photometric.GREY,
                ImageHeader.of(Spacing.NONE)
                        .withForeground(Optional.of("the array is boolean").filter(reason -> bool))
                        .plusWarnings(axes.warnings(sides.group(1))));
    }

    /**
     * What the axes of an array are taken as.
     *
     * @param ambiguous whether the last of three axes is so short that it could be either x or channels
     */
    private record Axes(Shape shape, int channels, boolean rgb, boolean ambiguous) {
        static Axes of(long[] n, boolean eightBit, Reading reading) throws IOException {
            long last = n[n.length - 1];
            boolean chosen = reading.channel() > 0;
            boolean colours = eightBit && last >= 3 && !chosen;
            boolean thin = n.length == 3 && last <= MAX_CHANNELS && Math.min(n[0], n[1]) > MAX_CHANNELS;
            if (n.length == 4) {
                return new Axes(SizeLimits.shape(n[2], n[1], n[0]), (int) last, colours, false);
            }
            boolean ambiguous = thin && last > 1 && !chosen;
            return thin && (!ambiguous || colours)
                    ? new Axes(SizeLimits.shape(n[1], n[0], 1), (int) last, colours, ambiguous)
                    : new Axes(SizeLimits.shape(last, n[n.length - 2], n.length == 3 ? n[0] : 1), 1, false, ambiguous);
        }

        List<Warning> warnings(String stated) {
            String choice = rgb
                    ? "the colour channels of a 2D image. If it is x, save the array as a TIFF stack."
                    : "x. If it holds the channels of a 2D image, choose one with the option channel.";
            return !ambiguous
                    ? List.of()
                    : List.of(WarningCode.PLANES_AS_SLICES.with(
                            "The array has the shape (" + stated + "). Its last axis is taken as " + choice));
        }
    }

    /**
     * Two to four lengths, of which a fourth is that of channels. Leading axes of length 1 beyond those are dropped.
     */
    private static long[] lengths(String shape) throws IOException {
        String list = shape.replaceAll("[\\sL]", "");
        long[] n = list.matches("[1-9]\\d{0,17}(,[1-9]\\d{0,17}){1,9},?")
                ? Stream.of(list.split(",")).mapToLong(Long::parseLong).toArray()
                : new long[0];
        while (n.length > 3 && n[0] == 1) {
            n = Arrays.copyOfRange(n, 1, n.length);
        }
        if (n.length < 2 || n.length > 4 || n.length == 4 && n[3] > MAX_CHANNELS) {
            throw new IOException("its array has the shape (" + shape + "), and only two or three axes are read, with"
                    + " up to four channels after them");
        }
        return n;
    }

    /** In C order the channels of a pixel lie together. */
    private static PlaneReader interleaved(RawPlanes all, int channels) {
        return channels == 1
                ? all
                : (plane, fromRow, toRow, into) -> {
                    double[] samples =
                            new double[(toRow - fromRow) * all.shape().nx()];
                    all.read(plane / channels, fromRow, toRow, samples);
                    for (int i = 0; i < samples.length / channels; i++) {
                        into[i] = samples[i * channels + plane % channels];
                    }
                };
    }

    /** In Fortran order each channel is a volume in which z changes fastest. */
    private static PlaneReader fortran(RawPlanes all, Shape shape, int channels) {
        long length = shape.voxels() * all.type().bytes();
        List<TransposedPlanes> volumes = IntStream.range(0, channels)
                .mapToObj(channel -> new TransposedPlanes(
                        new RawPlanes(all.bytes(), all.offset() + channel * length, shape, all.type(), all.order())))
                .toList();
        return (plane, fromRow, toRow, into) ->
                volumes.get(plane % channels).read(plane / channels, fromRow, toRow, into);
    }
}
