package org.permea.image.fibres;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.permea.core.Internal;

/**
 * The fibres that were found in an image.
 *
 * @param outlines all that show, also those whose centres lie beyond the specimen
 * @param bright whether they are brighter than the resin
 * @param explained the fraction of the image's edges that they account for
 * @param unfitted the fraction of the resin that has their grey value
 */
@Internal
public record Fibres(GreyImage image, List<Ellipse> outlines, boolean bright, double explained, double unfitted) {
    /** The same on the grey image that a segmented one was made from, which gives the polarity. */
    public Fibres on(GreyImage grey) {
        float[] covered = coverage();
        double fraction = fraction();
        double covariance = IntStream.range(0, covered.length)
                .mapToDouble(at -> (covered[at] - fraction) * grey.values()[at])
                .filter(Double::isFinite)
                .sum();
        return new Fibres(grey, outlines, covariance > 0, explained, unfitted);
    }

    /** Those whose centres lie in the specimen, so that neighbouring fields of view count each fibre once. */
    public List<Ellipse> counted() {
        return outlines.stream()
                .filter(fibre -> image.has((int) Math.floor(fibre.x()), (int) Math.floor(fibre.y())))
                .toList();
    }

    /** Those that the statistics are taken over: all, if none is counted, as in a cell with fibres at its corners. */
    private List<Ellipse> measured() {
        List<Ellipse> counted = counted();
        return counted.isEmpty() ? outlines : counted;
    }

    /** Of the circles of equal area, in pixels. */
    public double[] diameters() {
        return measured().stream().mapToDouble(fibre -> 2 * fibre.radius()).toArray();
    }

    public double meanDiameter() {
        return Arrays.stream(diameters()).average().orElseThrow();
    }

    public double diameterDeviation() {
        double mean = meanDiameter();
        return Math.sqrt(Arrays.stream(diameters())
                .map(diameter -> Math.pow(diameter - mean, 2))
                .average()
                .orElseThrow());
    }

    public double meanAspect() {
        return measured().stream().mapToDouble(Ellipse::aspect).average().orElseThrow();
    }

    /** The fraction of each pixel that is fibre, in scan order; NaN outside the specimen. */
    public float[] coverage() {
        float[] covered = new float[image.values().length];
        for (int at = 0; at < covered.length; at++) {
            covered[at] = Float.isNaN(image.values()[at]) ? Float.NaN : 0;
        }
        for (Ellipse fibre : outlines) {
            fibre.forEachPixel(1, image.nx(), image.ny(), (x, y) -> {
                // A ramp one pixel wide about a circle adds π/12 to its area, which the shift takes off again.
                double own = Math.max(0, 0.5 - fibre.distance(x + 0.5, y + 0.5) - 1 / (24 * fibre.radius()));
                int at = x + image.nx() * y;
                covered[at] = (float) Math.min(1, covered[at] + own);
            });
        }
        return covered;
    }

    /** The fibre volume fraction of the specimen. */
    public double fraction() {
        float[] covered = coverage();
        return IntStream.range(0, covered.length)
                .mapToDouble(at -> covered[at])
                .filter(Double::isFinite)
                .average()
                .orElseThrow();
    }
}
