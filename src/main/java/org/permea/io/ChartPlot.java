package org.permea.io;

import ij.gui.Plot;
import java.awt.Color;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/** Draws a chart as an ImageJ plot, for a window or a file. */
public final class ChartPlot {
    /** Okabe and Ito's colours, which colour-blind readers can tell apart. */
    private static final List<Integer> COLOURS =
            List.of(0x0072B2, 0xD55E00, 0x009E73, 0xCC79A7, 0xE69F00, 0x56B4E9, 0x000000);

    private static final int WIDTH = 560;
    private static final int HEIGHT = 420;
    private static final double MARGIN = 1.3;
    /** The share of the lines' own width that is added to their right for the legend. */
    private static final double LEGEND_ROOM = 0.75;

    private static final int LEGEND_LINES = 24;

    private ChartPlot() {}

    public static Plot of(Chart chart) {
        Plot plot = new Plot(chart.name(), chart.xLabel(), chart.yLabel());
        plot.setFrameSize(WIDTH, HEIGHT);
        plot.setAxisXLog(true);
        plot.setAxisYLog(true);
        for (int i = 0; i < chart.lines().size(); i++) {
            Color colour = new Color(COLOURS.get(i % COLOURS.size()));
            // Once the colours are used up, the next lines have hollow points.
            plot.setColor(colour, i / COLOURS.size() % 2 == 0 ? colour : Color.WHITE);
            plot.addPoints(chart.lines().get(i).x(), chart.lines().get(i).y(), Plot.CONNECTED_CIRCLES);
        }
        DoubleSummaryStatistics x = range(chart, Chart.Line::x);
        DoubleSummaryStatistics y = range(chart, Chart.Line::y);
        double room = Math.pow(MARGIN * MARGIN * x.getMax() / x.getMin(), LEGEND_ROOM);
        plot.setLimits(
                x.getMin() / MARGIN, x.getMax() * room, y.getMin() / MARGIN / MARGIN, y.getMax() * MARGIN * MARGIN);
        plot.setColor(Color.BLACK);
        plot.setLegend(
                chart.lines().stream()
                        .limit(LEGEND_LINES)
                        .map(Chart.Line::label)
                        .collect(Collectors.joining("\n")),
                Plot.BOTTOM_RIGHT);
        return plot;
    }

    private static DoubleSummaryStatistics range(Chart chart, Function<Chart.Line, double[]> values) {
        return chart.lines().stream()
                .map(values)
                .flatMapToDouble(Arrays::stream)
                .summaryStatistics();
    }

    /** As a PNG. */
    static void write(Chart chart, Path file) {
        WholeFiles.write(file, out -> {
            try (ImageOutputStream stream = new MemoryCacheImageOutputStream(out)) {
                ImageIO.write(of(chart).getProcessor().getBufferedImage(), "png", stream);
            }
        });
    }
}
