package org.permea.io.read;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/**
 * How the bytes of a TIFF page are numbers.
 *
 * @param perPixel the samples of a pixel
 * @param colours how many of those are not alpha: 1 or 3
 * @param predictor 2 if each whole number is a difference from the one before, and 3 if each byte of a fraction is
 */
record TiffSamples(int bits, NumberType type, ByteOrder order, int perPixel, int colours, int predictor) {
    static TiffSamples of(TiffDirectory page) throws IOException {
        long bits = page.whole(258, 1);
        long samples = page.whole(277, 1);

        long format = page.whole(339, 1);
        long predictor = page.whole(317, 1);
        int colours = colours(page, samples);
        boolean packed = bits > 0 && bits < 16 && format == 1 && predictor == 1;
        if (bits % 8 != 0 && !packed || predictor > 3) {
            throw new IOException(
                    "its samples, of " + bits + " bits with the predictor " + predictor + ", are not read");
        }
        String kind = format == 3 ? "float" : format == 2 ? "int" : "uint";
        NumberType type = NumberType.named(kind + (bits % 8 == 0 ? bits : 16));
        return new TiffSamples((int) bits, type, page.order(), (int) samples, colours, (int) predictor);
    }

    private static int colours(TiffDirectory page, long samples) throws IOException {
        long photometric = page.whole(262, 1);
        int colours = photometric == 2 ? 3 : 1;
        boolean hasAlpha = samples == colours + 1 && (colours == 3 || page.whole(338, 0) > 0);
        if (photometric > 3 || samples != colours && !hasAlpha) {
            throw new IOException("it has " + samples
                    + " planes in each page, which are neither grey nor RGB; if they are slices, save each as a page");
        }
        return colours;
    }

    boolean isLike(TiffSamples other) {
        return bits == other.bits && type == other.type && colours == other.colours;
    }

    long bytesOf(long samples) {
        return (samples * bits + 7) / 8;
    }

    /**
     * Reads the first samples of a row, which it may change. A bit that is set is 255.
     *
     * @param length the row's bytes
     * @param step how many samples lie between two of the same colour
     */
    void readRow(byte[] bytes, int start, int length, int step, double[] into, int at, int count) {
        if (bits % 8 != 0) {
            for (int i = 0; i < count; i++) {
                into[at + i] = packed(bytes, 8L * start + (long) i * bits);
            }
            return;
        }
        ByteBuffer row = ByteBuffer.wrap(bytes).order(order).position(start);
        if (predictor == 2) {
            addUp(bytes, start, length, step * type.bytes(), type.bytes());
        } else if (predictor == 3) {
            addUp(bytes, start, length, step, 1);
            row = ByteBuffer.allocate(length);
            int numbers = length / type.bytes();
            for (int k = 0; k < length; k++) {
                row.put(k % numbers * type.bytes() + k / numbers, bytes[start + k]);
            }
        }
        type.read(row, into, at, count);
    }

    private int packed(byte[] bytes, long first) {
        int value = 0;
        for (long bit = first; bit < first + bits; bit++) {
            value = value << 1 | bytes[(int) (bit >> 3)] >> 7 - (bit & 7) & 1;
        }
        return bits == 1 ? 255 * value : value;
    }

    /** Adds to each number of some bytes the one that lies a distance before it. */
    private void addUp(byte[] bytes, int start, int length, int distance, int size) {
        for (int number = start + distance; number < start + length; number += size) {
            int carry = 0;
            for (int k = 0; k < size; k++) {
                int at = number + (order == ByteOrder.LITTLE_ENDIAN ? k : size - 1 - k);
                carry += (bytes[at] & 0xff) + (bytes[at - distance] & 0xff);
                bytes[at] = (byte) carry;
                carry >>= 8;
            }
        }
    }
}
