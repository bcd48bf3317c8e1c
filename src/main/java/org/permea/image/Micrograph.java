package org.permea.image;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoublePredicate;
import java.util.stream.IntStream;
import org.permea.core.InputException;
import org.permea.core.Internal;
import org.permea.core.Progress;

/**
 * A copy of the marked part of an image, slice by slice, that may be corrected before it is segmented.
 *
 * @param slices their values in scan order, with NaN for what is left out
 */
public record Micrograph(Shape shape, List<float[]> slices) {
    /** A copy of a box, less what is outside the scan's outline. A colour becomes its blueness. */
    public static Micrograph of(Scan scan, Box box, Progress progress) {
        Shape shape = new Shape(box.shape().nx(), box.shape().ny(), 1);
        Pixels pixels = new Pixels(scan, box);
        List<float[]> slices = new ArrayList<>();
        for (int z = 0; z < box.shape().nz(); z++) {
            float[] values = new float[(int) shape.voxels()];
            for (int y = 0, at = 0; y < shape.ny(); y++) {
                progress.throwIfCancelled();
                for (int x = 0; x < shape.nx(); x++) {
                    double value = pixels.next();
                    values[at++] = !Double.isFinite(value)
                            ? Float.NaN
                            : scan.coloured() ? blueness((int) value) : (float) value;
                }
            }
            slices.add(values);
        }
        return new Micrograph(shape, slices);
    }

    /** 100(B − R)/(B + R + 20), or 0. That is a ratio, so the lighting hardly changes it, and black has none. */
    private static int blueness(int colour) {
        int red = colour >> 16;
        int blue = colour & 0xff;
        return Math.max(0, 100 * (blue - red) / (blue + red + 20));
    }

    /** In place: see {@link Lighting}. */
    public void flatten(Progress progress) {
        slices.forEach(values -> Lighting.flatten(shape, values, progress));
    }

    /** In place, with a standard deviation in pixels. */
    public void blur(double sigma, Progress progress) {
        slices.forEach(values -> Blur.apply(shape, values, sigma, false, progress));
    }

    /** The values of the pixels that are not left out. */
    public Levels levels(Progress progress) {
        float[] row = known();
        Raster line = new Raster(
                new Shape(row.length, 1, 1), (z, fromRow, toRow, into) -> Arrays.setAll(into, at -> row[at]));
        return new Levels(Scan.of("", line), Box.whole(line.shape()), progress);
    }

    /** The value that has most nearly a fraction of the pixels at or below it. */
    @Internal
    public double quantile(double fraction) {
        float[] sorted = known();
        Arrays.sort(sorted);
        double wanted = fraction * sorted.length;
        int first = Math.min(sorted.length - 1, (int) wanted);
        int end = first;
        while (first > 0 && sorted[first - 1] == sorted[end]) {
            first--;
        }
        while (end < sorted.length && sorted[end] == sorted[first]) {
            end++;
        }
        return first > 0 && wanted - first < end - wanted ? sorted[first - 1] : sorted[first];
    }

    private float[] known() {
        FloatList known = new FloatList();
        for (float[] values : slices) {
            for (float value : values) {
                if (!Float.isNaN(value)) {
                    known.add(value);
                }
            }
        }
        float[] row = known.toArray();
        if (row.length == 0) {
            throw new InputException("The selection has no pixel with a value. Select the part that shows the sample.");
        }
        return row;
    }

    /** The mean of the pixels that pass a test; NaN if none does. */
    public double mean(DoublePredicate passes) {
        return slices.stream()
                .flatMapToDouble(values -> IntStream.range(0, values.length).mapToDouble(at -> values[at]))
                .filter(value -> !Double.isNaN(value) && passes.test(value))
                .average()
                .orElse(Double.NaN);
    }

    public List<PoreGrid> segment(Segmentation segmentation) {
        return slices.stream()
                .map(values -> new PoreGrid(shape, (x, y, z) -> {
                    float value = values[x + shape.nx() * y];
                    return Float.isNaN(value)
                            ? PoreGrid.LEFT_OUT
                            : segmentation.isPore().test(value) ? PoreGrid.PORE : PoreGrid.SOLID;
                }))
                .toList();
    }
}
