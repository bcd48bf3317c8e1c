package org.permea.image.fibres;

import java.util.stream.IntStream;
import org.permea.core.Internal;
import org.permea.core.Progress;
import org.permea.image.Blur;
import org.permea.image.Micrograph;
import org.permea.image.Shape;

/**
 * The grey values of one section.
 *
 * @param values in scan order, with NaN outside the specimen
 */
@Internal
public record GreyImage(int nx, int ny, float[] values) {
    /** The first slice of a micrograph, with which it shares its values. */
    public static GreyImage of(Micrograph image) {
        return new GreyImage(
                image.shape().nx(), image.shape().ny(), image.slices().get(0));
    }

    /** NaN beyond the border too. */
    public float at(int x, int y) {
        return x < 0 || y < 0 || x >= nx || y >= ny ? Float.NaN : values[x + nx * y];
    }

    /** Whether a pixel is in the specimen. */
    public boolean has(int x, int y) {
        return !Float.isNaN(at(x, y));
    }

    /** The number of pixels in the specimen. */
    public long area() {
        return IntStream.range(0, values.length)
                .filter(at -> !Float.isNaN(values[at]))
                .count();
    }

    public Shape shape() {
        return new Shape(nx, ny, 1);
    }

    /** The means of square blocks, times a factor. A block that is not whole is left out. */
    GreyImage binned(int size, double factor) {
        int width = nx / size;
        int height = ny / size;
        float[] means = new float[width * height];
        for (int y = 0; y < height * size; y++) {
            for (int x = 0; x < width * size; x++) {
                means[x / size + width * (y / size)] += (float) (factor * values[x + nx * y] / (size * size));
            }
        }
        return new GreyImage(width, height, means);
    }

    /** Zeros, of the same size. */
    GreyImage blank() {
        return new GreyImage(nx, ny, new float[values.length]);
    }

    void add(int x, int y, double value) {
        values[x + nx * y] += (float) value;
    }

    GreyImage blurred(double sigma, Progress progress) {
        float[] copy = values.clone();
        Blur.apply(shape(), copy, sigma, false, progress);
        return new GreyImage(nx, ny, copy);
    }

    /** The central difference along a step of one pixel; NaN at the specimen's edge. */
    float slope(int x, int y, int stepX, int stepY) {
        return (at(x + stepX, y + stepY) - at(x - stepX, y - stepY)) / 2;
    }
}
