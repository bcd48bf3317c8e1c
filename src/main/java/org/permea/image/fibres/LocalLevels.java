package org.permea.image.fibres;

import java.util.List;
import java.util.function.ToDoubleFunction;

/** The grey values of resin and of fibre about each place of an image: the medians over the fibres nearby. */
final class LocalLevels {
    /** In radii. The medians are over 3 × 3 such cells. */
    private static final double CELL = 3;

    private static final int MIN_NEIGHBOURS = 5;

    private final double cell;
    private final int columns;
    private final int rows;
    private final double[] resin;
    private final double[] fibre;

    /** @param typical the median parameters of all, which stand in where fibres are few */
    LocalLevels(GreyImage image, List<BlurredFibre> fibres, double[] typical) {
        cell = CELL * typical[BlurredFibre.RADIUS];
        columns = (int) (image.nx() / cell) + 1;
        rows = (int) (image.ny() / cell) + 1;
        CellList<BlurredFibre> sorted = new CellList<>(cell);
        fibres.forEach(each -> sorted.add(each.get(BlurredFibre.X), each.get(BlurredFibre.Y), each));
        resin = new double[columns * rows];
        fibre = new double[resin.length];
        for (int at = 0; at < resin.length; at++) {
            List<BlurredFibre> near = sorted.near((at % columns + 0.5) * cell, (at / columns + 0.5) * cell);
            boolean few = near.size() < MIN_NEIGHBOURS;
            resin[at] = few ? typical[BlurredFibre.RESIN] : median(near, each -> each.get(BlurredFibre.RESIN));
            fibre[at] = few ? resin[at] + typical[BlurredFibre.CONTRAST] : median(near, BlurredFibre::level);
        }
    }

    static <T> double median(List<T> items, ToDoubleFunction<T> quantity) {
        return items.stream().mapToDouble(quantity).sorted().toArray()[items.size() / 2];
    }

    private int place(double x, double y) {
        return Math.max(0, Math.min(columns - 1, (int) (x / cell)))
                + columns * Math.max(0, Math.min(rows - 1, (int) (y / cell)));
    }

    double resin(double x, double y) {
        return resin[place(x, y)];
    }

    double contrast(double x, double y) {
        return fibre[place(x, y)] - resin(x, y);
    }

    /** A grey value on the scale from 0 for resin to 1 for fibre. */
    double normalised(double value, double x, double y) {
        int at = place(x, y);
        return (value - resin[at]) / (fibre[at] - resin[at]);
    }
}
