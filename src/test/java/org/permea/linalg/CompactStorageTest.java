package org.permea.linalg;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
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

/** The forms that save memory give what the plain ones give. */
class CompactStorageTest {
    private static final int LENGTH = 40_000;

    @ParameterizedTest
    @CsvSource({"1, SINGLE", "255, SINGLE", "255, DOUBLE", "5000, SINGLE", "5000, DOUBLE"})
    void aDictionaryVectorKeepsEveryValue(int distinct, Precision precision) {
        Random random = new Random(distinct);
        float[] values = new float[LENGTH];
        for (int i = 0; i < LENGTH; i++) {
            values[i] = random.nextInt(distinct + 1) / 7f;
        }
        try (Workers workers = new Workers(2, Progress.NONE)) {
            DictionaryVector vector = DictionaryVector.of(values.clone(), workers);
            // The range spans three chunks.
            int from = 16_000;
            int to = 33_000;
            Reals copy = precision.zeros(to - from);
            vector.copyTo(copy, from, to);
            Reals x = precision.zeros(LENGTH);
            Reals y = precision.zeros(LENGTH);
            x.fill(4, 0, LENGTH);
            y.fill(1, 0, LENGTH);
            vector.addProduct(3, y, 0.5, x, from, to);
            for (int i = 0; i < LENGTH; i++) {
                boolean within = i >= from && i < to;
                assertEquals(values[i], vector.get(i));
                assertEquals(within ? 3 + 2 * values[i] : 1, y.get(i), 1e-6 * y.get(i));
                assertEquals(values[i], within ? copy.get(i - from) : values[i]);
            }
        }
    }

    /** With more distinct weights than codes, and links too long for their slots. */
    @ParameterizedTest
    @ValueSource(ints = {3, 2000})
    void exactRowsGiveTheNetworksOwnProduct(int distinct) {
        int width = 9000;
        int size = 8 * width;
        Random random = new Random(distinct);
        Links links = new Links();
        for (int node = 0; node < size; node++) {
            for (int offset : new int[] {2 * width, width, 1, 1 + random.nextInt(20)}) {
                if (node >= offset && random.nextInt(4) > 0) {
                    links.add(node, node - offset, (1 + random.nextInt(distinct)) / 8f);
                }
            }
        }
        GridPositions points = new GridPositions(size, new int[] {width, 8, 1}, new double[] {1, 1, 1});
        IntStream.range(0, size).forEach(node -> points.set(node, node % width, node / width, 0));
        Network.Source source = (part, from, to) -> {
            Links overflow = new Links();
            IntStream.range(0, links.count())
                    .forEach(k -> part.link(links.end(2 * k), links.end(2 * k + 1), links.weight(k), overflow));
            IntStream.range(from, to).forEach(node -> part.addGround(node, 0.25f));
            part.addLoose(List.of(overflow));
        };
        double[] x = random.doubles(size).toArray();
        double[] expected = Arrays.stream(x).map(value -> 0.25 * value).toArray();
        for (int end = 0; end < 2 * links.count(); end++) {
            expected[links.end(end)] += links.weight(end / 2) * (x[links.end(end)] - x[links.end(end ^ 1)]);
        }
        try (Workers workers = new Workers(2, Progress.NONE)) {
            NetworkMultigrid multigrid = new NetworkMultigrid(source, points, true, workers);
            Reals[] y = {Precision.DOUBLE.zeros(size)};
            multigrid
                    .matrix(multigrid.cycle(new BitSet(), Precision.DOUBLE))
                    .multiply(0, y, 1, new Reals[] {DoubleVector.of(x)});
            assertArrayEquals(expected, DoubleVector.values(y[0]), 1e-9);
        }
    }

    /** The two halves differ by twelve decades, and each keeps its digits. */
    @Test
    void shortSearchDirectionsLeaveTheIterateAsItIs() {
        Reals full = iterate(0);
        Reals inSixteenBits = iterate(1);
        for (int i = 0; i < LENGTH; i++) {
            assertEquals(full.get(i), inSixteenBits.get(i), 3e-4 * size(i));
        }
        assertRelative(size(1) / -1.25, inSixteenBits.get(1), 1e-3);
    }

    private static double size(int entry) {
        return entry < 16 * SearchDirections.ALIGNMENT ? 1 : 1e-12;
    }

    private static Reals iterate(int shortFields) {
        Reals b = Precision.SINGLE.zeros(LENGTH);
        Reals diagonal = Precision.SINGLE.zeros(LENGTH);
        for (int i = 0; i < LENGTH; i++) {
            b.set(i, size(i));
            diagonal.set(i, (1 - i % 2 * 2) * (1 + i % 7 / 4.0));
        }
        try (Workers workers = new Workers(2, Progress.NONE)) {
            Minres minres = new Minres(
                    (alpha, y, beta, x) -> y[0].addProduct(alpha, beta, diagonal, x[0], 0, LENGTH),
                    (r, z) -> z[0].copy(r[0], 0, 0, LENGTH),
                    new Reals[] {b},
                    new Reals[] {Precision.SINGLE.zeros(LENGTH)},
                    shortFields,
                    workers);
            IntStream.range(0, 14).forEach(step -> minres.step());
            return minres.solution()[0];
        }
    }

    @Test
    @SuppressWarnings("deprecation")
    void interleavedIndicesStillGatherAndScatter() {
        Reals field = Precision.SINGLE.of(new float[] {10, 20, 30});
        Reals some = Precision.SINGLE.zeros(2);
        int[] indices = {0, 2, 0, 0, 0, 1};
        some.gather(field, indices, 1, 2);
        some.scatter(field, indices, 1, 2);
        assertArrayEquals(
                new double[] {10, 40, 60},
                IntStream.range(0, 3).mapToDouble(field::get).toArray());
    }
}
