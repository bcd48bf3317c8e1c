package org.permea.io;

import java.util.List;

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
        /** A histogram, of one line whose x are the middles of its bins. */
        BARS
    }

    /** Points under a label for the legend. */
    public record Line(String label, double[] x, double[] y) {}
}
