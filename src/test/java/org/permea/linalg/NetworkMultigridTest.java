package org.permea.linalg;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.permea.Fixtures.assertRelative;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.permea.core.Progress;
import org.permea.core.Workers;

class NetworkMultigridTest {
    private static final int SIDE = 44;
    private static final int SIZE = SIDE * SIDE * SIDE;

    /**
     * A periodic cube of several subdomains, with random links over some decades, of which a fifth are missing.
     *
     * @return its grid points
     */
    private static GridPoints linkAtRandom(Network network, double decades, Random random) {
        int[] position = new int[3 * SIZE];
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
        }
        return new GridPoints(position, new int[] {SIDE, SIDE, SIDE}, new double[] {1, 1, 1});
    }

    @ParameterizedTest
    @CsvSource({"0, 0.01", "3, 0.2"})
    void theCycleIsSymmetricAndSolves(double decades, double left) {
        Random random = new Random(1);
        Workers workers = new Workers(2, Progress.NONE);
        Network network = new Network(SIZE, workers);
        GridPoints points = linkAtRandom(network, decades, random);
        BitSet fixed = new BitSet();
        IntStream.range(0, SIDE * SIDE).forEach(row -> fixed.set(SIDE * row));
        SparseMatrix matrix = network.matrix(Precision.DOUBLE.zeros(SIZE));
        try (workers) {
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

    @Test
    void threeCyclesTogetherGiveExactlyWhatEachGivesAlone() {
        Random random = new Random(2);
        try (Workers workers = new Workers(2, Progress.NONE)) {
            Network network = new Network(SIZE, workers);
            GridPoints points = linkAtRandom(network, 2, random);
            NetworkMultigrid multigrid = new NetworkMultigrid(network, points, workers);
            List<NetworkMultigrid.Cycle> cycles = multigrid.cycles(
                    IntStream.range(0, 3).mapToObj(points::border).toList(), Precision.SINGLE);
            Reals[] b = new Reals[3];
            Arrays.setAll(b, field -> Precision.SINGLE.zeros(SIZE));
            Reals[] together = new BlockReals(workers).zerosLike(b);
            Reals alone = Precision.SINGLE.zeros(SIZE);
            // The second round starts from used work space.
            for (int round = 0; round < 2; round++) {
                IntStream.range(0, 3 * SIZE).forEach(i -> b[i % 3].set(i / 3, random.nextGaussian()));
                NetworkMultigrid.together(cycles, workers).orElseThrow().apply(b, together);
                for (int field = 0; field < 3; field++) {
                    int compared = field;
                    workers.alone(() -> {
                        cycles.get(compared).copy().apply(b[compared], alone);
                        return alone;
                    });
                    assertTrue(alone.dot(b[field], 0, SIZE) > 0);
                    // A tolerance of 0 lets zeros differ in their sign.
                    assertArrayEquals(FloatVector.values(alone), FloatVector.values(together[field]), 0);
                }
            }

            assertTrue(NetworkMultigrid.together(cycles.subList(0, 2), workers).isEmpty());
            Network other = new Network(SIZE, workers);
            for (NetworkMultigrid.Cycle unlike : List.of(
                    multigrid.cycle(new BitSet(), Precision.DOUBLE),
                    new NetworkMultigrid(other, linkAtRandom(other, 0, random), workers)
                            .cycle(new BitSet(), Precision.SINGLE))) {
                assertTrue(NetworkMultigrid.together(List.of(cycles.get(0), cycles.get(1), unlike), workers)
                        .isEmpty());
            }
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
            assertTrue(NetworkLevel.of(network, GridPositions.of(points), workers)
                            .coarse()
                            .size()
                    < SIZE / 7);
        }
    }
}
