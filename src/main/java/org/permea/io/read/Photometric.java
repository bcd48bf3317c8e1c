package org.permea.io.read;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.permea.core.Warning;
import org.permea.core.WarningCode;

/**
 * The photometric interpretation of an image: what its stored values stand for.
 *
 * @param rgb whether each value is a colour, as 0xRRGGBB
 * @param palette the colour of each value; empty for plain greys
 * @param maximum the largest value of the pixel type: 255 for colours and for 1 bit, and NaN unless it is unsigned
 */
record Photometric(boolean rgb, List<Integer> palette, boolean whiteIsZero, double maximum) {
    static final Photometric GREY = grey(255, false);
    static final Photometric RGB = new Photometric(true, List.of(), false, 255);
    static final String ONE_BIT = "the image has one bit per pixel";

    private static final int WHITE = 0xffffff;
    private static final int GREY_STEP = 0x010101;

    static Photometric grey(double maximum, boolean whiteIsZero) {
        return new Photometric(false, List.of(), whiteIsZero, maximum);
    }

    /** @param colours one for each index; of two, the second is that of 255, as a 1-bit image is read */
    static Photometric ofPalette(int[] colours) {
        List<Integer> palette = IntStream.range(0, 256)
                .map(value -> colours.length == 2 ? value / 255 : Math.min(value, colours.length - 1))
                .mapToObj(index -> colours[index] & WHITE)
                .toList();
        boolean inverting = IntStream.range(0, 256).allMatch(value -> palette.get(value) == WHITE - value * GREY_STEP);
        return inverting ? grey(255, true) : new Photometric(false, palette, false, 255);
    }

    /**
     * The interpretation in which slices that may differ in theirs can be compared. Slices with different palettes, or
     * with and without white-is-zero, can only be compared as they are displayed.
     */
    static Photometric common(List<Photometric> slices) {
        Photometric first = slices.get(0);
        if (slices.stream().allMatch(first::displaysLike)) {
            return first;
        }
        return slices.stream().anyMatch(slice -> slice.rgb || !slice.palette.isEmpty())
                ? RGB
                : grey(first.maximum, false);
    }

    boolean displaysLike(Photometric other) {
        return rgb == other.rgb && palette.equals(other.palette) && whiteIsZero == other.whiteIsZero;
    }

    /** Converts planes of this interpretation to the one that {@link #common} gave. */
    PlaneReader convert(PlaneReader planes, int width, Photometric common) {
        return displaysLike(common) ? planes : planes.map(width, common.rgb ? this::colourOf : this::brightnessOf);
    }

    private double brightnessOf(double value) {
        return !whiteIsZero ? value : Double.isNaN(maximum) ? -value : maximum - value;
    }

    private double colourOf(double value) {
        int index = (int) Math.max(0, Math.min(255, brightnessOf(value)));
        return rgb ? value : palette.isEmpty() ? index * GREY_STEP : palette.get(index);
    }

    /** @param name that of a slice, by its index */
    static List<Warning> warningsOfMixed(List<Photometric> slices, IntFunction<String> name) {
        Photometric first = slices.get(0);
        for (int k = 1; k < slices.size(); k++) {
            Photometric slice = slices.get(k);
            String pair = name.apply(0) + " and " + name.apply(k);
            if (Double.compare(slice.maximum, first.maximum) != 0) {
                return List.of(WarningCode.MIXED_SLICES.with("The pixel type differs between " + pair + ", so one value"
                        + " may not mean the same in both. Save all slices with one bit depth."));
            }
            if (slice.whiteIsZero != first.whiteIsZero) {
                return List.of(WarningCode.MIXED_SLICES.with("The photometric interpretation differs between " + pair
                        + ": one is white-is-zero (inverted). All slices are read as they are displayed, with black as"
                        + " 0. If their stored values were meant, save them again alike."));
            }
        }
        return List.of();
    }

    /** Why the higher value seems to be the phase that was marked. */
    Optional<String> foreground() {
        return whiteIsZero ? Optional.of("the image is white-is-zero, as an ImageJ mask is") : Optional.empty();
    }

    /** A writer may number black and white in either order, so a two-colour palette says nothing of the phases. */
    List<Warning> warnings() {
        boolean swapped = !palette.isEmpty()
                && palette.get(0) == WHITE
                && palette.stream().allMatch(colour -> colour == WHITE || colour == 0)
                && palette.contains(0);
        return swapped
                ? List.of(WarningCode.PALETTE.with("The image's palette shows the stored value 0 as white. Stored"
                        + " values count, so check which of them is pore."))
                : List.of();
    }

    /**
     * Replaces the samples of each pixel by one value: the colour if they have 8 bits, and otherwise the grey. An alpha
     * sample is dropped.
     *
     * @param colours how many of a pixel's first samples are not alpha: 1 or 3
     */
    static void merge(double[] samples, int perPixel, int colours, boolean eightBit, double[] into, int count)
            throws IOException {
        boolean uniform = true;
        boolean uniformAlpha = true;
        for (int i = 0, at = 0; i < count; i++, at += perPixel) {
            into[i] = samples[at];
            if (colours == 3 && eightBit) {
                into[i] = samples[at] * 0x10000 + samples[at + 1] * 0x100 + samples[at + 2];
            } else if (colours == 3 && (samples[at + 1] != samples[at] || samples[at + 2] != samples[at])) {
                throw new IOException("it has colours of other than 8 bits each; convert it to RGB or to grey");
            }
            uniform &= into[i] == into[0];
            uniformAlpha &= perPixel == colours || samples[at + colours] == samples[colours];
        }
        if (uniform && !uniformAlpha) {
            throw new IOException("only its transparency varies, which is not read; flatten it onto black or white");
        }
    }
}
