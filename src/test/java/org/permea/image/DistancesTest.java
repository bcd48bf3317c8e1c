package org.permea.image;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.permea.Fixtures.noise;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.permea.core.Progress;

class DistancesTest {
    @ParameterizedTest
    @CsvSource({"'23,17', 0.03", "'9,7,8', 0.02", "'6,5,4', 0.6", "'5,5', 0"})
    void eachIsThatOfTheNearestSeed(String size, double share) {
        Shape shape = Shape.parse(size);
        Mask seeds = noise(shape, share, 5);
        List<int[]> all = IntStream.range(0, (int) shape.voxels())
                .mapToObj(i -> new int[] {i % shape.nx(), i / shape.nx() % shape.ny(), i / shape.nx() / shape.ny()})
                .toList();
        float[] found =
                Distances.squared(shape, new double[] {1, 2, 3}, (x, y, z) -> seeds.runAt(x, y, z) >= 0, Progress.NONE);
        for (int voxel = 0; voxel < found.length; voxel++) {
            int[] at = all.get(voxel);
            double least = all.stream()
                    .filter(seed -> seeds.runAt(seed[0], seed[1], seed[2]) >= 0)
                    .mapToDouble(seed -> IntStream.range(0, 3)
                            .map(a -> (seed[a] - at[a]) * (seed[a] - at[a]) * (a + 1) * (a + 1))
                            .sum())
                    .min()
                    .orElse(Double.POSITIVE_INFINITY);
            assertEquals(least, found[voxel], 1e-4);
        }
    }
}
