package org.permea.study.section;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.permea.core.Progress;
import org.permea.core.Workers;
import org.permea.image.Morphology;
import org.permea.image.PoreGrid;
import org.permea.image.Shape;

/**
 * The {@link PoissonFlow} through some sections and the shape of their pores, summed over each tile of a 4 × 4 grid on
 * each. How the tiles differ tells how much another field of view would.
 *
 * @param sums by section and tile
 * @param largestFlow through any one pore, in pixels⁴
 */
record TileStatistics(List<List<TileSums>> sums, double largestFlow) {
    /** A section is subsampled while its correlation's half length stays above this many pixels. */
    private static final double MIN_HALF_LENGTH = 4;
    /** The change of ln k that stands for a part without which there is no flow at all. */
    private static final double MAX_CHANGE = 2;

    static TileStatistics of(List<PoreGrid> sections, double halfLength, int threads, Progress progress) {
        int stride = (int) Math.max(1, halfLength / MIN_HALF_LENGTH);
        List<List<TileSums>> sums = new ArrayList<>();
        double largest = 0;
        try (Workers workers = new Workers(threads, progress)) {
            for (PoreGrid section : sections) {
                progress.report("flow normal to the section", (double) sums.size() / sections.size());
                PoreGrid grid = subsample(section, stride);
                float[] flow = PoissonFlow.of(grid, workers);
                PoreRegions regions = new PoreRegions(grid, flow, halfLength / stride);
                sums.add(TileSums.of(grid, flow, regions, stride, halfLength / stride));
                largest = Math.max(largest, Math.pow(stride, 4) * regions.largestFlow());
            }
        }
        return new TileStatistics(sums, largest);
    }

    private static PoreGrid subsample(PoreGrid section, int stride) {
        int nx = Workers.pieces(section.shape().nx(), stride);
        int ny = Workers.pieces(section.shape().ny(), stride);
        return new PoreGrid(new Shape(nx, ny, 1), (x, y, z) -> section.at(stride * x, stride * y, 0));
    }

    /** The side of a square of the sections' area, in half lengths. */
    static double fieldOfView(Morphology sections) {
        return Math.sqrt(sections.voxels()) / sections.halfLength();
    }

    /** √((1 − φ)/φ) over the field of view, to which the standard error of ln φ in a uniform medium is proportional. */
    static double chance(Morphology sections) {
        return Math.sqrt(1 / sections.porosity() - 1) / fieldOfView(sections);
    }

    TileSums whole() {
        return TileSums.total(sums.stream().flatMap(List::stream));
    }

    /**
     * The standard error of a logarithm. Tiles in one place of all sections count as one, since slices of a stack may
     * be nearly identical. If whole sections differ by more than that explains, it is their scatter that counts.
     */
    double error(ToDoubleFunction<TileSums> logarithm) {
        List<TileSums> places = IntStream.range(0, sums.get(0).size())
                .mapToObj(tile -> TileSums.total(sums.stream().map(section -> section.get(tile))))
                .toList();
        List<TileSums> sections =
                sums.stream().map(section -> TileSums.total(section.stream())).toList();
        return Math.max(jackknife(places, logarithm), jackknife(sections, logarithm));
    }

    private double jackknife(List<TileSums> parts, ToDoubleFunction<TileSums> logarithm) {
        TileSums all = whole();
        double value = logarithm.applyAsDouble(all);
        double[] changes = parts.stream()
                .filter(part -> !part.isEmpty())
                .mapToDouble(part -> logarithm.applyAsDouble(all.without(part)) - value)
                .map(change -> Math.abs(change) < MAX_CHANGE ? change : MAX_CHANGE)
                .toArray();
        double squares = Arrays.stream(changes).map(change -> change * change).sum();
        return changes.length < 2 ? 0 : Math.sqrt(squares * (changes.length - 1) / changes.length);
    }
}
