package org.permea.linalg;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.permea.Fixtures.assertRelative;

import java.util.BitSet;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.permea.core.Progress;
import org.permea.core.Workers;

class NetworkMultigridTest {
    private static final int SIDE = 44;
    private static final int SIZE = SIDE * SIDE * SIDE;

    /** A periodic cube of several subdomains, with random links over some decades, of which a fifth are missing. */
    @ParameterizedTest
    @CsvSource({"0, 0.01", "3, 0.2"})
    void theCycleIsSymmetricAndSolves(double decades, double left) {
        Random random = new Random(1);
        Workers workers = new Workers(2, Progress.NONE);
        Network network = new Network(SIZE, workers);
        int[] position = new int[3 * SIZE];
        BitSet fixed = new BitSet();
        for (int node = 0; node < SIZE; node++) {
            for (int axis = 0, stride = 1; axis < 3; axis++, stride *= SIDE) {
                int at = node / stride % SIDE;
                position[3 * node + axis] = at;
                if (random.nextInt(5) > 0) {
                    network.link(
                            node,
                            node + ((at + 1) % SIDE - at) * stride,
                            (float) Math.pow(10, decades * random.nextDouble()),
                            network.overflowLinks);
                }
            }
            network.addGround(node, 1e-4f);
            fixed.set(node, node % SIDE == 0);
        }
        Reals ground = Precision.DOUBLE.of(network.ground);
        SparseMatrix matrix = network.matrix(ground);
        try (workers) {
            GridPoints points = new GridPoints(position, new int[] {SIDE, SIDE, SIDE}, new double[] {1, 1, 1});
            NetworkMultigrid.Cycle cycle =
                    new NetworkMultigrid(network, points, workers).cycle(fixed, Precision.DOUBLE);
            Reals a = DoubleVector.of(random.doubles(SIZE).toArray());
            Reals b = DoubleVector.of(random.doubles(SIZE, -1, 1).toArray());
            Reals ofA = Precision.DOUBLE.zeros(SIZE);
            Reals ofB = Precision.DOUBLE.zeros(SIZE);
            cycle.apply(a, ofA);
            cycle.copy().apply(b, ofB);
            assertRelative(b.dot(ofA, 0, SIZE), a.dot(ofB, 0, SIZE), 1e-9);
            assertEquals(0, ofA.get(SIDE));

            Minres minres = new Minres(
                    (alpha, y, beta, x) -> {
                        y[0].combine(alpha, 0, y[0], 0, SIZE);
                        matrix.addProduct(beta, DoubleVector.values(x[0]), DoubleVector.values(y[0]), workers);
                    },
                    (r, z) -> cycle.apply(r[0], z[0]),
                    new Reals[] {a},
                    workers);
            double first = minres.lanczos().residualNorm();
            IntStream.range(0, 6).forEach(step -> minres.step());
            assertTrue(
                    minres.lanczos().residualNorm() < left * first,
                    minres.lanczos().residualNorm() / first + " is left");
        }
    }

    /** A level that did not shrink would be left to the direct solver, whole. */
    @ParameterizedTest
    @ValueSource(floats = {0, 1, 5, 11, 13})
    void anEvenMediumCoarsensWhateverItsGround(float ground) {
        try (Workers workers = new Workers(1, Progress.NONE)) {
            Network network = new Network(SIZE, workers);
            int[] position = new int[3 * SIZE];
            for (int k = 0; k < position.length; k++) {
                int stride = (int) Math.pow(SIDE, k % 3);
                position[k] = k / 3 / stride % SIDE;
                network.link(k / 3, k / 3 - Math.min(1, position[k]) * stride, 1, network.overflowLinks);
                network.addGround(k / 3, ground / 3);
            }
            GridPoints points = new GridPoints(position, new int[] {SIDE, SIDE, SIDE}, new double[] {1, 1, 1});
            assertTrue(NetworkLevel.of(network, points, workers).coarse().size() < SIZE / 7);
        }
    }
}
