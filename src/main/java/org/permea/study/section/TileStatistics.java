package org.permea.study.section;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.permea.core.Progress;
import org.permea.core.Workers;
import org.permea.image.PoreGrid;
import org.permea.image.Shape;

/**
 * The {@link PoissonFlow} through some sections, summed over each tile of a 4 × 4 grid on each. How the tiles differ
 * tells how much another field of view would.
 *
 * @param sums by section and tile
 */
record TileStatistics(List<List<Sum>> sums) {
    private static final int TILES_PER_SIDE = 4;
    /** A section is subsampled while its correlation's half length stays above this many pixels. */
    private static final double MIN_HALF_LENGTH = 4;

    /** Areas in pixels, and the integral of the flow. */
    record Sum(double known, double pores, double flow) {
        static final Sum ZERO = new Sum(0, 0, 0);

        Sum plus(Sum other) {
            return new Sum(known + other.known, pores + other.pores, flow + other.flow);
        }
    }

    static TileStatistics of(List<PoreGrid> sections, double halfLength, int threads, Progress progress) {
        List<List<Sum>> sums = new ArrayList<>();
        try (Workers workers = new Workers(threads, progress)) {
            for (PoreGrid section : sections) {
                progress.report("flow normal to the section", (double) sums.size() / sections.size());
                sums.add(sum(section, (int) Math.max(1, halfLength / MIN_HALF_LENGTH), workers));
            }
        }
        return new TileStatistics(sums);
    }

    private static List<Sum> sum(PoreGrid section, int stride, Workers workers) {
        int nx = Workers.pieces(section.shape().nx(), stride);
        int ny = Workers.pieces(section.shape().ny(), stride);
        PoreGrid grid = new PoreGrid(new Shape(nx, ny, 1), (x, y, z) -> section.at(stride * x, stride * y, 0));
        float[] flow = PoissonFlow.of(grid, workers);
        Sum[] tiles = new Sum[TILES_PER_SIDE * TILES_PER_SIDE];
        Arrays.fill(tiles, Sum.ZERO);
        double area = stride * stride;
        for (int at = 0; at < flow.length; at++) {
            byte value = grid.at(at % nx, at / nx, 0);
            int tile = TILES_PER_SIDE * (at % nx) / nx + TILES_PER_SIDE * (TILES_PER_SIDE * (at / nx) / ny);
            tiles[tile] = tiles[tile].plus(new Sum(
                    value == PoreGrid.LEFT_OUT ? 0 : area, value == PoreGrid.PORE ? area : 0, area * area * flow[at]));
        }
        return List.of(tiles);
    }

    private static Sum total(Stream<Sum> parts) {
        return parts.reduce(Sum.ZERO, Sum::plus);
    }

    private Sum whole() {
        return total(sums.stream().flatMap(List::stream));
    }

    /** In the pores, in pixels². */
    double meanFlow() {
        return whole().flow / whole().pores;
    }

    /**
     * The standard error of ln(wφⁿ). Tiles in one place of all sections count as one, since slices of a stack may be
     * nearly identical. If whole sections differ by more than that explains, it is their scatter that counts.
     */
    double error(double exponent) {
        List<Sum> places = IntStream.range(0, TILES_PER_SIDE * TILES_PER_SIDE)
                .mapToObj(tile -> total(sums.stream().map(section -> section.get(tile))))
                .toList();
        List<Sum> sections =
                sums.stream().map(section -> total(section.stream())).toList();
        return Math.max(error(places, exponent), error(sections, exponent));
    }

    private double error(List<Sum> parts, double exponent) {
        Sum all = whole();
        double[] influences = parts.stream()
                .filter(part -> part.known > 0)
                .mapToDouble(part -> part.flow / all.flow
                        + (exponent - 1) * part.pores / all.pores
                        - exponent * part.known / all.known)
                .toArray();
        double squares = Arrays.stream(influences)
                .map(influence -> influence * influence)
                .sum();
        return influences.length < 2 ? 0 : Math.sqrt(squares * influences.length / (influences.length - 1));
    }
}
