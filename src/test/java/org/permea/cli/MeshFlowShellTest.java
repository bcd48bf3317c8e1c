package org.permea.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.permea.Fixtures.assertContains;
import static org.permea.Fixtures.assertRelative;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import ij.IJ;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.permea.Outcome;
import org.permea.fem.method.Methods;
import org.permea.fem.method.Recipe;
import org.permea.fem.method.Regime;

/** The finite element methods on meshes of images, as a user asks for them. */
class MeshFlowShellTest {
    @TempDir
    private Path folder;

    private Outcome run(String line) {
        return new Bench(folder).run(line);
    }

    private void save(String name, String size, Bench.Values values) {
        new Bench(folder).save(name, size, values);
    }

    private double k(String line) {
        return run(line + " --axis x").number("x", "k_voxel2");
    }

    static Stream<Recipe> stokesMethods() {
        return Methods.all().stream().filter(recipe -> recipe.scope().regimes().contains(Regime.STOKES));
    }

    /** The faces of a periodic cell cut the grain, so every method's stencil and splits must cross them. */
    @ParameterizedTest
    @MethodSource("stokesMethods")
    void everyMethodSolvesAPeriodicCellWhereverItIsCut(Recipe recipe) {
        save("cut.tif", "32,32", (x, y, z) -> Math.hypot((x + 13) % 32 - 15.5, (y + 20) % 32 - 15.5) < 8.07 ? 1 : 0);
        String variant = recipe.variant().isEmpty() ? "" : " --variant " + recipe.variant();
        Outcome run = run("permeability cut.tif --axis x --boundary periodic --method " + recipe.name() + variant);
        // Only the variants of cip that are made for Darcy flow may be too coarse here, and must then say so.
        boolean forDarcy = recipe.variant().matches("s[01]");
        assertEquals(forDarcy, run.warnings().contains("too coarse"));
        assertRelative(
                32 * 32 / 51.53, run.number("x", "k_voxel2"), forDarcy ? 2 * run.number("x", "unresolved") : 0.06);
    }

    @ParameterizedTest
    @CsvSource({"simplices, sealed", "boxes, symmetric", "boxes, periodic", "simplices --refine 2, periodic"})
    void aSlitIsExactAtOrderTwoOnAnyVoxels(String cells, String boundary) {
        save("slit.tif", "6,7", (x, y, z) -> y >= 2 && y < 5 ? 0 : 1);
        double k = k("permeability slit.tif --voxel-size 2x3um --method taylor-hood --tolerance 1e-8 --cells " + cells
                + " --boundary " + boundary);
        assertRelative(4.5 * 4.5 / 12 * 3 / 7, k, 1e-7);
    }

    @Test
    void aSlantedSlitGivesItsTensorIn3d() {
        save("slant.tif", "8,8,4", (x, y, z) -> (x + 8 - y) % 8 < 5 ? 0 : 1);
        JsonArray found = run("permeability slant.tif --boundary periodic --method taylor-hood")
                .json()
                .getAsJsonArray("tensor_voxel2");
        double k = 5 * 5 / 2.0 / 12 * 5 / 8;
        double[] expected = {k / 2, k / 2, 0, k / 2, k / 2, 0, 0, 0, k};
        for (int i = 0; i < expected.length; i++) {
            assertEquals(
                    expected[i], found.get(i / 3).getAsJsonArray().get(i % 3).getAsDouble(), 0.005 * k);
        }
    }

    @Test
    void aThroatOfOneVoxelStaysOpenAndIsSaidToBeCoarse() {
        run("generate --kind duct --width 1 --size 6,3,3 --out duct.tif").output();
        Outcome run = run("permeability duct.tif --method cip");
        assertRelative(0.0351443 / 9, run.number("x", "k_voxel2"), 0.3);
        assertContains("Along x the cells are too coarse", run.warnings());
        assertFalse(run.axis("y").get("percolates").getAsBoolean());
        assertEquals(0, run.number("y", "k_voxel2"));
    }

