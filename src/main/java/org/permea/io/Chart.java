package org.permea.io;

import java.util.List;

/**
 * Lines on logarithmic axes. Every value is above 0, and every line has a point.
 *
 * @param name for its window and its file
 */
public record Chart(String name, String xLabel, String yLabel, List<Line> lines) {
    /** Points to be joined, under a label for the legend. */
    public record Line(String label, double[] x, double[] y) {}
}
