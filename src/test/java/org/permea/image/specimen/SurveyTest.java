package org.permea.image.specimen;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.permea.Fixtures.mask;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.permea.core.Axis;
import org.permea.core.VoxelSize;
import org.permea.image.Box;
import org.permea.image.Mask;
import org.permea.image.Outline;
import org.permea.image.Shape;

class SurveyTest {
    private static final Shape BOX = new Shape(72, 64, 48);
    private static final Mask ROCK = Media.pack(BOX, 5, 0.25, 1);

    private static Survey.Finding only(Mask pores) {
        List<Survey.Finding> findings = Media.survey(pores).findings();
        assertEquals(1, findings.size(), findings.toString());
        return findings.get(0);
    }

    private static Mask noisy(Mask pores, double flips) {
        Random random = new Random(5);
        return mask(pores.shape(), (x, y, z) -> pores.runAt(x, y, z) >= 0 != random.nextDouble() < flips);
    }

    @ParameterizedTest
    @CsvSource({"3,2,0,66,60,48", "0,0,4,72,64,39", "1,1,1,70,62,46", "0,0,0,71,64,48", "20,0,0,30,64,48"})
    void aFrameOfEitherPhaseIsFoundToTheVoxel(int x0, int y0, int z0, int nx, int ny, int nz) {
        for (boolean pore : new boolean[] {true, false}) {
            Mask framed = Media.within(
                    ROCK,
                    (x, y, z) -> x >= x0 && x < x0 + nx && y >= y0 && y < y0 + ny && z >= z0 && z < z0 + nz,
                    pore);
            for (Mask image : List.of(framed, noisy(framed, 0.003))) {
                Survey.Frame frame = (Survey.Frame) only(image);
                assertEquals(pore, frame.pore());
                assertEquals(new Box(x0, y0, z0, new Shape(nx, ny, nz)), frame.specimen());
            }
        }
    }

    @ParameterizedTest
    @EnumSource(Axis.class)
    void aRoundCoreIsFoundAlongAnyAxisInAirOrInASleeve(Axis axis) {
        for (boolean pore : new boolean[] {true, false}) {
            Mask core = Media.within(
                    ROCK,
                    (x, y, z) -> Math.hypot(axis == Axis.X ? y - 30 : x - 34, axis == Axis.Z ? y - 30 : z - 23.5) < 23,
                    pore);
            Survey.Mantle mantle = (Survey.Mantle) only(noisy(core, 0.003));
            assertEquals(List.of(axis, pore, true), List.of(mantle.axis(), mantle.pore(), mantle.round()));
        }
    }

    @Test
    void aCoreWithAWavySideAndAVugIsFound() {
        Mask pack = Media.pack(new Shape(120, 120, 64), 4, 0.2, 2);
        Mask.Rule core = (x, y, z) -> Math.hypot(x - 60, y - 60) < 55 + 2 * Math.sin(7 * Math.atan2(y - 60, x - 60))
                && Math.hypot(x - 50, y - 70) > 3;
        assertTrue(((Survey.Mantle) only(Media.within(pack, core, true))).round());
    }

    @Test
    void aBodyThatIsNotRoundIsFoundToo() {
        Mask pack = Media.pack(new Shape(96, 96, 64), 4, 0.25, 2);
        Survey.Mantle mantle =
                (Survey.Mantle) only(Media.within(pack, (x, y, z) -> Math.abs(x - 48) + Math.abs(y - 48) < 48, true));
        assertFalse(mantle.round());
        assertEquals(0.5, mantle.fraction(), 0.03);
    }

    @Test
    void aPlaneImageMayHaveAMarginOrBeRound() {
        Mask discs = Media.pack(new Shape(240, 240, 1), 5, 0.45, 3);
        assertEquals(
                new Box(0, 6, 0, new Shape(240, 234, 1)),
                only(Media.within(discs, (x, y, z) -> y >= 6, true)).specimen());
        assertTrue(((Survey.Mantle) only(Media.within(discs, (x, y, z) -> Math.hypot(x - 120, y - 120) < 115, true)))
                .round());
    }

    @Test
    void anOutlineThatIsTooWideLeavesABypassAndAnExactOneNone() {
        Mask core = Media.within(ROCK, (x, y, z) -> Math.hypot(x - 35, y - 31) < 27, true);
        for (int radius : new int[] {25, 27, 29}) {
            Outline outline = new Outline(mask(new Shape(72, 64, 1), (x, y, z) -> Math.hypot(x - 35, y - 31) < radius));
            PoreSource source =
                    PoreSource.of(Box.whole(BOX), Optional.of(outline), Media.within(core, outline::contains, false));
            assertEquals(
                    radius > 27 ? List.of(true) : List.of(),
                    new Survey(source, VoxelSize.UNIT)
                            .findings().stream().map(Survey.Finding::pore).toList());
        }
    }

    @Test
    void generatedMediaHaveNothingRoundThemAndDoNotLookSwapped() {
        Random random = new Random(2);
        for (int trial = 0; trial < 150; trial++) {
            Mask pores = Media.any(random);
            Survey survey = Media.survey(pores);
            String which = "trial " + trial + ": " + pores.shape() + ", porosity " + pores.fraction();
            assertEquals(List.of(), survey.findings(), which);
            assertNotEquals(PhaseShape.CONVEX_PORES, survey.phaseShape(), which);
            assertFalse(pores.fraction() > 0.5 && survey.phaseShape() == PhaseShape.UNDECIDED, which);
        }
    }

    @Test
    void theShapeTellsGrainsFromPoresAtAnyPorosity() {
        for (double porosity : new double[] {0.4, 0.5, 0.6, 0.8}) {
            Mask pack = Media.pack(BOX, 7, porosity, 4);
            assertEquals(PhaseShape.CONVEX_SOLID, Media.survey(pack).phaseShape());
            assertEquals(
                    PhaseShape.CONVEX_PORES, Media.survey(pack.complement()).phaseShape());
        }
    }
}
