package org.permea.io.read;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** Writes uncompressed little-endian TIFF files with any tags, as other programs do. */
final class TiffBuilder {
    private final List<byte[]> pixels = new ArrayList<>();
    private final List<Map<Integer, Field>> pages = new ArrayList<>();

    private int gap;

    private record Field(int type, int count, byte[] bytes) {}

    /** The first slices of the test volume. */
    static TiffBuilder ofSlices(int count) {
        TiffBuilder tiff = new TiffBuilder();
        IntStream.range(0, count).forEach(z -> tiff.page(Volume.slice(z)));
        return tiff;
    }

    private static ByteBuffer buffer(int length) {
        return ByteBuffer.allocate(length).order(ByteOrder.LITTLE_ENDIAN);
    }

    /** Adds an 8-bit page as wide as the test volume. */
    TiffBuilder page(byte[] bytes) {
        pixels.add(bytes);
        pages.add(new TreeMap<>());
        return onLast(TiffTag.IMAGE_WIDTH, Volume.NX)
                .onLast(TiffTag.IMAGE_LENGTH, bytes.length / Volume.NX)
                .onLast(TiffTag.BITS_PER_SAMPLE, 8)
                .onLast(TiffTag.PHOTOMETRIC, 1);
    }

    TiffBuilder onLast(TiffTag tag, int value) {
        pages.get(pages.size() - 1).put(tag.code(), integer(value));
        return this;
    }

    TiffBuilder onAll(TiffTag tag, int value) {
        pages.forEach(page -> page.put(tag.code(), integer(value)));
        return this;
    }

    private static Field integer(int value) {
        return new Field(
                value <= Character.MAX_VALUE ? 3 : 4, 1, buffer(4).putInt(value).array());
    }

    /** Text on the first page, with its lines separated by semicolons. */
    TiffBuilder text(TiffTag tag, String text) {
        byte[] bytes = (text.replace(';', '\n') + "\0").getBytes(StandardCharsets.ISO_8859_1);
        pages.get(0).put(tag.code(), new Field(2, bytes.length, bytes));
        return this;
    }

    TiffBuilder description(String text) {
        return text == null ? this : text(TiffTag.IMAGE_DESCRIPTION, text);
    }

    /** @param unit 1 for none, 2 for the inch and 3 for the centimetre */
    TiffBuilder resolution(double pixelsPerUnit, int unit) {
        Field rational = new Field(
                5,
                1,
                buffer(8)
                        .putInt((int) Math.round(pixelsPerUnit * 10_000))
                        .putInt(10_000)
                        .array());
        pages.forEach(page -> {
            page.put(TiffTag.X_RESOLUTION.code(), rational);
            page.put(TiffTag.Y_RESOLUTION.code(), rational);
        });
        return onAll(TiffTag.RESOLUTION_UNIT, unit);
    }

    TiffBuilder withGaps() {
        gap = 2;
        return this;
    }

    /** The pixels of all pages come first, in one block unless they have gaps, as ImageJ expects of a stack. */
    Path write(Path file) throws IOException {
        ByteBuffer out = buffer(1 << 20).putInt(0x2a4949).putInt(0);
        for (int k = 0; k < pages.size(); k++) {
            pages.get(k)
                    .put(
                            TiffTag.STRIP_OFFSETS.code(),
                            new Field(4, 1, buffer(4).putInt(out.position()).array()));
            pages.get(k).put(TiffTag.STRIP_BYTE_COUNTS.code(), integer(pixels.get(k).length));
            out.put(pixels.get(k)).put(new byte[gap]);
        }
        int link = 4;
        for (Map<Integer, Field> page : pages) {
            out.putInt(link, out.position()).putShort((short) page.size());
            link = out.position() + 12 * page.size();
            int end = link + 4;
            for (Map.Entry<Integer, Field> entry : page.entrySet()) {
                Field field = entry.getValue();
                out.putShort(entry.getKey().shortValue())
                        .putShort((short) field.type)
                        .putInt(field.count);
                if (field.bytes.length == 4) {
                    out.put(field.bytes);
                } else {
                    out.putInt(end).put(end, field.bytes);
                    end += field.bytes.length;
                }
            }
            out.position(end);
        }
        Files.createDirectories(file.getParent());
        return Files.write(file, Arrays.copyOf(out.array(), out.position()));
    }
}
