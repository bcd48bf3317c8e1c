package org.permea.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.permea.Fixtures.assertContains;
import static org.permea.Fixtures.assertRelative;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import ij.IJ;
import ij.ImagePlus;
import ij.ImageStack;
import ij.process.FloatProcessor;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.permea.Outcome;
import org.permea.api.Permea;
import org.permea.image.Shape;

/** The interval, the sensitivities, the wall shear stress and the Reynolds number, as a user gets them. */
class ErrorBudgetShellTest {
    private static final Path PACK = Path.of("sample-data/sphere-pack.tif");
    private static final Path CELL = Path.of("sample-data/cylinder-cell.tif");

    @TempDir
    private Path folder;

    private interface Values {
        double at(int x, int y, int z);
    }

    private Path image(String name, Shape shape, Values values) {
        ImageStack stack = new ImageStack(shape.nx(), shape.ny());
        for (int z = 0; z < shape.nz(); z++) {
            FloatProcessor slice = new FloatProcessor(shape.nx(), shape.ny());
            for (int at = 0; at < shape.nx() * shape.ny(); at++) {
                slice.setf(at, (float) values.at(at % shape.nx(), at / shape.nx(), z));
            }
            stack.addSlice(slice);
        }
        Path file = folder.resolve(name + ".tif");
        IJ.saveAsTiff(new ImagePlus(name, stack), file.toString());
        return file;
    }

    /** Along x, between y = 2 and a solid of two voxels or more. */
    private Path slit(int width) {
        return image("slit", new Shape(10, 16, 6), (x, y, z) -> y >= 2 && y < 2 + width ? 0 : 255);
    }

    private static double end(JsonObject axis, String key, int which) {
        return axis.getAsJsonArray(key).get(which).getAsDouble();
    }

    private static void assertHolds(JsonObject axis, double k) {
        assertEquals("ok", axis.get("interval_status").getAsString());
        assertTrue(end(axis, "interval_voxel2", 0) < k && k < end(axis, "interval_voxel2", 1), k + " in " + axis);
    }

    private static void assertNoInterval(String status, JsonObject axis) {
        assertEquals(status, axis.get("interval_status").getAsString());
        for (String key : List.of("interval_voxel2", "interval_m2", "interval_md")) {
            assertTrue(axis.get(key).isJsonNull(), key);
        }
    }

    @Test
    void theTableTheJsonTheSummaryAndTheReportAgree() throws IOException {
        Path page = folder.resolve("run.html");
        Outcome run = ShellRun.of(
                "permeability", PACK, "--axis y --crop 0,0,0,41,40,39 --json --out", folder, "--report", page);
        JsonObject axis = run.axis("y");
        assertHolds(axis, run.number("y", "k_voxel2"));
        assertRelative(25e-12 * end(axis, "interval_voxel2", 1), end(axis, "interval_m2", 1), 1e-6);
        List<String> csv = Files.readAllLines(folder.resolve("sphere-pack-permeability.csv"));
        List<String> keys = List.of(csv.get(0).split(","));
        String[] cells = csv.get(1).split(",");
        assertEquals(end(axis, "interval_md", 0), Double.parseDouble(cells[keys.indexOf("low_md")]));
        assertEquals(end(axis, "interval_md", 1), Double.parseDouble(cells[keys.indexOf("high_md")]));
        assertEquals(run.number("y", "wall_sensitivity"), Double.parseDouble(cells[keys.indexOf("wall_sensitivity")]));
        String report = Files.readString(page);
        assertContains("90 % interval for resolution", report);
        assertContains("Sensitivity to the walls", report);
    }

    @Test
    void aSlitHasItsExactSensitivitiesStressAndReynoldsNumber() throws IOException {
        String options = "--axis x --boundary symmetric --voxel-size 10um --pressure-drop 20 --viscosity 0.002";
        Outcome run = ShellRun.of("permeability", slit(8), options, "--density 800 --json --out", folder);
        assertHolds(run.axis("x"), 8.0 * 8 * 8 / 12 / 16);
        assertRelative(6.0 / 8, run.number("x", "wall_sensitivity"), 0.01);
        // k goes with the cube of the porosity, which is a half.
        assertRelative(6, run.number("x", "porosity_sensitivity"), 0.01);
        double gradient = 20 / 100e-6;
        for (String key : List.of("mean", "p5", "median", "p95")) {
            assertRelative(gradient * 40e-6, run.number("x", "wall_shear_" + key + "_pa"), 0.01);
        }
        double velocity = gradient * 80e-6 * 80e-6 / 12 / 0.002;
        assertRelative(800 * velocity * 160e-6 / 0.002, run.number("x", "reynolds"), 0.01);
        assertEquals("[\"inertia\"]", run.json().get("warning_codes").toString());

        ImagePlus stress =
                IJ.openImage(folder.resolve("slit-flow-x-wall-shear-stress.tif").toString());
        assertEquals("Pa", stress.getCalibration().getValueUnit());
        assertEquals(8, stress.getStack().getVoxel(3, 2, 1), 0.08);
        assertEquals(Double.NaN, stress.getStack().getVoxel(3, 3, 1));
        assertContains(
                "Name=\"wall_shear_stress\"",
                Files.readString(folder.resolve("slit-flow-x.vti"), StandardCharsets.ISO_8859_1));

        String summary = ShellRun.of("permeability", slit(8), options).output();
        assertContains("k along x is 270000 mD; 90 % interval for resolution 260000 to 290000", summary);
        assertContains(
                "by 7.5 % if the walls are a tenth of a voxel off, and by 6 % for one point of porosity", summary);
    }

