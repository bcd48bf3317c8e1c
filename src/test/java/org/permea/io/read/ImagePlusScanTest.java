package org.permea.io.read;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.permea.Fixtures.assertContains;
import static org.permea.Fixtures.assertRefused;

import ij.ImagePlus;
import ij.gui.OvalRoi;
import ij.process.ColorProcessor;
import ij.process.FloatProcessor;
import ij.process.ShortProcessor;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.permea.Fixtures;
import org.permea.core.VoxelSize;
import org.permea.image.Box;
import org.permea.image.Scan;
import org.permea.image.Shape;

class ImagePlusScanTest {
    private final ImagePlus image = Fixtures.image(new Shape(8, 7, 6), () -> 200);

    private Scan calibrated(String unit, double width, double depth) {
        image.getCalibration().setUnit(unit);
        image.getCalibration().pixelWidth = width;
        image.getCalibration().pixelHeight = width;
        image.getCalibration().pixelDepth = depth;
        return new ImagePlusScan(image).only();
    }

    private static double firstPixel(ImagePlus image) {
        return Fixtures.values(new ImagePlusScan(image).only())[0];
    }

    @Test
    void valuesAreTheStoredOnes() {
        image.getProcessor().invertLut();
        assertEquals(200, firstPixel(image));
        ImagePlus words = new ImagePlus("", new ShortProcessor(1, 1, new short[] {(short) 32761}, null));
        assertEquals(32761, firstPixel(words));
        words.getLocalCalibration().setSigned16BitCalibration();
        assertEquals(-7, firstPixel(words));
        assertEquals(0.5, firstPixel(new ImagePlus("", new FloatProcessor(1, 1, new float[] {0.5f}))));
        assertEquals(0x90, firstPixel(new ImagePlus("", new ColorProcessor(1, 1, new int[] {0xff909090}))));
        ImagePlus blue = new ImagePlus("", new ColorProcessor(1, 1, new int[] {0x1e6496}));
        assertEquals(0x1e6496, firstPixel(blue));
        assertRefused("in colour", new ImagePlusScan(blue).only()::requireGrey);
    }

    @Test
    void edgesThatTiffRoundedApartAreEqualAgain() {
        Scan scan = calibrated("micron", 3.000003, 3);
        assertEquals(Optional.of(new VoxelSize(3e-6, 3e-6, 3e-6)), scan.voxelSize());
        assertEquals(List.of(), scan.calibrationWarnings());
    }

    @Test
    void eachAxisMayHaveItsOwnUnit() {
        image.getCalibration().setZUnit("um");
        assertEquals(
                Optional.of(new VoxelSize(5e-7, 5e-7, 2e-6)),
                calibrated("nm", 500, 2).voxelSize());
    }

    @Test
    void aSizeIsNeverGuessed() {
        assertEquals(Optional.empty(), calibrated("pixel", 1, 1).voxelSize());
        for (Scan scan : List.of(
                calibrated("inch", 0.01, 1),
                calibrated("cm", 2.54 / 300, 1),
                calibrated("centimeter", 2.54 / 96, 2.54 / 96),
                calibrated("pixel", 1, 2))) {
            assertEquals(Optional.empty(), scan.voxelSize());
            assertContains("ignored", scan.calibrationWarnings().get(0));
        }
        assertContains(
                "slice spacing", calibrated("um", 3, 1).calibrationWarnings().get(0));
    }

    @Test
    void aRectangleCropsAndOtherShapesAreOutlines() {
        image.setRoi(2, 3, 20, 2);
        assertEquals(
                new Box(2, 3, 0, new Shape(6, 2, 6)),
                new ImagePlusScan(image).only().selection());
        image.setRoi(new OvalRoi(0, 0, 6, 6));
        assertEquals(32, new ImagePlusScan(image).only().outline().orElseThrow().count());
    }

    @Test
    void channelsAndTimeAreNotMixedIntoDepth() {
        image.setDimensions(2, 3, 1);
        assertRefused("2 channels", () -> new ImagePlusScan(image).only());
        image.setDimensions(1, 1, 6);
        assertContains(
                "marked as frames", new ImagePlusScan(image).only().warnings().get(0));
    }
}
