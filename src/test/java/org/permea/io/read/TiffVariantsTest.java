package org.permea.io.read;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.permea.io.read.Volume.assertSize;
import static org.permea.io.read.Volume.assertWarns;
import static org.permea.io.read.Volume.read;

import ij.ImagePlus;
import ij.io.Opener;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.permea.Fixtures;
import org.permea.image.Reading;
import org.permea.image.Scan;
import org.permea.image.Shape;

/** TIFF files as other programs write them. Each is read from the file and through ImageJ, which must agree. */
class TiffVariantsTest extends TiffAgreement {
    private static final String FEI =
            "[Scan];PixelWidth=2.5e-006;PixelHeight=2.5e-006;[Image];ResolutionX=40;ResolutionY=30;";
    private static final String SCIFIO = "SCIFIO=0.46.0;axes=X,Y,Z;lengths=40,30,10;";

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
                    1  | 1       | 1 |                                     |           |
                    1  | 72      | 1 |                                     |           |
                    1  | 72      | 2 |                                     |           | calibration_ignored: 72 dots
                    1  | 28      | 3 |                                     |           | calibration_ignored: printer
                    1  | 78.7402 | 3 |                                     |           | calibration_ignored: 200 dots
                    1  | 472     | 3 |                                     |           | calibration_ignored: 21.1864 um
                    1  | 1200    | 2 |                                     |           | calibration_ignored: printer
                    1  | 4000    | 3 |                                     | 2.5 2.5   |
                    1  | 10160   | 2 |                                     | 2.5 2.5   |
                    10 | 4000    | 3 |                                     |           | calibration_ignored: between
                    1  | 0.4     | 1 | ImageJ=1.53t;unit=micron            | 2.5 2.5   |
                    1  | 0.4     | 2 | ImageJ=1.53t;unit=\\u00B5m          | 2.5 2.5   |
                    1  | 4000    | 3 | ImageJ=1.53t;unit=um                | 2.5 2.5   |
                    1  | 4000    | 3 | ImageJ=1.53t;unit=micron            | 2.5 2.5   |
                    1  | 0.4     | 3 | ImageJ=1.53t;unit=micron            | 2.5 2.5   |
                    1  | 4000    | 3 | ImageJ=1.53t;unit=mm                |           | calibration_ignored: both
                    1  | 4000    | 3 | ImageJ=;hyperstack=true             | 2.5 2.5   |
                    1  | 28      | 3 | ImageJ=1.53t;unit=cm                |           | calibration_ignored: printer
                    1  | 20      | 3 | ImageJ=1.53t;unit=cm                | 500 500   |
                    1  | 27.31   | 3 | ImageJ=1.53t;unit=cm                | 366.166   |
                    10 | 100     | 2 | ImageJ=1.52p;images=10;unit=inch    |           | calibration_ignored: printer
                    10 | 4000    | 3 | ImageJ=1;images=10;unit=um;spacing=4| 2.5 2.5 4 |
                    10 | 0.4     | 1 | ImageJ=1;images=10;unit=um          | 2.5 2.5 1 | calibration_doubtful: spacing
                    10 | 1       | 1 | ImageJ=1;images=10;spacing=2        |           | calibration_ignored: 1 x 1 x 2
                    """)
    void aResolutionIsTrustedByItsSource(
            int slices, double resolution, int unit, String description, String size, String warning)
            throws IOException {
        Scan scan =
                agreed(TiffBuilder.ofSlices(slices).resolution(resolution, unit).description(description));
        Volume.assertVoxels(slices, scan);
        assertSize(size, scan);
        assertWarns(warning, scan);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
                    4000  | scales=2.5,2.5,4.0;units=um,um,um                   | 2.5 2.5 4
                    4000  | scales=2.5,2.5,0.004;units=\\u00B5m,\\u00B5m,mm     | 2.5 2.5 4
                    4     | scales=2500.0,2500.0,4000.0;units=nm,nm,nm          | 2.5 2.5 4
                    10000 | scales=1.0,1.0,1.0;units=null,null,null             |
                    """)
    void scifiosScalesComeBeforeItsResolutionTags(double resolution, String scales, String size) throws IOException {
        Scan scan = agreed(TiffBuilder.ofSlices(10).resolution(resolution, 3).description(SCIFIO + scales));
        assertSize(size, scan);
        assertWarns(null, scan);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "SCIFIO=0.46.0;axes=X,Y,Z,Channel;lengths=40,30,10,2;scales=1,1,1,1;units=null,null,null,null",
                "{\"shape\": [2, 10, 30, 40], \"axes\": \"CZYX\"}",
                "<OME><Image><Pixels DimensionOrder='XYZCT' SizeZ='10' SizeC='2'/></Image></OME>",
                "ImageJ=1.53t;images=20;channels=2;slices=10;order=zct"
            })
    void channelsAreFoundInEachWritersOrder(String description) throws IOException {
        TiffBuilder tiff = new TiffBuilder();
        IntStream.range(0, 20).forEach(k -> tiff.page(Volume.slice((k + 10) % 20)));
        tiff.description(description);
        Reading second = new Reading("", "", 2, 0);
        // ImageJ applies the key order only to a stack that it reads page by page, as it does those of Micro-Manager.
        Volume.assertVoxels(10, agreed(tiff.onAll(TiffTag.ORIENTATION, 1).withGaps(), second));
    }

    @Test
    void tifffilesOwnKeysAreAppliedOrNamed() throws IOException {
        String shape = "{\"shape\": [10, 30, 40], ";
        TiffBuilder tiff = TiffBuilder.ofSlices(10);
        assertWarns("header_ignored: XYZ", agreed(tiff.description(shape + "\"axes\": \"XYZ\"}")));
        assertWarns("planes_as_slices: several arrays", agreed(tiff.description("{\"shape\": [5, 30, 40]}")));
        tiff.resolution(0.4, 2).description(shape + "\"spacing\": 4.0, \"unit\": \"um\"}");
        assertSize("2.5 2.5 4", agreed(tiff));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
                    FEI_HELIOS | 0 | FEI DatabarHeight=0
                    FEI_HELIOS | 0 | FEI DatabarHeight=3
                    FEI_HELIOS | 3 | FEI DatabarHeight=3
                    FEI_SFEG   | 3 | [Scan];PixelWidth=2.5e-006;[PrivateFei];DatabarHeight=3
                    TESCAN     | 3 | \u00ffO\u00ffQ ImageStripSize=3;PixelSizeX=2.5e-6;PixelSizeY=2.5e-6
                    ZEISS_SEM  | 0 | 0;0;0;9.765625e-08;AP_PIXEL_SIZE;Pixel Size = 97.66 nm
                    ZEISS_SEM  | 0 | AP_PIXEL_SIZE;Pixel Size = 97.66 nm;AP_WIDTH;Width = 100.0 \u00b5m
                    ZEISS_SEM  | 0 | Pixel Size = 97.66 nm;Image Pixel Size = 2.500 \u00b5m;Store resolution = 40 * 30
                    """)
    void aMicroscopesTagGivesThePixelSizeAndTheDataBar(TiffTag tag, int bar, String text) throws IOException {
        TiffBuilder tiff = new TiffBuilder().page(Arrays.copyOf(Volume.slice(0), Volume.NX * (Volume.NY + bar)));
        Scan scan = agreed(tiff.resolution(28, 3).text(tag, text.replace("FEI ", FEI)));
        Volume.assertVoxels(1, scan);
        assertSize("2.5 2.5", scan);
        assertWarns(null, scan);
        assertTrue(scan.metadata().spacing().orElseThrow().source().matches("the (FEI|Zeiss|Tescan) tag"));
    }

    @Test
    void aTagOfAnotherSizeOfImageIsNotUsed() throws IOException {
        for (TiffBuilder tiff : List.of(
                TiffBuilder.ofSlices(1).text(TiffTag.FEI_HELIOS, FEI.replace("=40", "=80")),
                TiffBuilder.ofSlices(1).text(TiffTag.ZEISS_SEM, "Image Pixel Size = 2 nm;Store resolution = 80 * 60"),
                TiffBuilder.ofSlices(1)
                        .description("<OME><Pixels SizeX='80' PhysicalSizeX='2'" + " PhysicalSizeY='2'/></OME>"))) {
            Scan scan = agreed(tiff);
            assertSize(null, scan);
            assertWarns("calibration_ignored: resized", scan);
        }
    }

    @Test
    void aZeissDataZoneIsFoundInThePixels() throws IOException {
        byte[] greys = new byte[Volume.NX * Volume.NY];
        new Random(1).nextBytes(greys);
        String tag = "Image Pixel Size = 500.0 pm";
        assertWarns(null, agreed(new TiffBuilder().page(greys).text(TiffTag.ZEISS_SEM, tag)));
        Arrays.fill(greys, Volume.NX * 26, Volume.NX * 28 + 30, (byte) 255);
        Scan scan = agreed(new TiffBuilder().page(greys).text(TiffTag.ZEISS_SEM, tag));
        assertEquals(new Shape(Volume.NX, 26, 1), scan.shape());
        assertSize("0.0005", scan);
        assertWarns("data_bar: last 4 rows", scan);
    }

    @ParameterizedTest
    @CsvSource({
        "ORIENTATION, 1, ",
        "ORIENTATION, 4, header_ignored: top to bottom",
        "ORIENTATION, 6, header_ignored: swaps x and y",
        "PREDICTOR, 2, header_ignored: predictor",
        "PHOTOMETRIC, 0, "
    })
    void aTagThatIsNotAppliedIsNamed(TiffTag tag, int value, String warning) throws IOException {
        Scan scan = agreed(TiffBuilder.ofSlices(10).onAll(tag, value));
        Volume.assertVoxels(10, scan);
        assertWarns(warning, scan);
        assertEquals(tag == TiffTag.PHOTOMETRIC, scan.metadata().foreground().isPresent());
    }

    @Test
    void pagesOutOfTheirNumberedOrderAreNamed() throws IOException {
        TiffBuilder tiff = new TiffBuilder();
        IntStream.of(0, 2, 1).forEach(z -> tiff.page(Volume.slice(z)).onLast(TiffTag.PAGE_NUMBER, z));
        assertWarns("header_ignored: page numbers", agreed(tiff));
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 3})
    void pagesOfMixedPhotometricAreReadAsDisplayed(int inverted) throws IOException {
        TiffBuilder tiff = new TiffBuilder();
        for (int z = 0; z < 10; z++) {
            tiff.page(z == inverted ? Volume.map(Volume.slice(z), value -> 255 - value) : Volume.slice(z));
            tiff.onLast(TiffTag.PHOTOMETRIC, z == inverted ? 0 : 1);
        }
        Scan scan = agreed(tiff);
        Volume.assertVoxels(10, scan);
        assertWarns("mixed_slices: white-is-zero", scan);
        assertEquals(Optional.empty(), scan.metadata().foreground());
    }

    @Test
    void whatImageJMisreadsIsTakenFromTheFileUnlessTheUserHasChangedIt() throws IOException {
        assertEquals(
                -1,
                Arrays.stream(Fixtures.values(agreed(TiffBuilder.ofSlices(2).onAll(TiffTag.SAMPLE_FORMAT, 2))))
                        .min()
                        .orElseThrow());
        ImagePlus image = new Opener().openImage(folder.resolve("sample.tif").toString());
        assertWarns("imagej_misread: read from the file", new ImagePlusScan(image).only());
        image.changes = true;
        Volume.assertVoxels(2, new ImagePlusScan(image).only());
        assertWarns("imagej_misread: signedness", new ImagePlusScan(image).only());
    }

    @Test
    void aFileThatImageJOpensInPartIsNamed() throws IOException {
        Path file = TiffBuilder.ofSlices(3).page(new byte[Volume.NX]).write(folder.resolve("two sizes.tif"));
        assertWarns("imagej_misread: pages differ", inImageJ(file, Reading.PLAIN));
        TiffBuilder.ofSlices(3)
                .page(new byte[Volume.NX])
                .onLast(TiffTag.NEW_SUBFILE_TYPE, 1)
                .write(file);
        Volume.assertVoxels(3, read(file));
        assertWarns("imagej_misread: thumbnail", inImageJ(file, Reading.PLAIN));
    }

    @Test
    void theRealMicrographsHaveOnlyTheirTrueSizes() {
        Path sem = Fixtures.realSample("micrographs/sem-sample1.tif");
        for (Scan scan : List.of(read(sem), inImageJ(sem, Reading.PLAIN))) {
            assertEquals(new Shape(1536, 1024, 1), scan.shape());
            assertSize("0.134896 0.134896", scan);
            assertWarns(null, scan);
        }
        for (String name : List.of("clastic-1.png", "fibre-tape.png", "fibre-S200.jpg", "northsea-bse.png")) {
            Scan scan = read(Fixtures.realSample("micrographs/" + name));
            assertSize(null, scan);
            assertWarns(null, scan);
        }
    }
}
