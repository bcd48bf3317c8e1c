package org.permea.study.section;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.permea.core.Progress;
import org.permea.image.Blur;
import org.permea.image.PoreGrid;

/** The integrals over a part of a section from which its porosity, flow and {@link PoreShape} follow. */
final class TileSums {
    static final int TILES_PER_SIDE = 4;
    /** The standard deviation of the neighbourhood that a wall's curvature is judged in, in correlation lengths. */
    private static final double CURVATURE_SCALE = 0.35;

    /** Areas, in the pixels of the section before it was subsampled. */
    private double known;

    private double pores;
    private double flow;
    /** The area of the pores that have a flow, and the integral over it of ln of each pore's mean flow. */
    private double flowing;

    private double logFlow;
    /** The Euler number times the squared correlation length, and the area that it was counted on. */
    private double euler;

    private double eulerArea;
    private double walls;
    private double convexWalls;

    /**
     * The tiles of one section, row by row.
     *
     * @param grid has every {@code stride}th pixel of the section
     * @param halfLength the correlation length, in the grid's pixels
     */
    static List<TileSums> of(PoreGrid grid, float[] flow, PoreRegions regions, int stride, double halfLength) {
        int nx = grid.shape().nx();
        int ny = grid.shape().ny();
        float[] nearby = localPorosity(grid, CURVATURE_SCALE * halfLength);
        TileSums[] tiles = new TileSums[TILES_PER_SIDE * TILES_PER_SIDE];
        Arrays.setAll(tiles, tile -> new TileSums());
        double area = (double) stride * stride;
        for (int at = 0; at < flow.length; at++) {
            int x = at % nx;
            int y = at / nx;
            byte value = grid.at(x, y, 0);
            if (value == PoreGrid.LEFT_OUT) {
                continue;
            }
            TileSums tile = tiles[TILES_PER_SIDE * x / nx + TILES_PER_SIDE * (TILES_PER_SIDE * y / ny)];
            tile.known += area;
            if (value == PoreGrid.PORE) {
                tile.addPore(area, area * flow[at], area * regions.meanFlow(at));
            }
            double euler = regions.euler(at);
            if (!Double.isNaN(euler)) {
                tile.euler += area * halfLength * halfLength * euler;
                tile.eulerArea += area;
                tile.addWall(value != grid.at(x + 1, y, 0), nearby[at] + nearby[at + 1]);
                tile.addWall(value != grid.at(x, y + 1, 0), nearby[at] + nearby[at + nx]);
            }
        }
        return List.of(tiles);
    }

    private static float[] localPorosity(PoreGrid grid, double sigma) {
        int nx = grid.shape().nx();
        float[] values = new float[nx * grid.shape().ny()];
        for (int at = 0; at < values.length; at++) {
            byte value = grid.at(at % nx, at / nx, 0);
            values[at] = value == PoreGrid.LEFT_OUT ? Float.NaN : value == PoreGrid.PORE ? 1 : 0;
        }
        Blur.apply(grid.shape(), values, sigma, false, Progress.NONE);
        return values;
    }

    private void addPore(double area, double velocity, double meanOfPore) {
        pores += area;
        flow += area * velocity;
        if (meanOfPore > 0) {
            flowing += area;
            logFlow += area * Math.log(meanOfPore);
        }
    }

    /** Around a point of a convex grain's wall there is more pore than solid. A flat wall does not count. */
    private void addWall(boolean isWall, double porosityOnBothSides) {
        if (isWall) {
            walls++;
            convexWalls += porosityOnBothSides > 1.0001 ? 1 : 0;
        }
    }

    static TileSums total(Stream<TileSums> parts) {
        TileSums sum = new TileSums();
        parts.forEachOrdered(part -> sum.add(part, 1));
        return sum;
    }

    TileSums without(TileSums part) {
        TileSums rest = total(Stream.of(this));
        rest.add(part, -1);
        return rest;
    }

    private void add(TileSums part, int sign) {
        known += sign * part.known;
        pores += sign * part.pores;
        flow += sign * part.flow;
        flowing += sign * part.flowing;
        logFlow += sign * part.logFlow;
        euler += sign * part.euler;
        eulerArea += sign * part.eulerArea;
        walls += sign * part.walls;
        convexWalls += sign * part.convexWalls;
    }

    boolean isEmpty() {
        return known == 0;
    }

    double porosity() {
        return pores / known;
    }

    /** The integral of the flow, in pixels⁴. */
    double flow() {
        return flow;
    }

    /** In the pores, in pixels². */
    double meanFlow() {
        return flow / pores;
    }

    PoreShape shape() {
        return new PoreShape(
                euler / Math.max(1, eulerArea) / porosity(),
                Math.log(flow / flowing) - logFlow / flowing,
                convexWalls / Math.max(1, walls));
    }
}
