package org.permea.voxel;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.permea.Fixtures.assertRelative;
import static org.permea.Fixtures.mask;
import static org.permea.Fixtures.noise;

import java.util.List;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.permea.core.Axis;
import org.permea.core.Progress;
import org.permea.image.Mask;
import org.permea.image.Opening;
import org.permea.image.Shape;
import org.permea.study.FlowModel;
import org.permea.study.Numerics;
import org.permea.study.PermeabilityResult;
import org.permea.study.PermeabilityStudy;

/** Pores that are too fine for their image, and images that are very large. */
class ScaleTest {
    private static PermeabilityResult solve(Mask pores, int refine) {
        FlowModel model = new FlowModel(Boundary.SYMMETRIC, Walls.VOXEL, refine, true, Double.POSITIVE_INFINITY);
        return new PermeabilityStudy(
                        List.of(Axis.X), model, new Numerics.OnVoxels(new VoxelSolver(1e-6, 200, 2)), false)
                .run(Media.of(pores), Progress.NONE);
    }

    /** Slits side by side carry, and dissipate, in proportion to the cube of their width. */
    @ParameterizedTest
    @CsvSource({"1, 1", "5, 1", "5, 2"})
    void theShareOfNarrowThroatsIsGivenAndWarnedOf(int slits, int refine) {
        Mask pores =
                mask(new Shape(5, 24, 3), (x, y, z) -> y >= 1 && y < 4 || y >= 6 && y < 6 + 3 * slits && y % 3 < 2);
        PermeabilityResult result = solve(pores, refine);
        assertRelative(
                8.0 * slits / (8 * slits + 27),
                Media.flow(result, 0).narrowShare().orElseThrow(),
                1e-3);
        assertEquals(slits == 5, result.warnings().toString().contains("60 % of the dissipation"));
        assertEquals(slits == 5 ? 1 : 0, result.warnings().size());
    }

    @ParameterizedTest
    @CsvSource({"'17,13', 0.85", "'9,8,7', 0.93", "'64,9', 0.85", "'63,5,4', 0.93", "'131,6,5', 0.93"})
    void theWidePoresAreThoseThatACubeCovers(String size, double porosity) {
        Shape shape = Shape.parse(size);
        Mask pores = noise(shape, porosity, 2);
        Mask expected = withinOne(withinOne(pores, false), true);
        Mask found = Opening.of(pores);
        assertTrue(expected.count() > 0 && expected.count() < pores.count());
        assertEquals(
                0,
                mask(shape, (x, y, z) -> expected.runAt(x, y, z) < 0 != found.runAt(x, y, z) < 0)
                        .count());
    }

    private static Mask withinOne(Mask set, boolean any) {
        Shape shape = set.shape();
        IntBinaryOperator clamp = (at, side) -> Math.max(0, Math.min(side - 1, at));
        return mask(
                shape,
                (x, y, z) -> any
                        == IntStream.range(0, 27)
                                .map(i -> set.runAt(
                                        clamp.applyAsInt(x + i % 3 - 1, shape.nx()),
                                        clamp.applyAsInt(y + i / 3 % 3 - 1, shape.ny()),
                                        clamp.applyAsInt(z + i / 9 - 1, shape.nz())))
                                .anyMatch(run -> run >= 0 == any));
    }

    @Tag("study")
    @Test
    void anImageOfOverTwoToThe31VoxelsWithFewPoresSolves() {
        Shape shape = new Shape(1300, 1300, 1300);
        Mask duct = mask(shape, (x, y, z) -> y >= 1290 && y < 1298 && z >= 1290 && z < 1298);
        double small = Media.k(solve(mask(new Shape(4, 10, 10), (x, y, z) -> y % 9 > 0 && z % 9 > 0), 1), 0);
        assertTrue(shape.voxels() > Integer.MAX_VALUE);
        assertRelative(small * 100 / 1300 / 1300, Media.k(solve(duct, 1), 0), 2e-3);
    }
}
