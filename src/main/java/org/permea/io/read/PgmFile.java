package org.permea.io.read;

import java.io.BufferedReader;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.StreamTokenizer;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.permea.image.Shape;

/** Netpbm's grey map, in bytes (P5) or in text (P2). */
final class PgmFile {
    private static final String NUMBER = "(?:\\s++|#[^\\n\\r]*+){1,99}+(\\d{1,9})";
    private static final Pattern HEADER = Pattern.compile("P([25])" + NUMBER + NUMBER + NUMBER + "\\s");
    private static final int MAX_HEADER_BYTES = 1 << 14;
    private static final int MAX_GREY = 65535;

    private PgmFile() {}

    static StoredImage open(ByteSource bytes) throws IOException {
        Matcher header = HEADER.matcher(bytes.start(MAX_HEADER_BYTES));
        if (!header.lookingAt() || Integer.parseInt(header.group(4)) > MAX_GREY) {
            throw new IOException("its PGM header is damaged");
        }
        Shape shape = SizeLimits.shape(Long.parseLong(header.group(2)), Long.parseLong(header.group(3)), 1);
        PixelType type = Integer.parseInt(header.group(4)) > 255 ? PixelType.UINT16 : PixelType.UINT8;
        RawPlanes planes = header.group(1).equals("5")
                ? RawPlanes.of(bytes, header.end(), shape, type, ByteOrder.BIG_ENDIAN)
                : RawPlanes.of(numbers(bytes, header.end(), shape), 0, shape, PixelType.UINT16, ByteOrder.BIG_ENDIAN);
        return StoredImage.of(shape, planes, type, ImageHeader.of(Spacing.NONE));
    }

    private static ByteSource numbers(ByteSource text, int start, Shape shape) throws IOException {
        text.require(start, shape.voxels());
        ByteBuffer numbers = ByteBuffer.wrap(SizeLimits.allocate(2 * shape.voxels()));
        StreamTokenizer words = new StreamTokenizer(
                new BufferedReader(new InputStreamReader(text.from(start), StandardCharsets.ISO_8859_1)));
        words.commentChar('#');
        while (words.nextToken() != StreamTokenizer.TT_EOF) {
            if (words.ttype != StreamTokenizer.TT_NUMBER
                    || words.nval != (char) words.nval
                    || !numbers.hasRemaining()) {
                throw new IOException("it has more in it than the " + shape + " integers that its header asks for");
            }
            numbers.putChar((char) words.nval);
        }
        if (numbers.hasRemaining()) {
            throw new EOFException();
        }
        return ByteSource.of(numbers.array());
    }
}
