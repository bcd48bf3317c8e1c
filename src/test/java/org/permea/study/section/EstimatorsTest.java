package org.permea.study.section;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.permea.Fixtures.assertRelative;
import static org.permea.Fixtures.mask;
import static org.permea.Fixtures.noise;

import java.awt.image.BufferedImage;
import java.io.File;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.permea.core.Progress;
import org.permea.core.Workers;
import org.permea.image.Mask;
import org.permea.image.Morphology;
import org.permea.image.PoreGrid;
import org.permea.image.Shape;

class EstimatorsTest {
    private static double meanFlow(Mask pores, double halfLength) {
        return TileStatistics.of(List.of(PoreGrid.of(pores)), halfLength, 1, Progress.NONE)
                .whole()
                .meanFlow();
    }

    @Test
    void theNormalFlowIsThatOfATubeAndOfASlitThatTheFrameCuts() {
        Mask tube = mask(new Shape(130, 130, 1), (x, y, z) -> Math.hypot(x - 64.3, y - 65.1) < 60);
        assertRelative(60 * 60 / 8.0, meanFlow(tube, 1), 0.02);
        assertRelative(60 * 60 / 8.0, meanFlow(tube, 12), 0.03);
        assertRelative(40 * 40 / 12.0, meanFlow(mask(new Shape(20, 30, 1), (x, y, z) -> y < 20), 1), 0.002);
    }

    @Test
    void aPoreWithNoWallHasNoFlow() {
        PoreGrid grid = new PoreGrid(
                new Shape(9, 4, 1), (x, y, z) -> x == 4 ? PoreGrid.LEFT_OUT : x == 8 ? PoreGrid.SOLID : PoreGrid.PORE);
        try (Workers workers = new Workers(1, Progress.NONE)) {
            float[] flow = PoissonFlow.of(grid, workers);
            assertEquals(0, flow[0]);
            assertEquals(4.5, flow[5], 1e-3);
        }
    }

    @Test
    void theErrorOfTheFieldIsTheScatterOfOtherFields() {
        ToDoubleFunction<TileSums> logarithm = part -> Math.log(part.meanFlow() * Math.pow(part.porosity(), 3));
        List<TileStatistics> fields = new ArrayList<>();
        double[] logs = new double[40];
        for (int seed = 0; seed < logs.length; seed++) {
            Mask pores = noise(new Shape(60, 60, 1), 0.3, new SplittableRandom(seed).nextLong())
                    .refine(2);
            fields.add(TileStatistics.of(List.of(PoreGrid.of(pores)), 1, 1, Progress.NONE));
            logs[seed] = logarithm.applyAsDouble(fields.get(seed).whole());
        }
        double mean = Arrays.stream(logs).average().orElseThrow();
        double scatter = Math.sqrt(
                Arrays.stream(logs).map(log -> Math.pow(log - mean, 2)).sum() / (logs.length - 1));
        assertRelative(
                scatter,
                fields.stream()
                        .mapToDouble(field -> field.error(logarithm))
                        .average()
                        .orElseThrow(),
                0.25);
        List<List<TileSums>> copies =
                Collections.nCopies(5, fields.get(0).sums().get(0));
        assertEquals(fields.get(0).error(logarithm), new TileStatistics(copies, 0).error(logarithm), 1e-12);
    }

    @Test
    void oneVugDoesNotCarryTheRecommendedValueAwayButWidensItsInterval() {
        Estimate plain = new Estimate(1.4, 1, 1.2, 0.1, 0.3);
        Estimate vuggy = new Estimate(1.4, 30, 1.2, 0.1, 0.3);
        assertEquals(1, plain.recommended());
        assertEquals(2.1, vuggy.recommended(), 1e-12);
        assertTrue(vuggy.recommended() * vuggy.spread() > 30);
        assertEquals(1, new Estimate(1.4, 1, 0, 0.1, 0.3).recommended());
        assertEquals(0.1, new Estimate(1.4, 0.1, 1.2, 0.1, 0.3).recommended());
    }

    @Test
    void theSampleIsWhatItsPainterMakesAndItsReconstructionHasItsStatistics() throws IOException {
        Mask pores = ThinSection.pores();
        BufferedImage stored = ImageIO.read(new File("sample-data/thin-section.png"));
        BufferedImage painted = ThinSection.paint(pores);
        assertArrayEquals(painted.getRGB(0, 0, 800, 600, null, 0, 800), stored.getRGB(0, 0, 800, 600, null, 0, 800));

        Morphology section = SectionStudy.measure(List.of(PoreGrid.of(pores)), Progress.NONE);
        Reconstruction made = Reconstruction.of(section, 1, 2, Progress.NONE);
        Morphology found = Morphology.of(List.of(PoreGrid.of(made.pores())), new double[] {1, 1, 1}, Progress.NONE);
        assertEquals(section.porosity(), found.porosity(), 1e-4);
        for (double lag : new double[] {1, 2, 4, 8, 16}) {
            assertEquals(section.correlationAt(lag * made.edge()), found.correlationAt(lag), 0.01);
        }
    }
}