    @Test
    void aDepthIsADragLikeAPhases() {
        save("channel.tif", "20,36", (x, y, z) -> y >= 2 && y < 34 ? 0 : 255);
        String line = "permeability channel.tif --voxel-size 1um --depth 12um";
        assertRelative(k(line), k(line + " --method cip"), 0.01);
    }

    @Test
    void phasesAndMapsInSeriesGiveTheirHarmonicMeanAndTheirShares() {
        save("layers.tif", "32,10", (x, y, z) -> x < 8 ? 0 : x < 24 ? 128 : 200);
        save("map.tif", "32,10", (x, y, z) -> x < 24 ? 1e-18 : 4e-18);
        String line = "permeability layers.tif --pore 0 --voxel-size 1um --axis x --boundary symmetric --method ";
        Outcome run = run(line + "cip --phases 128:1e-18,200:4e-18");
        assertRelative(32e-18 / 18, run.number("x", "k_m2"), 0.01);
        assertEquals(0.5, run.number("x", "flow_share_128"), 0.01);
        assertEquals(0.25, run.number("x", "connected_porosity"));
        Outcome mapped = run(line + "douglas-wang --mesh-size 4 --permeability-map map.tif --unit m2");
        assertRelative(32e-18 / 18, mapped.number("x", "k_m2"), 1e-3);
    }

    @Test
    void poresThatTouchAtCornersDoNotLeakThroughATightPhase() {
        save("chain.tif", "24,24", (x, y, z) -> x / 6 == y / 6 ? 0 : 128);
        String line = "permeability chain.tif --phases 128:1e-20 --voxel-size 1um --boundary symmetric";
        assertRelative(k(line), k(line + " --method cip"), 0.15);
        assertContains(
                "through which boxes leak",
                run(line + " --method cip --cells boxes").warnings());
    }

    @ParameterizedTest
    @CsvSource({"sealed, simplices", "periodic, boxes"})
    void layersOfAMapAreExactByDgDarcy(String boundary, String cells) {
        save("layers.tif", "5,8,4", (x, y, z) -> y == 2 ? 1e-3 : y > 5 ? 1e4 : 1);
        String line = "upscale layers.tif --unit D --tolerance 1e-5 --boundary " + boundary + " --cells " + cells;
        Outcome run = run(line + " --method dg-darcy");
        assertRelative(run.number("z", "arithmetic_md"), run.number("z", "k_md"), 1e-5);
        assertRelative(run.number("y", "harmonic_md"), run.number("y", "k_md"), 1e-5);
        assertTrue(run.axis("x").get("k_voxel2").isJsonNull());
    }

    @ParameterizedTest
    @CsvSource({"cip", "masud-hughes", "taylor-hood", "cip --model brinkman --voxel-size 1m"})
    void aContinuousVelocityIsRejectedOnAMapWithJumpsAndSolvesASmoothOne(String method) {
        save("layers.tif", "8,16", (x, y, z) -> y == 2 ? 0.6 : 1);
        Outcome rejected = run("upscale layers.tif --unit D --method " + method);
        rejected.assertFailed(2, "jumps by a factor of up to 1.67");
        assertContains("the method dg-darcy", rejected.err());
        save("smooth.tif", "8,16", (x, y, z) -> Math.pow(1.1, y));
        Outcome run = run("upscale smooth.tif --unit D --axis x --boundary symmetric --method " + method);
        assertRelative(run.number("x", "arithmetic_md"), run.number("x", "k_md"), 0.005);
    }

    @Test
    void theSolveMeetsItsToleranceOnAnyThreadsOrSaysThatItDidNot() {
        run("generate --size 14,14,14 --radius 3 --porosity 0.45 --out pack.tif")
                .output();
        String line = "permeability pack.tif --method pspg";
        double tight = k(line + " --tolerance 1e-9");
        for (double tolerance : new double[] {1e-1, 1e-3, 1e-5}) {
            assertRelative(tight, k(line + " --tolerance " + tolerance), tolerance / 2);
        }
        assertEquals(k(line + " --threads 1"), k(line + " --threads 3"));
        run("generate --size 22,22,22 --radius 3 --porosity 0.7 --out open.tif").output();
        run("permeability open.tif --method pspg --max-iterations 2").assertFailed(3, "Allow more iterations");
    }

