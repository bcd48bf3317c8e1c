package org.permea.command;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.permea.Fixtures.assertContains;
import static org.permea.Fixtures.assertRefused;

import com.google.gson.JsonPrimitive;
import ij.ImagePlus;
import ij.measure.Calibration;
import ij.process.ImageProcessor;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.permea.Fixtures;
import org.permea.api.Permea;
import org.permea.core.Numbers;
import org.permea.core.Progress;
import org.permea.image.Mask;
import org.permea.image.Picture;
import org.permea.image.RandomMedia;
import org.permea.image.Shape;
import org.permea.io.PictureImagePlus;
import org.permea.io.read.ImagePlusScan;

/** Which phase of an image that is open in ImageJ is taken as pore. */
class PorePhaseTest {
    private static final Shape BOX = new Shape(48, 48, 32);

    private static Mask pack(double porosity) {
        return RandomMedia.spheres(BOX, 6, porosity, 1, Progress.NONE);
    }

    private static ImagePlus image(Mask pores, int pore, int solid, int noise) {
        int[] next = {0};
        return Fixtures.image(BOX, () -> {
            int at = next[0]++;
            return (pores.runAt(at % 48, at / 48 % 48, at / 48 / 48) >= 0 ? pore : solid) + at % noise;
        });
    }

    private static Map<Option, String> texts(Declaration command, String... options) {
        return Stream.of(options)
                .map(option -> option.split("="))
                .collect(Collectors.toMap(option -> command.option(option[0]).orElseThrow(), option -> option[1]));
    }

    private static Report run(String name, ImagePlus image, String... options) {
        Declaration command = Declaration.named(name).orElseThrow();
        return command.run(List.of(new ImagePlusScan(image)), texts(command, options), other -> null, Progress.NONE);
    }

    private static double porosity(ImagePlus image, String... options) {
        return run("analyze", image, options).json().get("porosity").getAsDouble();
    }

    private static boolean warns(String code, ImagePlus image, String... options) {
        return run("analyze", image, options)
                .json()
                .getAsJsonArray("warning_codes")
                .contains(new JsonPrimitive(code));
    }

    /** The options as the recorder would take them down. */
    private static String[] recorded(ImagePlus image) {
        Declaration command = Declaration.named("analyze").orElseThrow();
        return command
                .withPoresDecided(new ImagePlusScan(image), Map.of(), other -> null, Progress.NONE)
                .entrySet()
                .stream()
                .filter(entry -> !entry.getValue().equals(entry.getKey().defaultText()))
                .map(entry -> entry.getKey().key() + "=" + entry.getValue())
                .toArray(String[]::new);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.15, 0.3, 0.45, 0.55, 0.7})
    void aMaskOfThePoresIsWarnedOfAndOneOfTheGrainsIsNot(double porosity) {
        Mask pores = pack(porosity);
        ImagePlus ofPores = image(pores, 255, 0, 1);
        ImagePlus ofGrains = image(pores, 0, 255, 1);
        Stream.of(ofPores, ofGrains).forEach(mask -> mask.getProcessor().invertLut());
        assertContains(
                "The porosity is " + Numbers.format(1 - pores.fraction(), 3) + " with 0 as pore, and would be "
                        + Numbers.format(pores.fraction(), 3) + " with 255",
                run("analyze", ofPores).warnings().toString());
        assertFalse(warns("phases_swapped", ofGrains));
        assertFalse(warns("phases_swapped", ofPores, "pore=0"));
        assertArrayEquals(new String[] {"pore=0"}, recorded(ofGrains));
    }

    @Test
    void aThresholdOnTheWrongSideIsWarnedOf() {
        ImagePlus bright = image(pack(0.3), 200, 40, 30);
        assertTrue(warns("phases_swapped", bright, "threshold=otsu"));
        assertFalse(warns("phases_swapped", bright, "threshold=otsu", "bright_pores=true"));
        assertFalse(warns("phases_swapped", bright, "pore=40-100"));
    }

    @ParameterizedTest
    @CsvSource({
        "40, 200, 0, 120, threshold=120",
        "200, 40, 121, 255, threshold=120 bright_pores=true",
        "100, 10, 90, 129, threshold=89 bright_pores=true"
    })
    void aGreyImageTakesTheThresholdThatIsSetInImageJ(int pore, int solid, int lower, int upper, String options) {
        ImagePlus grey = image(pack(0.3), pore, solid, 30);
        assertRefused("threshold", () -> porosity(grey));
        grey.getProcessor().setThreshold(lower, upper, ImageProcessor.RED_LUT);
        assertEquals(pack(0.3).fraction(), porosity(grey));
        assertArrayEquals(options.split(" "), recorded(grey));
        assertEquals(1 - pack(0.3).fraction(), porosity(grey, "pore=" + solid + "-" + (solid + 29)), 1e-12);
    }

    @Test
    void aThresholdInTheMiddleIsARange() {
        ImagePlus grey = image(pack(0.3), 100, 10, 30);
        grey.getStack().setVoxel(0, 0, 0, 250);
        grey.getProcessor().setThreshold(90, 140, ImageProcessor.RED_LUT);
        assertEquals(pack(0.3).fraction(), porosity(grey), 1.0 / BOX.voxels());
        assertArrayEquals(new String[] {"pore=90-140"}, recorded(grey));
    }

    @Test
    void aThresholdOnCalibratedIntensitiesSaysWhichValuesItMeans() {
        double expected = pack(0.3).fraction();
        ImagePlus scan = image(pack(0.3), 40, 200, 30);
        scan.getCalibration().setFunction(Calibration.STRAIGHT_LINE, new double[] {-1000, 10}, "HU");
        assertContains(
                "which ImageJ shows as 200 HU",
                run("analyze", scan, "threshold=120").warnings().toString());
        for (String threshold :
                List.of("threshold=120stored", "threshold=-100HU", "threshold=-100 calibrated", "threshold=otsu")) {
            assertEquals(expected, porosity(scan, threshold));
            assertFalse(warns("threshold_units", scan, threshold));
        }
        assertRefused("pass 9000 nowhere", () -> porosity(scan, "threshold=9000HU"));
        assertRefused("ends in 'mm'", () -> porosity(scan, "threshold=12mm"));
        scan.getCalibration().setFunction(Calibration.STRAIGHT_LINE, new double[] {1000, -10}, "OD");
        assertEquals(expected, porosity(scan, "threshold=0OD", "bright_pores=true"));
    }

    @Test
    void resultsAreNoSamples(@TempDir Path folder) {
        ImagePlus rock = image(pack(0.4), 0, 255, 1);
        rock.setTitle("rock.tif");
        for (Picture field :
                run("permeability", rock, "axis=x", "out=" + folder).pictures()) {
            ImagePlus shown = PictureImagePlus.of(field, Progress.NONE);
            assertRefused("It came from rock.tif", () -> run("permeability", shown.duplicate(), "threshold=otsu"));
            assertRefused("It came from rock.tif", () -> run("upscale", shown, "unit=mD"));
        }
        Permea saved = Permea.command("analyze")
                .on(folder.resolve("rock-flow-x-pressure.tif"))
                .with("threshold", 1);
        assertRefused("It came from rock.tif", saved::run);
        ImagePlus labels = PictureImagePlus.of(run("analyze", rock).pictures().get(0), Progress.NONE);
        assertRefused("name its pore values", () -> porosity(labels));
        assertRefused("It came from rock.tif", () -> porosity(labels, "pore=0"));
        assertEquals(pack(0.4).fraction(), porosity(labels, "pore=128,255"));
    }
}
