package org.permea.study.fibres;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import org.permea.core.Axis;
import org.permea.core.InputException;
import org.permea.core.Internal;
import org.permea.core.Memory;
import org.permea.core.Numbers;
import org.permea.core.Progress;
import org.permea.core.Warning;
import org.permea.core.WarningCode;
import org.permea.core.Warnings;
import org.permea.core.Workers;
import org.permea.image.Box;
import org.permea.image.fibres.Ellipse;
import org.permea.image.fibres.Fibres;

/**
 * The permeability of a section of parallel fibres: across them along x and y, and along them along z.
 *
 * @param minGap the narrowest gap that is allowed between two fibres, over their mean diameter
 * @param resolution grid cells across the mean diameter; if empty, it is chosen by the size of the section
 */
@Internal
public record FibreStudy(List<Axis> axes, double minGap, OptionalInt resolution, int threads) {
    private static final int FINEST = 32;
    private static final int COARSEST = 10;
    /** A larger section gets a coarser grid, which bounds the time. */
    private static final double USUAL_CELLS = 1.5e6;

    private static final double MAX_CELLS = 2e8;
    /** The memory of a solve, for each cell of resin. Most of it is the factor. */
    private static final double BYTES_ACROSS = 1000;

    private static final double BYTES_ALONG = 350;

    private static final double MAX_GAP_RATIO = 1.25;
    private static final double MIN_RECTANGLE = 0.5;

    /** The sensitivities are ratios, so they are found on a grid half as fine, but no coarser than this. */
    private static final int COARSEST_FOR_RATIOS = 6;
    /** The step of the difference that gives the wall sensitivity: 1 % of the mean radius, in diameters. */
    private static final double RETREAT = 0.005;

    /**
     * @param gapRatio k with twice the minimum gap, over k
     * @param thinnerRatio k with the fibres 1 % thinner, over k
     * @param wallSensitivity d ln k / dn, where every fibre's radius falls by n pixels
     */
    @Internal
    public record AxisResult(FibreFlow flow, double gapRatio, double thinnerRatio, double wallSensitivity) {}

    /**
     * @param minGap in pixels
     * @param opened how many gaps were narrower than that
     * @param resolution as it was used
     * @param rectangle where flow across the fibres is solved, in the section's own coordinates
     */
    @Internal
    public record Result(
            Fibres fibres,
            double fraction,
            double minGap,
            int opened,
            int resolution,
            Box rectangle,
            List<AxisResult> axes,
            Warnings warnings) {}

    public Result run(Fibres fibres, Progress progress) {
        double diameter = fibres.meanDiameter();
        double fraction = fibres.fraction();
        Box rectangle = LargestRectangle.in(fibres.image());
        List<Warning> warnings = new ArrayList<>();
        if (axes.stream().anyMatch(axis -> axis != Axis.Z)) {
            checkRectangle(fibres, rectangle, warnings);
        }
        int cells = cellsPerDiameter(fibres, rectangle, 1 - fraction);
        MinimumGap gaps = new MinimumGap(fibres.outlines());
        double gap = minGap * diameter;
        List<Ellipse> separated = gaps.openedTo(gap);
        List<Ellipse> wider = gaps.openedTo(2 * gap);
        double retreat = RETREAT * diameter;
        List<Ellipse> thinner = separated.stream()
                .map(fibre -> fibre.withRadius(fibre.radius() - retreat))
                .toList();
        List<AxisResult> results = new ArrayList<>();
        try (Workers workers = new Workers(threads, progress)) {
            FibreSolver solver = new FibreSolver(fibres.image(), rectangle, cells / diameter, workers);
            FibreSolver coarse = new FibreSolver(
                    fibres.image(), rectangle, Math.max(COARSEST_FOR_RATIOS, cells / 2.0) / diameter, workers);
            for (Axis axis : axes) {
                Progress step = progress.step(axis + ": ", results.size(), axes.size());
                step.report("solving", 0);
                FibreFlow flow = solver.solve(separated, axis, true);
                step.report("finding the sensitivity to the gaps", 0.6);
                double k = coarse.solve(separated, axis, false).k();
                double thinnerRatio = coarse.solve(thinner, axis, false).k() / k;
                results.add(new AxisResult(
                        flow,
                        coarse.solve(wider, axis, false).k() / k,
                        thinnerRatio,
                        Math.log(thinnerRatio) / retreat));
            }
        }
        results.forEach(result -> check(result, warnings));
        return new Result(
                fibres, fraction, gap, gaps.narrowerThan(gap), cells, rectangle, results, new Warnings(warnings));
    }