    @ParameterizedTest
    @CsvSource({"sealed, cip", "periodic, lps --variant two-level", "symmetric, taylor-hood --cells boxes --walls voxel"
    })
    void theFieldsAndTheTableAreThoseOfTheVoxelSolver(String boundary, String method) {
        run("generate --size 44,40 --radius 6 --porosity 0.75 --out pack.tif").output();
        String walls = method.contains("--walls") ? " --walls voxel" : "";
        String line = "permeability pack.tif --voxel-size 2um --axis y --out out --boundary " + boundary;
        JsonObject onVoxels = run(line + walls).axis("y");
        List<String> names = List.of("velocity-x", "velocity-y", "pressure");
        List<float[]> expected = names.stream().map(this::field).toList();
        Outcome run = run(line + " --method " + method);
        assertTrue(run.axis("y").keySet().containsAll(onVoxels.keySet()));
        assertRelative(onVoxels.get("tortuosity").getAsDouble(), run.number("y", "tortuosity"), 0.01);
        assertTrue(run.number("y", "flux_imbalance") < 0.01);
        float[] along = field("velocity-y");
        double mean = IntStream.range(0, along.length)
                .mapToDouble(i -> along[i])
                .average()
                .orElseThrow();
        assertRelative(run.number("y", "k_m2"), mean * 1e-3 * 80e-6 / 1000, 1e-6);
        for (int f = 0; f < names.size(); f++) {
            double[] found = aboutMean(field(names.get(f)));
            double[] wanted = aboutMean(expected.get(f));
            assertEquals(wanted.length, found.length);
            double difference = spread(IntStream.range(0, found.length).mapToDouble(i -> found[i] - wanted[i]));
            // Both components of the velocity are measured against the one along the flow.
            double scale = spread(Arrays.stream(aboutMean(expected.get(Math.max(f, 1)))));
            assertTrue(difference < 0.08 * scale, names.get(f) + ": " + difference / scale);
        }

        assertTrue(Files.exists(folder.resolve("out/pack-flow-y.vtu")));
    }

    /** The values that are numbers, less their mean: a periodic pressure has no level. */
    private static double[] aboutMean(float[] field) {
        double[] values = IntStream.range(0, field.length)
                .mapToDouble(i -> field[i])
                .filter(Double::isFinite)
                .toArray();
        double mean = Arrays.stream(values).average().orElseThrow();
        return Arrays.stream(values).map(value -> value - mean).toArray();
    }

    private static double spread(DoubleStream values) {
        return Math.sqrt(values.map(value -> value * value).sum());
    }

    private float[] field(String name) {
        return (float[])
                IJ.openImage(folder.resolve("out/pack-flow-y-" + name + ".tif").toString())
                        .getProcessor()
                        .getPixels();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "permeability slit.tif --order 2 | The method voxel has no order",
                "permeability slit.tif --mesh-size 2 | The method voxel has no order",
                "permeability slit.tif --method fem | one of voxel, cip, douglas-wang",
                "permeability slit.tif --method cip --order 2 | has no order 2",
                "permeability slit.tif --method dg-darcy | is for Darcy flow",
                "permeability slit.tif --method mini --cells boxes | needs triangles",
                "permeability slit.tif --method cip --mesh-size 0 | from 1/64 to 64",
                "permeability slit.tif --method cip --mesh-size 2um | the image has no voxel size",
                "permeability slit.tif --method cip --mesh-size 2 --cells boxes | cannot be above 1",
                "permeability slit.tif --method cip --boundary periodic --crop 0,0,3,7 | at least 4 voxels",
                "permeability slit.tif --method cip --boundary symmetric --crop 0,2,6,3 | nothing resists",
                "upscale slit.tif --unit mD --method dg-darcy --ky-map slit.tif | one permeability for each cell",
                "upscale slit.tif --unit mD --method pressure-projection | is for Stokes flow"
            })
    void whatCannotBeSolvedIsRejected(String line, String cause) {
        save("slit.tif", "6,7", (x, y, z) -> y >= 2 && y < 5 ? 0 : 1);
        run(line).assertFailed(2, cause);
    }
}
