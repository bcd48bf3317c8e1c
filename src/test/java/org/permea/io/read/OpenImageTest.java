package org.permea.io.read;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.permea.io.read.Volume.assertSize;
import static org.permea.io.read.Volume.assertWarns;
import static org.permea.io.read.Volume.read;

import ij.IJ;
import ij.ImagePlus;
import ij.io.FileInfo;
import ij.io.FileSaver;
import ij.io.Opener;
import ij.macro.Interpreter;
import ij.measure.Calibration;
import ij.plugin.FolderOpener;
import ij.process.ImageProcessor;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.permea.image.Metadata;
import org.permea.image.ResultMark;
import org.permea.image.Scan;

/** What an image keeps of its file in ImageJ as the user works on it, and the metadata that ImageJ itself holds. */
class OpenImageTest {
    @TempDir
    private Path folder;

    private static Scan scan(ImagePlus image) {
        return new ImagePlusScan(image).only();
    }

    private static TiffBuilder sem(int slice) {
        return new TiffBuilder()
                .page(Arrays.copyOf(Volume.slice(slice), Volume.NX * (Volume.NY + 3)))
                .resolution(28, 3)
                .text(TiffTag.FEI_HELIOS, "PixelWidth=2.5e-6;PixelHeight=2.5e-6;ResolutionX=40;ResolutionY=30");
    }

    private ImagePlus open(TiffBuilder tiff) throws IOException {
        return new Opener().openImage(tiff.write(folder.resolve("sem.tif")).toString());
    }

    private Scan saved(ImagePlus image) {
        Path file = folder.resolve("saved.tif");
        IJ.saveAsTiff(image, file.toString());
        return read(file);
    }

    private static void calibrate(ImagePlus image, double width, String unit) {
        Calibration calibration = image.getCalibration();
        calibration.setUnit(unit);
        calibration.pixelWidth = width;
        calibration.pixelHeight = width;
    }

    @ParameterizedTest
    @CsvSource({"7, um, 7", "0.05, cm, 500", "0.001, inch, 25.4"})
    void aCalibrationThatTheUserSetIsTrusted(double width, String unit, String micrometres) throws IOException {
        ImagePlus image = open(sem(0));
        calibrate(image, width, unit);
        Volume.assertVoxels(1, scan(image));
        assertSize(micrometres, scan(image));
        assertWarns(null, scan(image));
    }

    @Test
    void aMicroscopesPixelSizeHoldsOnlyAtTheSizeOfItsFile() throws IOException {
        ImagePlus image = open(sem(0));
        image.setRoi(0, 0, Volume.NX, Volume.NY);
        image.setProcessor(image.getProcessor().crop());
        assertSize("2.5", scan(image));
        Volume.assertVoxels(1, scan(image));
        image.deleteRoi();
        image.setProcessor(image.getProcessor().resize(27, 20));
        assertSize(null, scan(image));
        assertWarns("calibration_ignored: 2.5 um, from the FEI tag", scan(image));
        calibrate(image, image.getCalibration().pixelWidth * 40 / 27, "cm");
        assertSize(null, scan(image));
        assertWarns("calibration_ignored: printer", scan(image));
    }

    @Test
    void aScreensResolutionIsNotTrustedInACopyOrAfterSaving() throws IOException {
        ImagePlus image = open(sem(0));
        for (Scan scan : List.of(scan(image.duplicate()), saved(image), scan(image))) {
            assertSize(null, scan);
            assertWarns("calibration_ignored: printer", scan);
        }
    }

    @Test
    void aDuplicateFindsItsOriginalsTag() throws IOException {
        ImagePlus image = open(sem(0));
        Interpreter.batchMode = true;
        Interpreter.addBatchModeImage(image);
        try {
            Volume.assertVoxels(1, scan(image.duplicate()));
            assertSize("2.5", scan(image.duplicate()));
            ImagePlus signed = new Opener()
                    .openImage(TiffBuilder.ofSlices(2)
                            .onAll(TiffTag.SAMPLE_FORMAT, 2)
                            .write(folder.resolve("signed.tif"))
                            .toString());
            Interpreter.addBatchModeImage(signed);
            assertWarns("imagej_misread: signedness", scan(signed.duplicate()));
            Interpreter.removeBatchModeImage(signed);
        } finally {
            Interpreter.removeBatchModeImage(image);
            Interpreter.batchMode = false;
        }
    }