    @ParameterizedTest
    @CsvSource({"'', false", "--pressure-drop 999, true", "--pressure-drop 1, false", "--density 1100, true"})
    void inertiaIsWarnedOfOnlyIfTheFluidIsOfInterest(String fluid, boolean warns) {
        Outcome run = ShellRun.of("permeability", slit(8), ("--axis x --voxel-size 10um --json " + fluid).strip());
        assertEquals(warns, run.warnings().contains("Reynolds"), run.warnings());
    }

    @Test
    void badOptionsAreRejected() {
        ShellRun.of("permeability", CELL, "--error-bar yes").assertFailed(2, "auto");
        ShellRun.of("permeability", CELL, "--density 0").assertFailed(2, "Water is 1000");
        ShellRun.of("rev", CELL, "--error-bar none").assertFailed(2, "error-bar");
    }

    @Test
    void withoutTheErrorBarKAndTheSensitivityAreTheSame() {
        Outcome with = ShellRun.of("permeability", CELL, "--boundary periodic --json");
        Outcome without = ShellRun.of("permeability", CELL, "--boundary periodic --json --error-bar none");
        assertHolds(with.axis("y"), with.number("y", "k_voxel2"));
        assertNoInterval("not_requested", without.axis("y"));
        for (String key : List.of("k_voxel2", "wall_sensitivity")) {
            assertEquals(with.number("y", key), without.number("y", key));
        }
    }

    /** A square array at a solid fraction of 0.3, by Sangani and Acrivos. */
    @ParameterizedTest
    @ValueSource(
            strings = {"--boundary periodic", "--boundary symmetric --walls voxel", "--boundary symmetric --refine 2"})
    void theIntervalHoldsTheValueOfTheTrueGeometry(String options) {
        for (int n : new int[] {45, 64, 128}) {
            double radius = n * Math.sqrt(0.3 / Math.PI);
            Path cell = image(
                    "cell",
                    new Shape(n, n, 1),
                    (x, y, z) -> Math.hypot(x + 0.5 - n / 2.0, y + 0.5 - n / 2.0) < radius ? 255 : 0);
            Outcome run = ShellRun.of("permeability", cell, "--axis x --json", options);
            // The interval is for the image's porosity, which the drawing has missed a little.
            double missed = run.json().get("porosity").getAsDouble() - 0.7;
            assertHolds(run.axis("x"), n * n / 102.90 * Math.exp(missed * run.number("x", "porosity_sensitivity")));
        }
    }

    @Test
    void aDuctThatReadsHighIsCovered() {
        Path duct = image("duct", new Shape(6, 10, 10), (x, y, z) -> y >= 2 && y < 8 && z >= 2 && z < 8 ? 0 : 255);
        assertHolds(ShellRun.of("permeability", duct, "--axis x --json").axis("x"), 0.0351443 * 36 * 0.36);
    }

    @Test
    void whereThereCanBeNoIntervalItSaysWhy() {
        Outcome narrow = ShellRun.of("permeability", slit(2), "--json");
        assertNoInterval("narrow_throats", narrow.axis("x"));
        assertNoInterval("no_path", narrow.axis("y"));
        assertContains(
                "with no interval: the throats are too narrow",
                ShellRun.of("permeability", slit(2), "--axis x").output());
        assertNoInterval(
                "too_small",
                ShellRun.of("permeability", slit(8), "--axis x --crop 0,0,0,3,16,6 --json")
                        .axis("x"));
        Path speck = image("speck", new Shape(8, 8, 8), (x, y, z) -> x == 3 && y == 3 && z == 3 ? 255 : 0);
        assertNoInterval(
                "too_small",
                ShellRun.of("permeability", speck, "--axis x --boundary symmetric --json")
                        .axis("x"));
    }

