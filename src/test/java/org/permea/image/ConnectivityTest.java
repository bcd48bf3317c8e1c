package org.permea.image;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.permea.Fixtures.noise;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.permea.core.Axis;

class ConnectivityTest {
    @Test
    void agreesWithAFloodFillFromBothEnds() {
        Random random = new Random(1);
        int partial = 0;
        for (int round = 0; round < 200; round++) {
            Shape shape = new Shape(1 + random.nextInt(9), 1 + random.nextInt(9), 1 + random.nextInt(5));
            Mask pores = noise(shape, 0.3 + 0.4 * random.nextDouble(), round);
            for (Axis axis : shape.axes()) {
                Set<List<Integer>> expected = flood(pores, axis, 0);
                expected.retainAll(flood(pores, axis, shape.along(axis) - 1));
                assertEquals(expected, voxels(new Connectivity(pores).spanning(axis)));
                partial += !expected.isEmpty() && expected.size() < pores.count() ? 1 : 0;
            }
        }
        assertTrue(partial > 100, "the cases must have pores to remove");
    }

    private static Set<List<Integer>> flood(Mask pores, Axis axis, int layer) {
        Set<List<Integer>> all = voxels(pores);
        Set<List<Integer>> reached = new HashSet<>();
        Deque<List<Integer>> open = new ArrayDeque<>();
        all.stream().filter(at -> at.get(axis.ordinal()) == layer).forEach(open::add);
        while (!open.isEmpty()) {
            List<Integer> at = open.pop();
            if (all.contains(at) && reached.add(at)) {
                for (int face = 0; face < 6; face++) {
                    List<Integer> next = new ArrayList<>(at);
                    next.set(face / 2, at.get(face / 2) + 2 * (face % 2) - 1);
                    open.add(next);
                }
            }
        }
        return reached;
    }

    static Set<List<Integer>> voxels(Mask mask) {
        Set<List<Integer>> voxels = new HashSet<>();
        Shape shape = mask.shape();
        for (int row = 0; row < shape.rows(); row++) {
            for (int x = 0; x < shape.nx(); x++) {
                if (mask.runAt(x, row % shape.ny(), row / shape.ny()) >= 0) {
                    voxels.add(List.of(x, row % shape.ny(), row / shape.ny()));
                }
            }
        }
        assertEquals(mask.count(), voxels.size());
        return voxels;
    }
}
