package org.permea.image.segment;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.permea.core.Warning;
import org.permea.core.WarningCode;
import org.permea.image.Micrograph;

/** Looks for a large part of a thin section that has next to no dye. Its colours cannot say why that is. */
final class UndyedPart {
    private static final int TILES = 4;
    /** A tile is undyed if it has less than this fraction of the mean porosity. */
    private static final double UNDYED = 0.2;

    private static final double MIN_PART = 0.3;

    private UndyedPart() {}

    static List<Warning> check(Micrograph index, double threshold) {
        int nx = index.shape().nx();
        int ny = index.shape().ny();
        double[] known = new double[TILES * TILES];
        double[] dyed = new double[known.length];
        for (float[] values : index.slices()) {
            for (int at = 0; at < values.length; at++) {
                int tile = TILES * (at % nx) / nx + TILES * (TILES * (at / nx) / ny);
                known[tile] += Float.isNaN(values[at]) ? 0 : 1;
                dyed[tile] += values[at] > threshold ? 1 : 0;
            }
        }
        double all = Arrays.stream(known).sum();
        double limit = UNDYED * Arrays.stream(dyed).sum() / all;
        double part = IntStream.range(0, known.length)
                        .filter(tile -> dyed[tile] < limit * known[tile])
                        .mapToDouble(tile -> known[tile])
                        .sum()
                / all;
        return part < MIN_PART
                ? List.of()
                : List.of(WarningCode.UNDYED_PART.with(
                        "About " + Math.round(100 * part) + " % of the section has next to no dye,"
                                + " and counts as solid. That is right if it is cemented. If its pores have"
                                + " another colour, teach it"
                                + " with strokes, or select the dyed part."));
    }
}