    /** The channel is wide, but for a stretch one voxel wide, of whose blocks only half stay pore. */
    @Test
    void aPathThatIsLostAtHalfResolutionGivesNoInterval() {
        Path holed = image(
                "holed",
                new Shape(1000, 10, 1),
                (x, y, z) -> y >= 2 && y < 8 && (x < 100 || x >= 116 || y == 4) ? 0 : 255);
        JsonObject axis = ShellRun.of("permeability", holed, "--axis x --json").axis("x");
        assertTrue(axis.get("narrow_share").getAsDouble() < 0.9);
        assertEquals(0, axis.get("half_resolution_ratio").getAsDouble());
        assertNoInterval("narrow_throats", axis);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "permeability --blocks 64",
                "permeability --method pspg --mesh-size 4",
                "upscale --unit mD --crop 48,48,32,32"
            })
    void meshesMapsAndBlocksHaveNone(String line) {
        String[] words = line.split(" ", 2);
        JsonObject axis =
                ShellRun.of(words[0], CELL, words[1], "--axis x --json").axis("x");
        assertNoInterval("not_available", axis);
        assertTrue(axis.get("wall_sensitivity").isJsonNull());
    }

    @Test
    void aMicroporousPhaseHasASensitivityButNoIntervalAndAMicromodelBoth() {
        Outcome solid = ShellRun.of("permeability", CELL, "--axis x --json");
        Outcome phased = ShellRun.of("permeability", CELL, "--axis x --json --phases 255:1e-20");
        assertNoInterval("not_available", phased.axis("x"));
        for (String key : List.of("wall_sensitivity", "porosity_sensitivity", "reynolds")) {
            assertRelative(solid.number("x", key), phased.number("x", key), 0.01);
        }
        Outcome etched = ShellRun.of("permeability", CELL, "--axis x --json --depth 5um");
        assertHolds(etched.axis("x"), etched.number("x", "k_voxel2"));
        assertEquals(1, etched.number("x", "half_resolution_ratio"), 0.03);
    }

    /** The same duct, where NaN outside the specimen takes the place of one sealed side. */
    @Test
    void theOutsideOfASpecimenChangesNothing() {
        Shape shape = new Shape(16, 8, 10);
        Values slit = (x, y, z) -> x >= 4 && x < 12 ? 0 : 255;
        Outcome plain = ShellRun.of("permeability", image("plain", shape, slit), "--axis z --json");
        Path notched =
                image("notched", new Shape(16, 12, 10), (x, y, z) -> y >= 8 && x >= 2 ? Double.NaN : slit.at(x, y, z));
        Outcome outlined = ShellRun.of("permeability", notched, "--axis z --json");
        assertRelative(plain.number("z", "wall_sensitivity"), outlined.number("z", "wall_sensitivity"), 0.01);
        assertRelative(plain.number("z", "half_resolution_ratio"), outlined.number("z", "half_resolution_ratio"), 0.01);
        assertHolds(outlined.axis("z"), outlined.number("z", "k_voxel2"));
    }

    /**
     * The grey rises by 20 a voxel from the middle of a disc, so one level moves its wall by a twentieth of a voxel.
     */
    @ParameterizedTest
    @CsvSource({"1, for one grey level of the threshold", "0.004, for 0.001 in the threshold"})
    void aThresholdedImageHasItsSensitivityPerGreyLevel(double scale, String words) {
        Path grey = image(
                "grey",
                new Shape(160, 160, 1),
                (x, y, z) -> scale
                        * Math.rint(Math.max(0, Math.min(250, 125 + 20 * (Math.hypot(x - 79.3, y - 80.1) - 50)))));
        String options = "--axis x --boundary symmetric --bright-pores --threshold " + 125.2 * scale;
        Outcome run = ShellRun.of("permeability", grey, options, "--json");
        assertRelative(
                -run.number("x", "wall_sensitivity") / 20 / scale, run.number("x", "threshold_sensitivity"), 0.2);
        assertContains(words, ShellRun.of("permeability", grey, options).output());
        assertFalse(ShellRun.of("permeability", CELL, "--axis x --threshold 100")
                .output()
                .contains("threshold"));
    }

    @Test
    void aBatchHasTheSameBudgetAsASingleRun() {
        Path slit = slit(8);
        JsonObject alone = ShellRun.of("permeability", slit, "--axis x --json").axis("x");
        for (String option : List.of("auto", "none")) {
            JsonArray samples = ShellRun.of("batch", folder, "--axis x --json --error-bar", option)
                    .json()
                    .getAsJsonArray("samples");
            JsonObject axis =
                    samples.get(0).getAsJsonObject().getAsJsonObject("axes").getAsJsonObject("x");
            assertEquals(option.equals("auto"), axis.get("interval_voxel2").equals(alone.get("interval_voxel2")));
            assertEquals(alone.get("wall_sensitivity"), axis.get("wall_sensitivity"));
        }
    }

    @Test
    void theShearStressIsShownOnlyWhenItIsAskedFor() {
        Permea run = Permea.command("permeability").on(slit(8)).with("axis", "x");
        assertEquals(
                List.of("slit-flow-x-wall-shear-stress"),
                List.copyOf(run.with("show", "shear").run().images().keySet()));
        assertEquals(5, run.with("show", "all").run().images().size());
    }
}
