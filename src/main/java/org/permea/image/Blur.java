package org.permea.image;

import java.util.stream.IntStream;
import org.permea.core.Progress;

/** A Gaussian blur of values in scan order. One that is NaN is not known: it plays no part, and stays NaN. */
public final class Blur {
    private Blur() {}

    /** In place, with a standard deviation in voxels. */
    public static void apply(Shape shape, float[] values, double sigma, boolean periodic, Progress progress) {
        int reach = (int) Math.ceil(3 * sigma);
        double[] kernel = IntStream.rangeClosed(-reach, reach)
                .mapToDouble(step -> Math.exp(-step * step / (2 * sigma * sigma)))
                .toArray();
        Lines.forEach(shape, progress, (first, stride, length) -> {
            float[] line = new float[length + 2 * reach];
            for (int i = -reach; i < length + reach; i++) {
                boolean known = periodic || i >= 0 && i < length;
                line[i + reach] = known ? values[first + Math.floorMod(i, length) * stride] : Float.NaN;
            }
            for (int i = 0; i < length; i++) {
                double sum = 0;
                double weight = 0;
                for (int k = 0; k < kernel.length; k++) {
                    if (!Float.isNaN(line[i + k])) {
                        sum += kernel[k] * line[i + k];
                        weight += kernel[k];
                    }
                }
                values[first + i * stride] = Float.isNaN(line[i + reach]) ? Float.NaN : (float) (sum / weight);
            }
        });
    }
}
