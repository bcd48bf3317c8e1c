package org.permea.io.read;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The tags of one page of a TIFF or BigTIFF file. */
final class TiffDirectory {
    /** The bytes of each type of value, by its code; 0 for a code that is not known. */
    private static final int[] SIZES = {0, 1, 1, 2, 4, 8, 1, 1, 2, 4, 8, 4, 8, 4, 0, 0, 8, 8, 8};

    private static final int RATIONAL = 5;
    private static final int MOST_TAGS = 4096;
    private static final int MOST_VALUES = 1 << 24;

    private final Bytes bytes;
    private final ByteOrder order;
    private final Map<Integer, Entry> entries = new HashMap<>();
    private final long next;

    private record Entry(int type, long count, long at) {}

    /** Takes the bytes of an offset: 4, or 8 in a BigTIFF. */
    private TiffDirectory(Bytes bytes, ByteOrder order, int word, long at) throws IOException {
        this.bytes = bytes;
        this.order = order;
        int ofCount = word == 4 ? 2 : 8;
        long count = unsigned(buffer(at, ofCount), ofCount);
        if (count < 1 || count > MOST_TAGS) {
            throw new IOException("a page's directory is damaged");
        }
        ByteBuffer all = buffer(at + ofCount, count * (4 + 2 * word) + word);
        for (int k = 0; k < count; k++) {
            int tag = all.getChar();
            int type = all.getChar();
            long values = unsigned(all, word);
            long inline = at + ofCount + all.position();
            long offset = unsigned(all, word);
            if (type < SIZES.length && SIZES[type] > 0 && values > 0 && values <= MOST_VALUES) {
                entries.put(tag, new Entry(type, values, values * SIZES[type] <= word ? inline : offset));
            }
        }
        next = unsigned(all, word);
    }

    /** The first of a file. */
    static TiffDirectory first(Bytes bytes) throws IOException {
        ByteBuffer header = ByteBuffer.wrap(bytes.read(0, 16));
        header.order(header.get(0) == 'I' ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN);
        int word = word(bytes);
        return new TiffDirectory(bytes, header.order(), word, unsigned(header.position(word), word));
    }

    private static int word(Bytes bytes) throws IOException {
        return bytes.start(4).contains("+") ? 8 : 4;
    }

    /** Takes each directory from this one on. A chain of them that leaves the file shows that it is cut short. */
    <T> List<T> mapChain(Mapping<T> mapping) throws IOException {
        List<T> results = new ArrayList<>();
        Set<Long> seen = new HashSet<>();
        int word = word(bytes);
        for (TiffDirectory each = this; ; each = new TiffDirectory(bytes, order, word, each.next)) {
            results.add(mapping.of(each));
            if (each.next == 0) {
                return results;
            }
            if (!seen.add(each.next) || seen.size() > Limits.MOST_ALONG_AN_AXIS) {
                throw new IOException("its pages go round in a circle, or are over 200,000");
            }
        }
    }

    /** What is kept of a directory. */
    interface Mapping<T> {
        T of(TiffDirectory directory) throws IOException;
    }

    private ByteBuffer buffer(long at, long length) throws IOException {
        return ByteBuffer.wrap(bytes.read(at, length)).order(order);
    }

    private static long unsigned(ByteBuffer from, int size) {
        return switch (size) {
            case 1 -> from.get() & 0xff;
            case 2 -> from.getChar();
            case 4 -> Integer.toUnsignedLong(from.getInt());
            default -> from.getLong();
        };
    }

    ByteOrder order() {
        return order;
    }

    /** None if the tag is not there. */
    long[] wholes(int tag) throws IOException {
        Entry entry = entries.get(tag);
        if (entry == null) {
            return new long[0];
        }
        ByteBuffer values = buffer(entry.at, entry.count * SIZES[entry.type]);
        Limits.requireRoom(Long.BYTES * entry.count);
        long[] wholes = new long[(int) entry.count];
        Arrays.setAll(wholes, k -> unsigned(values, SIZES[entry.type]));
        return wholes;
    }

    long whole(int tag, long otherwise) throws IOException {
        long[] all = wholes(tag);
        return all.length == 0 ? otherwise : all[0];
    }

    /** One over a fraction, or NaN. */
    double inverse(int tag) throws IOException {
        Entry entry = entries.get(tag);
        if (entry == null || entry.type != RATIONAL) {
            return Double.NaN;
        }
        ByteBuffer fraction = buffer(entry.at, 8);
        return 1 / ((double) unsigned(fraction, 4) / unsigned(fraction, 4));
    }

    /** None if the tag is not there. */
    byte[] raw(int tag) throws IOException {
        Entry entry = entries.get(tag);
        return entry == null ? new byte[0] : bytes.read(entry.at, entry.count * SIZES[entry.type]);
    }

    String text(int tag) throws IOException {
        Entry entry = entries.get(tag);
        byte[] text = entry == null ? new byte[0] : bytes.read(entry.at, entry.count);
        return TextHeader.decode(new String(text, StandardCharsets.ISO_8859_1)).replace("\0", "");
    }
}
