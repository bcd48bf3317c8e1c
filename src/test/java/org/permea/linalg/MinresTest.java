package org.permea.linalg;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.permea.core.Progress;
import org.permea.core.Workers;

/** On a diagonal system, where the solution and the spectrum are in plain sight. */
class MinresTest {
    private static final double[] K = {-6, -1, -0.25, 2, 3, 8};
    private static final double[] M = {2, 1, 0.5, 1, 4, 1};
    private static final double[] B = {1, -2, 3, 1, 0.5, 2};

    private static void setAll(Reals vector, IntToDoubleFunction value) {
        Arrays.setAll(DoubleVector.values(vector), value);
    }

    @Test
    void solvesAnIndefiniteSystemAndKnowsItsOwnState() {
        try (Workers workers = new Workers(1, Progress.NONE)) {
            Reals b = Precision.DOUBLE.zeros(B.length);
            setAll(b, i -> B[i]);
            Minres minres = new Minres(
                    (alpha, y, beta, x) -> setAll(y[0], i -> alpha * y[0].get(i) + beta * K[i] * x[0].get(i)),
                    (r, z) -> setAll(z[0], i -> r[0].get(i) / M[i]),
                    new Reals[] {b},
                    workers);
            double[] x = DoubleVector.values(minres.solution()[0]);
            LanczosMatrix lanczos = minres.lanczos();
            for (int step = 0; step < K.length; step++) {
                minres.step();
                // What is lent may come back with anything in it.
                minres.lend()[0].fill(7, 0, step % 2 * K.length);
                double residual = IntStream.range(0, K.length)
                        .mapToDouble(i -> Math.pow(B[i] - K[i] * x[i], 2) / M[i])
                        .sum();
                double functional = IntStream.range(0, K.length)
                        .mapToDouble(i -> 2 * B[i] * x[i] - K[i] * x[i] * x[i])
                        .sum();
                assertEquals(Math.sqrt(residual), lanczos.residualNorm(), 1e-10);
                assertEquals(functional, lanczos.functional(), 1e-10);
                assertTrue(lanczos.leastSingularValue() > 0.5 - 1e-10);
            }
            assertArrayEquals(
                    IntStream.range(0, K.length).mapToDouble(i -> B[i] / K[i]).toArray(), x, 1e-10);
            assertEquals(0.5, lanczos.leastSingularValue(), 1e-8);
        }
    }
}
