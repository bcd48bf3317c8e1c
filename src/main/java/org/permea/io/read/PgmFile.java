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
    private static final int LONGEST_HEADER = 1 << 14;
    private static final int GREATEST = 65535;

    private PgmFile() {}

    static Stored open(Bytes bytes) throws IOException {
        Matcher header = HEADER.matcher(bytes.start(LONGEST_HEADER));
        if (!header.lookingAt() || Integer.parseInt(header.group(4)) > GREATEST) {
            throw new IOException("its PGM header is damaged");
        }
        Shape shape = Limits.shape(Long.parseLong(header.group(2)), Long.parseLong(header.group(3)), 1);
        NumberType type = Integer.parseInt(header.group(4)) > 255 ? NumberType.UINT16 : NumberType.UINT8;
        RawPlanes planes = header.group(1).equals("5")
                ? RawPlanes.of(bytes, header.end(), shape, type, ByteOrder.BIG_ENDIAN)
                : RawPlanes.of(numbers(bytes, header.end(), shape), 0, shape, NumberType.UINT16, ByteOrder.BIG_ENDIAN);
        return Stored.of(shape, planes, Spacing.NONE);
    }

    private static Bytes numbers(Bytes text, int start, Shape shape) throws IOException {
        text.require(start, shape.voxels());
        ByteBuffer numbers = ByteBuffer.wrap(Limits.bytes(2 * shape.voxels()));
        StreamTokenizer words = new StreamTokenizer(
                new BufferedReader(new InputStreamReader(text.from(start), StandardCharsets.ISO_8859_1)));
        words.commentChar('#');
        while (words.nextToken() != StreamTokenizer.TT_EOF) {
            if (words.ttype != StreamTokenizer.TT_NUMBER
                    || words.nval != (char) words.nval
                    || !numbers.hasRemaining()) {
                throw new IOException(
                        "it has more in it than the " + shape + " whole numbers that its header asks for");
            }
            numbers.putChar((char) words.nval);
        }
        if (numbers.hasRemaining()) {
            throw new EOFException();
        }
        return Bytes.of(numbers.array());
    }
}
