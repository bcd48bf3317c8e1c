package org.permea.study.section;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.permea.core.ConvergenceException;
import org.permea.core.DisjointSets;
import org.permea.core.Workers;
import org.permea.image.PoreGrid;
import org.permea.linalg.Minres;
import org.permea.linalg.Precision;
import org.permea.linalg.SparseMatrix;

/**
 * Poiseuille flow normal to a section, as if its pores went straight on: −Δw = 1 in them, and w = 0 on their walls. It
 * is found by finite volumes on the pixels. A pore is mirrored where it meets the frame, or a part that is left out.
 */
final class PoissonFlow {
    private static final double TOLERANCE = 1e-4;
    private static final int MAX_ITERATIONS = 200;
    private static final int[][] NEIGHBOURS = {{0, -1}, {-1, 0}, {1, 0}, {0, 1}};

    private PoissonFlow() {}

    /** w at each pixel, in scan order. It is 0 outside the pores, and in one that has no wall. */
    static float[] of(PoreGrid grid, Workers workers) {
        int nx = grid.shape().nx();
        int[] pixels = IntStream.range(0, nx * grid.shape().ny())
                .filter(at -> grid.at(at % nx, at / nx, 0) == PoreGrid.PORE)
                .toArray();
        int[] numbers = new int[nx * grid.shape().ny()];
        IntStream.range(0, pixels.length).forEach(i -> numbers[pixels[i]] = i);
        float[] flow = new float[numbers.length];
        if (pixels.length == 0) {
            return flow;
        }
        float[] load = new float[pixels.length];
        SparseMatrix matrix = matrix(grid, pixels, numbers, load);
        Minres minres = Minres.of(matrix, Precision.DOUBLE.of(load), workers);
        double first = minres.lanczos().residualNorm();
        while (!(minres.lanczos().residualNorm() <= TOLERANCE * first)) {
            if (minres.lanczos().iterations() == MAX_ITERATIONS) {
                throw new ConvergenceException("The flow normal to the section did not converge. Crop the image.");
            }
            minres.step();
        }
        IntStream.range(0, pixels.length).forEach(i -> flow[pixels[i]] = (float) minres.solution()[0].get(i));
        return flow;
    }

    /** Fills in the load too. A wall is half a pixel away, so it counts twice. */
    private static SparseMatrix matrix(PoreGrid grid, int[] pixels, int[] numbers, float[] load) {
        int nx = grid.shape().nx();
        int count = pixels.length;
        int[] start = new int[count + 1];
        int[] columns = new int[5 * count];
        double[] values = new double[5 * count];
        // The extra member, {@code count}, stands for the walls.
        DisjointSets pores = new DisjointSets(count + 1);
        int[] diagonals = new int[count];
        for (int i = 0, at = 0; i < count; start[++i] = at) {
            double diagonal = 0;
            for (int side = 0; side < NEIGHBOURS.length; side++) {
                int x = pixels[i] % nx + NEIGHBOURS[side][0];
                int y = pixels[i] / nx + NEIGHBOURS[side][1];
                byte value = x < 0 || y < 0 || x == nx || y == grid.shape().ny() ? PoreGrid.LEFT_OUT : grid.at(x, y, 0);
                if (side == 2) {
                    diagonals[i] = at;
                    columns[at++] = i;
                }
                if (value == PoreGrid.PORE) {
                    columns[at] = numbers[x + nx * y];
                    pores.join(i, columns[at]);
                    values[at++] = -1;
                    diagonal++;
                } else if (value == PoreGrid.SOLID) {
                    pores.join(i, count);
                    diagonal += 2;
                }
            }
            values[diagonals[i]] = diagonal;
        }
        for (int i = 0; i < count; i++) {
            load[i] = pores.find(i) == pores.find(count) ? 1 : 0;
            values[diagonals[i]] += 1 - load[i];
        }
        return new SparseMatrix(
                count, start, Arrays.copyOf(columns, start[count]), Arrays.copyOf(values, start[count]));
    }
}
