package org.permea.io.read;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.permea.image.Metadata;
import org.permea.image.Shape;

/** A NumPy array, indexed [z, y, x] or [y, x], in either order of storage. */
final class NpyFile {
    private static final Pattern TYPE = Pattern.compile("'descr':\\s*'([<>|=]?)(\\w+)'");
    private static final Pattern ORDER = Pattern.compile("'fortran_order':\\s*(True|False)");
    private static final Pattern SHAPE = Pattern.compile("'shape':\\s*\\(([^)]*)\\)");
    private static final int VERSION_AT = 6;
    private static final int LONGEST_HEADER = 1 << 16;

    private NpyFile() {}

    static Stored open(Bytes bytes) throws IOException {
        ByteBuffer start = ByteBuffer.wrap(bytes.read(VERSION_AT, 6)).order(ByteOrder.LITTLE_ENDIAN);
        long offset = start.get(0) == 1 ? 10 + start.getChar(2) : 12 + Integer.toUnsignedLong(start.getInt(2));
        String header = bytes.start((int) Math.min(offset, LONGEST_HEADER));
        Matcher type = TYPE.matcher(header);
        Matcher order = ORDER.matcher(header);
        Matcher sides = SHAPE.matcher(header);
        if (!type.find() || !order.find() || !sides.find()) {
            throw new IOException("its header is damaged, or is not that of an array of numbers");
        }
        String list = sides.group(1).replaceAll("[\\sL]", "");
        if (!list.matches("\\d{1,18}(,\\d{1,18}){1,2},?")) {
            throw new IOException(
                    "its array has the shape (" + sides.group(1) + "), and only two or three axes are read");
        }
        long[] n = Stream.of(list.split(",")).mapToLong(Long::parseLong).toArray();
        Shape shape = Limits.shape(n[n.length - 1], n[n.length - 2], n.length == 3 ? n[0] : 1);
        RawPlanes planes = RawPlanes.of(
                bytes,
                offset,
                shape,
                NumberType.named(type.group(2)),
                type.group(1).equals(">") ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
        return Stored.of(shape, order.group(1).equals("True") ? transposed(planes) : planes, Spacing.NONE)
                .with(
                        type.group(2).equals("b1")
                                ? Metadata.NONE.withForeground("the array is boolean")
                                : Metadata.NONE);
    }

    /** With z changing fastest, each slice is spread over the whole file, so all of that is held in memory. */
    private static Planes transposed(RawPlanes file) throws IOException {
        Shape shape = file.shape();
        int size = file.type().bytes();
        long perColumn = (long) shape.ny() * shape.nz() * size;
        Limits.requireRoom((double) perColumn * shape.nx());
        ByteBuffer[] columns = new ByteBuffer[shape.nx()];
        for (int x = 0; x < columns.length; x++) {
            columns[x] = ByteBuffer.wrap(file.bytes().read(file.offset() + x * perColumn, perColumn));
        }
        return (z, fromRow, toRow, into) -> {
            for (int x = 0; x < columns.length; x++) {
                ByteBuffer column = columns[x].duplicate().order(file.order());
                for (int y = fromRow; y < toRow; y++) {
                    file.type()
                            .read(
                                    column.position((y * shape.nz() + z) * size),
                                    into,
                                    (y - fromRow) * shape.nx() + x,
                                    1);
                }
            }
        };
    }
}
