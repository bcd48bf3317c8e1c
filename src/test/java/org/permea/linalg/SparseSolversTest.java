package org.permea.linalg;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.permea.core.ConvergenceException;
import org.permea.core.Progress;
import org.permea.core.Workers;

class SparseSolversTest {
    private final Workers workers = new Workers(2, Progress.NONE);

    @AfterEach
    void close() {
        workers.close();
    }

    /** The five-point Laplacian plus a shift, with a skew part, and numbered at random. */
    private static SparseMatrix grid(int side, double shift, double skew) {
        int[] number = IntStream.range(0, side * side).toArray();
        Random random = new Random(side);
        for (int i = 0; i < number.length; i++) {
            int j = random.nextInt(i + 1);
            number[i] = number[j];
            number[j] = i;
        }
        SparseAccumulator sum = new SparseAccumulator(number.length, number.length);
        for (int i = 0; i < number.length; i++) {
            sum.add(new int[] {number[i]}, new int[] {number[i]}, new double[] {shift});
            for (int j : new int[] {(i + 1) % side == 0 ? number.length : i + 1, i + side}) {
                if (j < number.length) {
                    int[] ends = {number[i], number[j]};
                    sum.add(ends, ends, new double[] {1, skew - 1, -skew - 1, 1});
                }
            }
        }
        return sum.build();
    }

    private double[] times(SparseMatrix matrix, double[] x) {
        double[] product = new double[x.length];
        matrix.addProduct(1, x, product, workers);
        return product;
    }

    @Test
    void luSolvesRandomSystemsWhoseDiagonalIsZero() {
        for (int seed = 0; seed < 40; seed++) {
            Random random = new Random(seed);
            int size = 2 + random.nextInt(300);
            SparseAccumulator sum = new SparseAccumulator(size, size);
            for (int i = 0; i < size; i++) {
                int[] columns = {(i + 1) % size, (i + 1 + random.nextInt(size - 1)) % size};
                sum.add(new int[] {i}, columns, new double[] {1, random.nextDouble() / 2});
            }
            SparseMatrix matrix = sum.build();
            double[] x = random.doubles(size).toArray();
            double[] solved = times(matrix, x);
            new SparseLu(matrix).solve(solved);
            assertArrayEquals(x, solved, 1e-6, "seed " + seed);
        }
    }

    @Test
    void theOrderingFillsFarLessThanABandEvenWhereTheDiagonalIsNotTheLargestEntry() {
        int side = 120;
        long band = 2L * side * side * side;
        assertTrue(new SparseLu(grid(side, 0.01, 0)).fill() < band / 3);
        assertTrue(new SparseLu(grid(side, 0.01, 8)).fill() < band / 3);
    }

    @Test
    void aSingularMatrixIsRejected() {
        assertThrows(ConvergenceException.class, () -> new SparseLu(grid(6, 0, 0)));
    }

    @Test
    void gmresWithAlgebraicMultigridNeedsFewIterationsAtAnySize() {
        for (int side : new int[] {30, 240}) {
            SparseMatrix matrix = grid(side, 1e-6, 0);
            Multigrid.Cycle cycle = new Multigrid(matrix, workers).cycle();
            double[] x = new Random(1).doubles(side * side).toArray();
            Gmres gmres = new Gmres(
                    v -> new double[][] {times(matrix, v[0])},
                    r -> {
                        double[][] z = Vectors.zerosLike(r);
                        cycle.apply(r[0], z[0]);
                        return z;
                    },
                    new double[][] {times(matrix, x)},
                    workers);
            while (gmres.residualNorm() > 1e-11 && gmres.steps() < 100) {
                gmres.step();
            }
            assertTrue(gmres.steps() < 25, side + ": " + gmres.steps());
            assertArrayEquals(x, gmres.solution()[0], 1e-6);
        }
    }

    @Test
    void andersonFindsTheFixedPointOfAMapThatDiverges() {
        Anderson anderson = new Anderson(new Vectors(workers));
        double[] x = {0, 0, 0};
        for (int step = 0; step < 8; step++) {
            double[] from = x;
            double[] image = {-2 * x[0] + 3, 3 * x[1] - 4, x[0] + x[2] / 2};
            double[] change = new double[3];
            Arrays.setAll(change, i -> image[i] - from[i]);
            x = anderson.next(new double[][] {image}, change)[0];
        }
        assertEquals(1, x[0], 1e-9);
        assertEquals(2, x[1], 1e-9);
        assertEquals(2, x[2], 1e-9);
    }
}