    /** The finest grid that is quick and fits in memory, unless the user chose one. */
    private int cellsPerDiameter(Fibres fibres, Box rectangle, double porosity) {
        double square = Math.pow(fibres.meanDiameter(), 2);
        double whole = fibres.image().values().length / square;
        double across = axes.equals(List.of(Axis.Z)) ? 0 : rectangle.shape().voxels() / square;
        double bytes = porosity * Math.max(BYTES_ACROSS * across, axes.contains(Axis.Z) ? BYTES_ALONG * whole : 0);
        int cells = resolution.orElse((int) Math.max(
                COARSEST,
                Math.min(FINEST, Math.sqrt(USUAL_CELLS / rectangle.shape().voxels() * square))));
        while (!Memory.fits(bytes * cells * cells)) {
            if (resolution.isPresent() || cells == COARSEST) {
                throw Memory.refusal("The solve", bytes * cells * cells, "Crop the image or lower the resolution");
            }
            cells = Math.max(COARSEST, cells * 4 / 5);
        }
        if (whole * cells * cells > MAX_CELLS) {
            throw new InputException("The grid would have " + Numbers.format(whole * cells * cells, 2)
                    + " cells, which is too many. Crop the image or lower the resolution.");
        }
        return cells;
    }

    private static void checkRectangle(Fibres fibres, Box rectangle, List<Warning> warnings) {
        boolean hasFibre = fibres.outlines().stream()
                .anyMatch(fibre -> fibre.distance(
                                Math.max(
                                        rectangle.x(),
                                        Math.min(
                                                fibre.x(),
                                                rectangle.x()
                                                        + rectangle.shape().nx())),
                                Math.max(
                                        rectangle.y(),
                                        Math.min(
                                                fibre.y(),
                                                rectangle.y()
                                                        + rectangle.shape().ny())))
                        < -fibre.radius() / 2);
        if (!hasFibre) {
            throw new InputException(
                    "Flow across the fibres is solved in the largest rectangle within the specimen, and"
                            + " that holds no fibre. Select a rectangle of fibres, or give axis z.");
        }
        double share = (double) rectangle.shape().voxels() / fibres.image().area();
        if (share < MIN_RECTANGLE) {
            warnings.add(WarningCode.SMALL_RECTANGLE.with("Flow across the fibres is solved in the largest rectangle"
                    + " within the specimen, and that is only " + Numbers.format(100 * share, 2)
                    + " % of it. Check that the mask or the outside values leave no holes, or choose a crop."));
        }
    }

    private static void check(AxisResult result, List<Warning> warnings) {
        Axis axis = result.flow.axis();
        if (!result.flow.percolates()) {
            warnings.add(WarningCode.NO_PATH.with("One fibre reaches from side to side, so the permeability along "
                    + axis + " is 0. Take a larger field of view."));
        } else if (result.gapRatio > MAX_GAP_RATIO) {
            warnings.add(WarningCode.GAP_SENSITIVE.with("Along " + axis + ", k is "
                    + Numbers.format(result.gapRatio, 3) + " times as high with twice the minimum gap. The flow must"
                    + " pass between fibres that touch in the image, so k rests on that assumption. Set min_gap from"
                    + " a finer image or a measured permeability."));
        }
    }
}
