package org.permea.io;

import java.util.List;
import java.util.stream.IntStream;

/**
 * Lines or bars. Every line has a point.
 *
 * @param name for its window and its file
 */
public record Chart(String name, String xLabel, String yLabel, Style style, List<Line> lines) {
    /** How the points are drawn. */
    public enum Style {
        /** Joined, on logarithmic axes. Every value is above 0. */
        LOG_LINES,
        /** Joined, on linear axes from 0. */
        LINES,
        /** Joined, with a logarithmic y, which is above 0. */
        DECAY,
        /** A histogram, of one line whose x are the middles of its bins. */
        BARS
    }

    /**
     * Points under a label for the legend.
     *
     * @param errors the bar above and below each point, or none
     */
    public record Line(String label, double[] x, double[] y, double[] errors) {
        public Line(String label, double[] x, double[] y) {
            this(label, x, y, new double[0]);
        }

        /** The upper ends of the bars, or else the points. */
        double[] tops() {
            return IntStream.range(0, y.length)
                    .mapToDouble(k -> y[k] + (errors.length > 0 ? errors[k] : 0))
                    .toArray();
        }
    }
}
