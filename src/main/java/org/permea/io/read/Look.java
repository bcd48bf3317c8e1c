package org.permea.io.read;

import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;

/**
 * What the values of an image stand for.
 *
 * @param rgb whether each is a colour, as 0xRRGGBB
 * @param palette the colour that each is shown in; empty for plain greys
 */
record Look(boolean rgb, List<Integer> palette) {
    static final Look GREY = new Look(false, List.of());
    static final Look RGB = new Look(true, List.of());

    private static final int WHITE = 0xffffff;
    private static final int GREY_STEP = 0x010101;

    /** Takes a colour for each index. Of two, the second is that of the value 255, as an image of one bit is read. */
    static Look ofPalette(int[] colours) {
        List<Integer> palette = IntStream.range(0, 256)
                .map(value -> colours.length == 2 ? value / 255 : Math.min(value, colours.length - 1))
                .mapToObj(index -> colours[index] & WHITE)
                .toList();
        return new Look(false, palette);
    }

    int colourOf(double value) {
        int index = (int) Math.max(0, Math.min(255, value));
        return rgb ? (int) value : palette.isEmpty() ? index * GREY_STEP : palette.get(index);
    }

    /**
     * A writer may number black and white in any order, which an inverted lookup table's even ramp is not a case of.
     */
    List<String> warnings() {
        boolean swapped = !palette.isEmpty()
                && palette.get(0) == WHITE
                && palette.stream().allMatch(colour -> colour == WHITE || colour == 0)
                && palette.contains(0);
        return swapped
                ? List.of("The image's palette shows the stored value 0 as white. Stored values count, so check which"
                        + " of them is pore.")
                : List.of();
    }

    /**
     * Replaces pixels of several samples each by one value each: the colour if they are of 8 bits, and else the grey.
     * An alpha sample plays no part.
     *
     * @param colours how many of a pixel's first samples are not alpha: 1 or 3
     */
    static void merge(double[] samples, int perPixel, int colours, boolean bytes, double[] into, int count)
            throws IOException {
        boolean even = true;
        boolean evenAlpha = true;
        for (int i = 0, at = 0; i < count; i++, at += perPixel) {
            into[i] = samples[at];
            if (colours == 3 && bytes) {
                into[i] = samples[at] * 0x10000 + samples[at + 1] * 0x100 + samples[at + 2];
            } else if (colours == 3 && (samples[at + 1] != samples[at] || samples[at + 2] != samples[at])) {
                throw new IOException("it has colours of other than 8 bits each; convert it to RGB or to grey");
            }
            even &= into[i] == into[0];
            evenAlpha &= perPixel == colours || samples[at + colours] == samples[colours];
        }
        if (even && !evenAlpha) {
            throw new IOException("only its transparency varies, which is not read; flatten it onto black or white");
        }
    }
}
