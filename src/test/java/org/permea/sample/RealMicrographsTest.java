package org.permea.sample;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.permea.Fixtures.assertContains;
import static org.permea.Fixtures.realSample;

import java.awt.Color;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.permea.core.Progress;
import org.permea.image.PoreGrid;
import org.permea.io.read.ImageFiles;

/** The segmentation of real thin sections does not depend on how they were photographed. */
class RealMicrographsTest {
    @TempDir
    private Path folder;

    /** A pixel's new colour, from its own and its place across the image, from −1 to 1. */
    private interface Change {
        Color of(Color colour, double across);
    }

    private static SectionOptions.Sections read(Path file, String threshold, String scaleBar) {
        return new SectionOptions(
                        new RegionOptions(null, null, null, null, false),
                        new ScaleBarOptions(scaleBar, null),
                        false,
                        new SegmentationOptions(null, threshold, false, MicroporosityOptions.ofPhases(null)),
                        new MicrographOptions(null, null, null, false, null))
                .read(ImageFiles.at(file).only(), Progress.NONE);
    }

    private double porosity(BufferedImage original, int frame, String format, Change change) throws IOException {
        BufferedImage image = new BufferedImage(
                original.getWidth() + 2 * frame, original.getHeight() + 2 * frame, BufferedImage.TYPE_INT_RGB);
        for (int y = 0; y < original.getHeight(); y++) {
            for (int x = 0; x < original.getWidth(); x++) {
                image.setRGB(
                        x + frame,
                        y + frame,
                        change.of(new Color(original.getRGB(x, y)), 2.0 * x / original.getWidth() - 1)
                                .getRGB());
            }
        }
        Path file = folder.resolve("section." + format);
        ImageIO.write(image, format, file.toFile());
        PoreGrid grid = read(file, null, null).grids().get(0);
        return grid.count(PoreGrid.PORE) / (double) (grid.count(PoreGrid.PORE) + grid.count(PoreGrid.SOLID));
    }

    private static Color lit(Color colour, double red, double green, double blue) {
        return new Color(
                (int) Math.min(255, red * colour.getRed()), (int) Math.min(255, green * colour.getGreen()), (int)
                        Math.min(255, blue * colour.getBlue()));
    }

    private static Color turned(Color colour, double across) {
        float[] hsb = Color.RGBtoHSB(colour.getRed(), colour.getGreen(), colour.getBlue(), null);
        return Color.getHSBColor(hsb[0] + 0.3f, hsb[1], hsb[2]);
    }

    @ParameterizedTest
    @ValueSource(strings = {"1", "11", "HighPermSS1"})
    void thePorosityHoldsUnderAFrameALampAGradientAnotherHueAndJpeg(String name) throws IOException {
        BufferedImage image =
                ImageIO.read(realSample("micrographs/clastic-" + name + ".png").toFile());
        Change none = (colour, across) -> colour;
        double porosity = porosity(image, 0, "bmp", none);
        assertEquals(porosity, porosity(image, 30, "bmp", none), 0.001 * porosity);
        List<Change> changes = List.of(
                (colour, across) -> lit(colour, 1.15, 1, 0.75),
                (colour, across) -> lit(colour, 1 + 0.15 * across, 1, 1 - 0.15 * across),
                RealMicrographsTest::turned);
        for (Change change : changes) {
            assertEquals(porosity, porosity(image, 0, "bmp", change), 0.1 * porosity);
        }
        assertEquals(porosity, porosity(image, 0, "jpg", none), 0.05 * porosity);
    }

    @Test
    void aThinRedBarOverTheRockSetsTheScale() {
        SampleRegion region = read(realSample("micrographs/bardelli-comp4.jpg"), null, "500um")
                .region();
        assertEquals(170, 500e-6 / region.voxelSize().orElseThrow().dx(), 1);
        assertContains("without its label box and scale bar", region.summary());
    }

    @Test
    void aRoundCtSliceLosesItsSurround() {
        SampleRegion region = read(realSample("micrographs/fibre-glass0064.png"), "otsu", null)
                .region();
        assertEquals(Math.PI / 4, region.coverage(region.box()), 0.01);
    }
}
