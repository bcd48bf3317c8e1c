package org.permea.study.uncertainty;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.permea.Fixtures;
import org.permea.core.Progress;
import org.permea.image.Box;
import org.permea.image.Mask;
import org.permea.image.Shape;

class HalfResolutionTest {
    @ParameterizedTest
    @CsvSource({"'9,7'", "'6,5,4'"})
    void itUndoesRefining(String size) {
        Mask pores = Fixtures.noise(Shape.parse(size), 0.4, 1);
        Mask half = HalfResolution.of(pores.refine(2), Progress.NONE);
        assertEquals(pores.shape(), half.shape());
        assertEquals(pores.count(), half.count());
        half.forEachIn(Box.whole(half.shape()), (voxel, x, y, z) -> assertTrue(pores.runAt(x, y, z) >= 0));
    }

    @ParameterizedTest
    @CsvSource({"'21,16', 0.7, '11,8'", "'13,9,11', 0.2, '7,5,6'", "'8,8,8', 0, '4,4,4'", "'5,5,5', 1, '3,3,3'"})
    void itKeepsThePorosityAtAnySize(String size, double porosity, String halved) {
        Mask pores = Fixtures.noise(Shape.parse(size), porosity, 2);
        Mask half = HalfResolution.of(pores, Progress.NONE);
        assertEquals(Shape.parse(halved), half.shape());
        assertEquals(pores.fraction() * half.shape().voxels(), half.count(), 0.5);
    }
}
