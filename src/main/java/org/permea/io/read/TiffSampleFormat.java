package org.permea.io.read;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/**
 * How the bytes of a TIFF page encode its samples.
 *
 * @param perPixel the samples of a pixel
 * @param colours how many of those are not alpha: 1 or 3
 * @param predictor 1 for none, 2 for horizontal differencing, and 3 for its floating-point form
 */
record TiffSampleFormat(int bits, PixelType type, ByteOrder order, int perPixel, int colours, int predictor) {
    static TiffSampleFormat of(TiffDirectory page, TiffCompression compression) throws IOException {
        long bits = page.integer(TiffTag.BITS_PER_SAMPLE, 1);
        long samples = page.integer(TiffTag.SAMPLES_PER_PIXEL, 1);
        long format = page.integer(TiffTag.SAMPLE_FORMAT, 1);
        long predictor = compression.takesPredictor() ? page.integer(TiffTag.PREDICTOR, 1) : 1;
        int colours = colours(page, samples);
        boolean packed = bits > 0 && bits < 16 && format == 1 && predictor == 1;
        if (bits % 8 != 0 && !packed || predictor > 3) {
            throw new IOException(
                    "its samples, of " + bits + " bits with the predictor " + predictor + ", are not read");
        }
        String kind = format == 3 ? "float" : format == 2 ? "int" : "uint";
        PixelType type = PixelType.named(kind + (bits % 8 == 0 ? bits : 16));
        return new TiffSampleFormat((int) bits, type, page.order(), (int) samples, colours, (int) predictor);
    }

    private static int colours(TiffDirectory page, long samples) throws IOException {
        long photometric = page.integer(TiffTag.PHOTOMETRIC, 1);
        int colours = photometric == 2 ? 3 : 1;
        boolean hasAlpha = samples == colours + 1 && (colours == 3 || page.integer(TiffTag.EXTRA_SAMPLES, 0) > 0);
        if (photometric > 3 || samples != colours && !hasAlpha) {
            throw new IOException("it has " + samples
                    + " planes in each page, which are neither grey nor RGB; if they are slices, save each as a page");
        }
        return colours;
    }

    boolean isLike(TiffSampleFormat other) {
        return bits == other.bits && type == other.type && colours == other.colours;
    }

    /** The largest value that is read; NaN for a signed or floating-point type. */
    double maximum() {
        return bits % 8 == 0 ? type.unsignedMaximum() : bits == 1 ? 255 : (1 << bits) - 1;
    }

    long bytesOf(long samples) {
        return (samples * bits + 7) / 8;
    }

    /**
     * Reads the first samples of a row, and undoes a predictor in place. In a 1-bit image a set bit is read as 255.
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
            undoDifferencing(bytes, start, length, step * type.bytes(), type.bytes());
        } else if (predictor == 3) {
            undoDifferencing(bytes, start, length, step, 1);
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

    /** Adds to each integer of {@code size} bytes the one that lies {@code distance} bytes before it. */
    private void undoDifferencing(byte[] bytes, int start, int length, int distance, int size) {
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
