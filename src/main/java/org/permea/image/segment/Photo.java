package org.permea.image.segment;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.permea.core.Progress;
import org.permea.image.Blur;
import org.permea.image.Box;
import org.permea.image.Micrograph;
import org.permea.image.Outline;
import org.permea.image.Scan;
import org.permea.image.Shape;

/**
 * One slice of the selected part of a scan, with values from 0 for black to 1 for white.
 *
 * @param channels red, green and blue, or one grey, in scan order; NaN where a pixel is left out
 */
record Photo(int width, int height, float[][] channels) {
    private static final int SAMPLES = 40_000;
    /** The fraction of a grey image that may lie beyond black, and beyond white: hot and dead pixels. */
    private static final double OUTLIERS = 0.001;

    /** @param slice counted from the selection's first */
    static Photo of(Scan scan, int slice) {
        Box box = scan.selection();
        int width = box.shape().nx();
        int height = box.shape().ny();
        int z = box.z() + slice;
        float[][] channels = new float[scan.coloured() ? 3 : 1][width * height];
        int stride = scan.shape().nx();
        double[] rows = new double[stride * height];
        scan.raster().rows().read(z, box.y(), box.y() + height, rows);
        Optional<Outline> outline = scan.outline().map(Outline::new);
        for (int y = 0, at = 0; y < height; y++) {
            for (int x = 0; x < width; x++, at++) {
                double value = rows[box.x() + x + stride * y];
                boolean known = Double.isFinite(value)
                        && (outline.isEmpty() || outline.get().contains(box.x() + x, box.y() + y, z));
                for (int c = 0; c < channels.length; c++) {
                    channels[c][at] = !known ? Float.NaN : scan.coloured() ? channel((int) value, c) : (float) value;
                }
            }
        }
        Photo photo = new Photo(width, height, channels);
        if (!scan.coloured()) {
            photo.stretch();
        }
        return photo;
    }

    /** Red, green or blue of 0xRRGGBB, from 0 to 1. */
    static float channel(int rgb, int channel) {
        return (rgb >> 16 - 8 * channel & 0xff) / 255f;
    }

    private void stretch() {
        float[] grey = channels[0];
        double[] sorted =
                Arrays.stream(samples()).mapToDouble(at -> grey[at]).sorted().toArray();
        if (sorted.length > 0) {
            double black = quantile(sorted, OUTLIERS);
            double range = quantile(sorted, 1 - OUTLIERS) - black;
            for (int at = 0; at < grey.length; at++) {
                grey[at] = (float) Math.max(0, Math.min(1, (grey[at] - black) / (range > 0 ? range : 1)));
            }
        }
    }

    static double quantile(double[] sorted, double fraction) {
        return sorted[(int) Math.round(fraction * (sorted.length - 1))];
    }

    Shape shape() {
        return new Shape(width, height, 1);
    }

    boolean isKnown(int at) {
        return !Float.isNaN(channels[0][at]);
    }

    /** Known pixels: all of a small image, and a seeded sample of a large one. */
    int[] samples() {
        int count = width * height;
        return (count <= SAMPLES ? IntStream.range(0, count) : new Random(1).ints(SAMPLES, 0, count))
                .filter(this::isKnown)
                .toArray();
    }

    /** The mean of the channels. */
    float brightness(int at) {
        float sum = 0;
        for (float[] channel : channels) {
            sum += channel[at];
        }
        return sum / channels.length;
    }

    /** At most some of many numbers, evenly spread. */
    static int[] thinned(int[] many, int most) {
        int[] few = new int[Math.min(many.length, most)];
        Arrays.setAll(few, i -> many[(int) ((long) i * many.length / few.length)]);
        return few;
    }

    /** The fraction of some pixels that is highest in a measure; at least one of them. */
    static int[] highest(int[] pixels, IntToDoubleFunction measure, double fraction) {
        double limit =
                quantile(Arrays.stream(pixels).mapToDouble(measure).sorted().toArray(), 1 - fraction);
        return Arrays.stream(pixels)
                .filter(at -> measure.applyAsDouble(at) >= limit)
                .toArray();
    }

    /** A number for each colour of some slices. */
    static Micrograph map(List<Photo> slices, ToDoubleFunction<float[]> value) {
        return new Micrograph(
                slices.get(0).shape(),
                slices.stream()
                        .map(photo -> {
                            float[] values = new float[photo.width * photo.height];
                            for (int at = 0; at < values.length; at++) {
                                values[at] =
                                        photo.isKnown(at) ? (float) value.applyAsDouble(photo.colour(at)) : Float.NaN;
                            }
                            return values;
                        })
                        .toList());
    }

    /** In place, with a standard deviation in pixels that may be 0. */
    void blur(double sigma, Progress progress) {
        for (int c = 0; c < channels.length && sigma > 0; c++) {
            Blur.apply(shape(), channels[c], sigma, false, progress);
        }
    }

    /** One of a grid of tiles. */
    Area tile(int column, int columns, int row, int rows) {
        return new Area(
                column * width / columns,
                row * height / rows,
                (column + 1) * width / columns,
                (row + 1) * height / rows);
    }

    float[] colour(int at) {
        float[] colour = new float[channels.length];
        for (int c = 0; c < colour.length; c++) {
            colour[c] = channels[c][at];
        }
        return colour;
    }

    /** The mean difference of the channels; NaN for a pixel that is left out. */
    float distance(int at, float[] colour) {
        float distance = 0;
        for (int c = 0; c < colour.length; c++) {
            distance += Math.abs(channels[c][at] - colour[c]);
        }
        return distance / colour.length;
    }

    /** The median of each channel over some known pixels, of which there must be one. */
    float[] median(int[] pixels) {
        float[] median = new float[channels.length];
        float[] values = new float[pixels.length];
        for (int c = 0; c < median.length; c++) {
            for (int i = 0; i < values.length; i++) {
                values[i] = channels[c][pixels[i]];
            }
            Arrays.sort(values);
            median[c] = values[values.length / 2];
        }
        return median;
    }

    /** The fraction of some pixels that have a colour, within a tolerance; 0 of none. */
    double share(int[] pixels, float[] colour, double tolerance) {
        int like = 0;
        for (int at : pixels) {
            like += distance(at, colour) <= tolerance ? 1 : 0;
        }
        return like / Math.max(1.0, pixels.length);
    }

    /** The known pixels of a rectangle, as far as it lies in the image. */
    int[] pixels(Area area) {
        Area part = area.within(new Area(0, 0, width, height));
        int[] pixels = new int[part.size()];
        int count = 0;
        for (int y = part.top(); y < part.bottom(); y++) {
            for (int at = part.left() + width * y; at < part.right() + width * y; at++) {
                if (isKnown(at)) {
                    pixels[count++] = at;
                }
            }
        }
        return Arrays.copyOf(pixels, count);
    }
}
