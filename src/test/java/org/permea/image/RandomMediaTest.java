package org.permea.image;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.permea.image.ConnectivityTest.voxels;

import java.util.function.LongFunction;
import org.junit.jupiter.api.Test;
import org.permea.core.Progress;

class RandomMediaTest {
    @Test
    void spheres() {
        check(0.3, seed -> RandomMedia.spheres(new Shape(30, 24, 20), 3, 0.3, seed, Progress.NONE));
    }

    @Test
    void discs() {
        check(0.7, seed -> RandomMedia.spheres(new Shape(90, 70, 1), 4, 0.7, seed, Progress.NONE));
    }

    @Test
    void fibres() {
        check(0.8, seed -> RandomMedia.fibres(new Shape(30, 24, 30), 1.5, 0.8, seed, Progress.NONE));
    }

    private static void check(double porosity, LongFunction<Mask> bySeed) {
        assertEquals(porosity, bySeed.apply(1).fraction(), 0.015);
        assertEquals(voxels(bySeed.apply(1)), voxels(bySeed.apply(1)));
        assertNotEquals(voxels(bySeed.apply(1)), voxels(bySeed.apply(2)));
    }
}
