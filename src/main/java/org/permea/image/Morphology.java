package org.permea.image;

import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.permea.core.Progress;

/**
 * The statistical descriptors of a pore space or of sections of it: porosity, specific surface, two-point correlation
 * and chord lengths. Lengths are in dx, the voxel size along x.
 *
 * @param voxels that are not left out
 * @param surface the area of the walls in a unit of the whole volume. From sections it is that of the 3D medium, if
 *     that is isotropic: 4/π times the length of the walls in a unit of area.
 * @param correlations along each axis, and in 2D along the two diagonals too
 */
public record Morphology(
        double porosity,
        long voxels,
        double surface,
        List<Correlation> correlations,
        Chords poreChords,
        Chords solidChords) {
    private static final int DIRECTIONS_SAMPLED = 20_000;

    /** The statistics of some grids of one dimension together, whose voxels have this spacing. */
    public static Morphology of(List<PoreGrid> grids, double[] spacing, Progress progress) {
        long pores = grids.stream().mapToLong(grid -> grid.count(PoreGrid.PORE)).sum();
        long voxels = pores
                + grids.stream().mapToLong(grid -> grid.count(PoreGrid.SOLID)).sum();
        double porosity = (double) pores / voxels;
        int dimension = grids.get(0).shape().dimensions();
        List<String> names = dimension == 2 ? List.of("x", "y", "x+y", "x-y") : List.of("x", "y", "z");
        List<PoreGrid.Step> steps = steps(dimension);
        progress.report("measuring", 0);
        return new Morphology(
                porosity,
                voxels,
                surface(grids, steps, spacing, progress),
                IntStream.range(0, names.size())
                        .mapToObj(i -> Correlation.of(names.get(i), steps.get(i), grids, spacing, porosity, progress))
                        .toList(),
                Chords.of(grids, PoreGrid.PORE, spacing, progress),
                Chords.of(grids, PoreGrid.SOLID, spacing, progress));
    }

    /** To each neighbour, one of every opposite two. The axes come first. */
    private static List<PoreGrid.Step> steps(int dimension) {
        return IntStream.range(14, 27)
                .mapToObj(i -> new PoreGrid.Step(i / 9 - 1, i / 3 % 3 - 1, i % 3 - 1))
                .filter(step -> dimension == 3 || step.z() == 0)
                .sorted(Comparator.comparingDouble((PoreGrid.Step step) -> step.length(new double[] {1, 1, 1}))
                        .thenComparing(step -> -step.x())
                        .thenComparing(step -> -step.y()))
                .toList();
    }

    static PoreGrid.Pairs pairs(List<PoreGrid> grids, PoreGrid.Step step) {
        return grids.stream()
                .map(grid -> grid.pairs(step))
                .reduce(PoreGrid.Pairs::plus)
                .orElseThrow();
    }

    /** Crofton's formula: twice the walls that a line meets in a unit of length, as a mean over all directions. */
    private static double surface(
            List<PoreGrid> grids, List<PoreGrid.Step> steps, double[] spacing, Progress progress) {
        double[] weights = weights(steps, spacing, grids.get(0).shape().dimensions());
        double sum = 0;
        for (int i = 0; i < weights.length; i++) {
            progress.throwIfCancelled();
            PoreGrid.Pairs pairs = pairs(grids, steps.get(i));
            sum += weights[i]
                    * pairs.unlike()
                    / Math.max(1, pairs.known())
                    / steps.get(i).length(spacing);
        }
        return 2 * sum;
    }

    /** The fraction of all directions that each step is the nearest to, from points on a circle or on a spiral. */
    private static double[] weights(List<PoreGrid.Step> steps, double[] spacing, int dimension) {
        double[] weights = new double[steps.size()];
        double[] lengths =
                steps.stream().mapToDouble(step -> step.length(spacing)).toArray();
        for (int point = 0; point < DIRECTIONS_SAMPLED; point++) {
            double share = (point + 0.5) / DIRECTIONS_SAMPLED;
            double z = dimension == 2 ? 0 : share;
            double angle = Math.PI * (dimension == 2 ? share : point * (3 - Math.sqrt(5)));
            double x = Math.sqrt(1 - z * z) * Math.cos(angle);
            double y = Math.sqrt(1 - z * z) * Math.sin(angle);
            int nearest = 0;
            double largest = 0;
            for (int i = 0; i < weights.length; i++) {
                PoreGrid.Step step = steps.get(i);
                double cosine =
                        Math.abs(x * step.x() * spacing[0] + y * step.y() * spacing[1] + z * step.z() * spacing[2])
                                / lengths[i];
                nearest = cosine > largest ? i : nearest;
                largest = Math.max(largest, cosine);
            }
            weights[nearest] += 1.0 / DIRECTIONS_SAMPLED;
        }
        return weights;
    }

    /** The two-point correlation, as a mean over the directions that reach that far, or else where they end. */
    public double correlationAt(double lag) {
        double within = Math.min(lag, reach());
        return correlations.stream()
                .filter(along -> along.reach() >= within)
                .mapToDouble(along -> along.at(within))
                .average()
                .orElseThrow();
    }

    /** The largest lag of any correlation. */
    public double reach() {
        return correlations.stream().mapToDouble(Correlation::reach).max().orElseThrow();
    }

    /** The harmonic mean of the correlations' half lengths. It is about half as long as a pore is wide. */
    public double halfLength() {
        return correlations.size()
                / correlations.stream()
                        .mapToDouble(along -> 1 / along.halfLength())
                        .sum();
    }

    /** The largest of those half lengths over the smallest. */
    public double anisotropy() {
        DoubleSummaryStatistics lengths =
                correlations.stream().mapToDouble(Correlation::halfLength).summaryStatistics();
        return lengths.getMax() / lengths.getMin();
    }
}
