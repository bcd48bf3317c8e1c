package org.permea.image.specimen;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.permea.Fixtures.assertRelative;
import static org.permea.Fixtures.mask;

import java.util.Arrays;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.permea.core.Axis;
import org.permea.core.Progress;
import org.permea.core.VoxelSize;
import org.permea.image.Box;
import org.permea.image.Mask;
import org.permea.image.Outline;
import org.permea.image.Shape;

class CoreFitTest {
    private static final Shape BOX = new Shape(90, 84, 72);
    private static final Mask ROCK = Media.pack(BOX, 5, 0.25, 1);

    private static CoreFit fit(Mask pores, VoxelSize spacing) {
        return CoreFit.of(Media.source(pores), spacing, pores.shape().axes());
    }

    /** The cylinder must lie within the core, but for a few voxels of its rim, and be nearly as wide as it can. */
    private static Cylinder assertInside(Mask pores, Mask.Rule core, double diameter, VoxelSize spacing) {
        CoreFit fit = fit(pores, spacing);
        assertTrue(fit.found());
        Box box = fit.cylinder().between(Box.whole(pores.shape()));
        long[] voxels = new long[2];
        fit.cylinder()
                .outline(pores.shape(), box, Progress.NONE)
                .within(Box.whole(pores.shape()))
                .forEachIn(box, (voxel, x, y, z) -> voxels[core.test(x, y, z) ? 0 : 1]++);
        assertTrue(voxels[1] < 0.003 * voxels[0], Arrays.toString(voxels));
        assertRelative(diameter, fit.cylinder().diameter(), 0.04);
        return fit.cylinder();
    }

    @ParameterizedTest
    @EnumSource(Axis.class)
    void itFollowsTheCoreAlongAnyAxis(Axis axis) {
        Mask.Rule core =
                (x, y, z) -> Math.hypot(axis == Axis.X ? y - 38.2 : x - 49, axis == Axis.Z ? y - 38.2 : z - 35.5) < 30;
        for (boolean inAir : new boolean[] {true, false}) {
            assertEquals(
                    axis,
                    assertInside(Media.within(ROCK, core, inAir), core, 60, VoxelSize.UNIT)
                            .axis());
        }
    }

    @Test
    void itStaysInsideACoreThatLeansOrTapers() {
        Mask.Rule leaning = (x, y, z) -> Math.hypot(x - 40 - z / 9.0, y - 42) < 32;
        assertInside(Media.within(ROCK, leaning, true), leaning, 56, VoxelSize.UNIT);
        Mask.Rule tapering = (x, y, z) -> Math.hypot(x - 44, y - 42) < 36 - z / 12.0;
        assertInside(Media.within(ROCK, tapering, true), tapering, 60, VoxelSize.UNIT);
    }

    @Test
    void itLooksThroughAHolderAndTheGapInsideThat() {
        Mask.Rule core = (x, y, z) -> Math.hypot(x - 47, y - 43) < 28;
        Mask held = mask(
                BOX,
                (x, y, z) ->
                        core.test(x, y, z) ? ROCK.runAt(x, y, z) >= 0 : Math.abs(Math.hypot(x - 44, y - 41) - 37) > 3);
        assertInside(held, core, 56, VoxelSize.UNIT);
    }

    @Test
    void theHolderMayBeRoughAndRunOnPastTheCoreAndAPlaten() {
        Mask.Rule core = (x, y, z) -> Math.hypot(x - 45, y - 42) < 26 && z >= 9 && z < 64;
        Random random = new Random(2);
        Mask held = mask(
                BOX,
                (x, y, z) -> core.test(x, y, z)
                        ? ROCK.runAt(x, y, z) >= 0
                        : Math.abs(Math.hypot(x - 44, y - 41) - 35) > 3.5 + random.nextGaussian()
                                && (z < 64 || Math.hypot(x - 45, y - 42) > 26));
        assertInside(held, core, 52, VoxelSize.UNIT);
        Outline generous = new Outline(mask(new Shape(90, 84, 1), (x, y, z) -> Math.hypot(x - 44, y - 41) < 39));
        PoreSource masked =
                PoreSource.of(Box.whole(BOX), Optional.of(generous), Media.within(held, generous::contains, false));
        assertTrue(new Survey(masked, VoxelSize.UNIT).findings().stream().anyMatch(Survey.Mantle.class::isInstance));
    }

    @Test
    void itLeavesOutTheAirBeyondTheEndsAndSpecksOfNoise() {
        Mask.Rule core = (x, y, z) -> Math.hypot(x - 44, y - 42) < 33 && z >= 7 && z < 66;
        Random random = new Random(1);
        Mask noisy = mask(BOX, (x, y, z) -> core.test(x, y, z) ? ROCK.runAt(x, y, z) >= 0 : random.nextDouble() > 0.01);
        Cylinder cylinder = assertInside(noisy, core, 66, VoxelSize.UNIT);
        assertEquals(7, cylinder.first(), 2);
        assertEquals(66, cylinder.end(), 2);
    }

    @Test
    void itIsRoundInLengthsAndNotInVoxels() {
        Mask.Rule core = (x, y, z) -> Math.hypot(x - 44, 2 * (z - 35)) < 40;
        assertEquals(
                Axis.Y,
                assertInside(Media.within(ROCK, core, true), core, 80, new VoxelSize(1e-6, 1e-6, 2e-6))
                        .axis());
    }

    @Test
    void aMediumThatFillsTheImageIsNoCore() {
        CoreFit fit = fit(ROCK, VoxelSize.UNIT);
        assertFalse(fit.found());
        assertEquals(84, fit.cylinder().diameter(), 2);
    }
}