    @Test
    void savingAsAPictureKeepsTheUsersCalibration() throws IOException {
        ImagePlus image = open(TiffBuilder.ofSlices(1));
        calibrate(image, 3, "um");
        new FileSaver(image).saveAsPng(folder.resolve("saved.png").toString());
        assertSize("3", scan(image));
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "virtual"})
    void aSequenceOfMicrographsLosesItsDataBarAndItsScreenResolution(String options) throws IOException {
        for (int z = 0; z < 3; z++) {
            sem(z).write(folder.resolve("slice" + z + ".tif"));
        }
        for (Scan scan : List.of(read(folder), scan(FolderOpener.open(folder.toString(), options)))) {
            Volume.assertVoxels(3, scan);
            assertSize(null, scan);
            assertWarns("calibration_ignored: 2.5 um wide, from the FEI tag", scan);
        }
    }

    @Test
    void theSliceSpacingThatImageJAssumesForASequenceIsDoubtful() throws IOException {
        for (int z = 0; z < 3; z++) {
            TiffBuilder.ofSlices(1)
                    .resolution(0.4, 1)
                    .description("ImageJ=1;unit=um")
                    .write(folder.resolve(z + ".tif"));
        }
        ImagePlus image = FolderOpener.open(folder.toString());
        assertSize("2.5 2.5 2.5", scan(image));
        assertWarns("calibration_doubtful: pixel width", scan(image));
        image.getCalibration().pixelDepth = 4;
        assertSize("2.5 2.5 4", scan(image));
        assertWarns(null, scan(image));
    }

    @Test
    void aResolutionThatAnotherReaderConvertedIsStillAPrinters() throws IOException {
        ImagePlus image = open(TiffBuilder.ofSlices(1).resolution(200, 2));
        FileInfo origin = new FileInfo();
        origin.directory = folder.toString();
        origin.fileName = "sem.tif";
        image.setFileInfo(origin);
        calibrate(image, 127, "micron");
        assertSize(null, scan(image));
        calibrate(image, 12, "micron");
        assertSize("12", scan(image));
    }

    @Test
    void aMaskHasAForeground() throws IOException {
        ImagePlus image = open(TiffBuilder.ofSlices(2));
        assertEquals(Metadata.NONE, scan(image).metadata());
        image.getProcessor().setThreshold(0, 0);
        assertEquals(Optional.empty(), scan(image).metadata().foreground());
        image.getProcessor().setThreshold(255, 255);
        assertTrue(scan(image).metadata().foreground().isPresent());
        image.getProcessor().resetThreshold();
        image.getProcessor().invertLut();
        assertTrue(scan(image).metadata().foreground().isPresent());
        assertTrue(saved(image).metadata().foreground().isPresent());
    }

    @Test
    void aThresholdIsInTheValuesOfTheRaster() {
        ImagePlus image = IJ.createImage("", "16-bit ramp", 8, 8, 1);
        image.getProcessor().setThreshold(32000, 33000, ImageProcessor.NO_LUT_UPDATE);
        assertEquals(
                Optional.of(new Metadata.Threshold(32000, 33000)),
                scan(image).metadata().threshold());
        image.getCalibration().setSigned16BitCalibration();
        assertEquals(
                Optional.of(new Metadata.Threshold(-768, 232)),
                scan(image).metadata().threshold());
        assertEquals(Optional.empty(), scan(image).metadata().intensity());
        assertEquals(Optional.empty(), saved(image).metadata().intensity());
    }

    @ParameterizedTest
    @CsvSource({"8, 255", "16, 65535"})
    void anIntensityCalibrationIsKept(int bits, int largest) {
        ImagePlus image = IJ.createImage("", 8, 8, 1, bits);
        image.getCalibration().setFunction(Calibration.STRAIGHT_LINE, new double[] {-1024, 2}, "HU");
        for (Scan scan : List.of(scan(image), saved(image))) {
            var intensity = scan.metadata().intensity().orElseThrow();
            assertEquals(-824, intensity.calibrated().applyAsDouble(100));
            assertEquals("HU", intensity.unit());
            assertEquals(largest, intensity.largest());
        }
    }

    @Test
    void aResultIsKnownByItsInfoAndIsNoSample() {
        ResultMark mark = new ResultMark(ResultMark.Kind.FIELD, "gr\u00e8s.tif");
        ImagePlus image = IJ.createImage("", 8, 8, 2, 32);
        image.setProperty("Info", "A note\n" + mark.infoLine());
        image.getStack().setSliceLabel("first", 1);
        assertEquals(Optional.of(mark), scan(image).metadata().result());
        assertEquals(Optional.of(mark), saved(image).metadata().result());
        assertEquals(List.of(), ImageFiles.in(folder));
    }
}
