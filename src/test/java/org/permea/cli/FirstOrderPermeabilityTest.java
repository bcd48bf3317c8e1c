package org.permea.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.permea.Fixtures.assertRelative;
import static org.permea.Fixtures.realSample;

import com.google.gson.JsonArray;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.permea.Outcome;
import org.permea.fem.method.Methods;
import org.permea.fem.method.Recipe;
import org.permea.fem.method.Regime;

/** The permeability by linear elements: its bubble correction, and its independence of the sample's length. */
class FirstOrderPermeabilityTest {
    @TempDir
    private Path folder;

    private Outcome run(String line) {
        return new Bench(folder).run(line);
    }

    private void save(String name, String size, Bench.Values values) {
        new Bench(folder).save(name, size, values);
    }

    /** Linear elements on w boxes are exact at the vertices, and miss 1/w² of the parabola between them. */
    @ParameterizedTest
    @CsvSource({"'6,7', 2, symmetric", "'6,7', 3, periodic", "'4,7,4', 4, symmetric"})
    void aSlitIsExactOnBoxes(String size, int width, String boundary) {
        save("slit.tif", size, (x, y, z) -> y >= 2 && y < 2 + width ? 0 : 1);
        Outcome run =
                run("permeability slit.tif --pore 0 --axis x --method cip --cells boxes --tolerance 1e-8 --boundary "
                        + boundary);
        assertRelative(Math.pow(width, 3) / 12 / 7, run.number("x", "k_voxel2"), 1e-7);
        assertRelative(1.0 / (width * width), run.number("x", "bubble_share"), 1e-6);
    }

    static Stream<Recipe> linearMethods() {
        return Methods.all().stream()
                .filter(recipe -> recipe.scope().regimes().contains(Regime.STOKES)
                        && recipe.scope().orders().contains(1));
    }

    @ParameterizedTest
    @MethodSource("linearMethods")
    void everyLinearMethodSolvesASlitOfThreeVoxels(Recipe recipe) {
        save("slit.tif", "12,7", (x, y, z) -> y >= 2 && y < 5 ? 0 : 1);
        String variant = recipe.variant().isEmpty() ? "" : " --variant " + recipe.variant();
        Outcome run = run("permeability slit.tif --pore 0 --axis x --method " + recipe.name() + variant);
        assertRelative(27.0 / 12 / 7, run.number("x", "k_voxel2"), 0.025);
    }

    @ParameterizedTest
    @CsvSource({"2, 0.02", "4, 0.005"})
    void aNarrowDuctHasItsPermeability(int width, double tolerance) {
        save("duct.tif", "8,6,6", (x, y, z) -> y > 0 && y <= width && z > 0 && z <= width ? 0 : 1);
        Outcome run = run("permeability duct.tif --pore 0 --axis x --method cip");
        assertRelative(0.0351443 * Math.pow(width, 4) / 36, run.number("x", "k_voxel2"), tolerance);
    }

    @Test
    void theBubbleFlowGoesToTheRegionThatHasIt() {
        save("layers.tif", "6,24", (x, y, z) -> y < 3 ? 0 : y < 5 ? 255 : 128);
        String line =
                "permeability layers.tif --pore 0 --phases 128:1e-12 --voxel-size 1um --axis x --cells boxes --method ";
        Outcome linear = run(line + "cip");
        Outcome quadratic = run(line + "taylor-hood");
        assertRelative(quadratic.number("x", "k_m2"), linear.number("x", "k_m2"), 0.002);
        assertRelative(quadratic.number("x", "flow_share_pore"), linear.number("x", "flow_share_pore"), 0.005);
        assertEquals(1, linear.number("x", "flow_share_pore") + linear.number("x", "flow_share_128"), 1e-12);
        assertEquals(0, quadratic.number("x", "bubble_share"));
    }

    /** One channel that winds along the diagonal carries the same flow whichever axis drives it. */
    @Test
    void theTensorOfOneChannelKeepsItsRankAndHasKOnItsDiagonal() {
        save("channel.tif", "48,48", (x, y, z) -> {
            double phase = 2 * Math.PI * (x + y) / 48;
            return (x - y + 5 * Math.sin(phase) + 96) % 48 < 5 + 2 * Math.cos(phase + 1) ? 0 : 1;
        });
        Outcome run = run("permeability channel.tif --pore 0 --boundary periodic --method cip");
        double k = run.number("x", "k_voxel2");
        JsonArray row = run.json().getAsJsonArray("tensor_voxel2").get(0).getAsJsonArray();
        assertTrue(run.number("x", "bubble_share") > 0.05);
        assertRelative(k, row.get(0).getAsDouble(), 1e-12);
        assertRelative(k, row.get(1).getAsDouble(), 0.002);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "--depth 1um --boundary symmetric | switch | 100",
                "--phases 255:1e-14 --boundary sealed | switch | 10",
                "--depth 1um --boundary periodic | blended | 10",
                "--depth 1um --boundary symmetric | gradient-jump | 10",
                "--depth 1um --boundary symmetric | s2 | 10",
                "--boundary periodic | s1 | 10"
            })
    void aRowOfCellsHasThePermeabilityOfOne(String options, String variant, int copies) {
        Bench.Values cell = (x, y, z) -> Math.hypot(x % 10 - 4.5, y - 4.5) < 3 ? 255 : 0;
        save("one.tif", "10,10", cell);
        save("row.tif", 10 * copies + ",10", cell);
        String rest = " --pore 0 --voxel-size 1um --axis x --method cip --variant " + variant + " " + options;
        assertRelative(
                run("permeability one.tif" + rest).number("x", "k_m2"),
                run("permeability row.tif" + rest).number("x", "k_m2"),
                0.01);
    }

    @Test
    void aRowOfSmoothDarcyCellsHasThePermeabilityOfOne() {
        Bench.Values cell =
                (x, y, z) -> Math.exp(Math.cos(Math.PI * (x + 0.5) / 8) * Math.cos(Math.PI * (y + 0.5) / 8));
        save("one.tif", "16,8", cell);
        save("row.tif", "320,8", cell);
        String rest = " --unit mD --axis x --method cip";
        assertRelative(
                run("upscale one.tif" + rest).number("x", "k_md"),
                run("upscale row.tif" + rest).number("x", "k_md"),
                0.002);
    }

    @Test
    void aTightPackAgreesWithTaylorHood() {
        run("generate --size 16,16,16 --radius 4 --porosity 0.25 --out pack.tif")
                .output();
        Outcome linear = run("permeability pack.tif --axis x --method cip");
        assertTrue(linear.number("x", "bubble_share") > 0.1);
        assertRelative(
                run("permeability pack.tif --axis x --method taylor-hood").number("x", "k_voxel2"),
                linear.number("x", "k_voxel2"),
                0.03);
    }

    @Tag("study")
    @ParameterizedTest
    @CsvSource({"'44,44,44', x", "'88,88,88', x", "'80,0,40', x", "'21,39,37', y", "'12,73,59', y"})
    void cropsOfBereaAgreeWithTaylorHood(String corner, String axis) {
        String options = "--json --crop " + corner + ",40,40,40 --method ";
        Path berea = realSample("berea-128.tif");
        Outcome quadratic = ShellRun.of("permeability", berea, options + "taylor-hood --mesh-size 2 --axis", axis);
        Outcome linear = ShellRun.of("permeability", berea, options + "cip --axis", axis);
        assertRelative(quadratic.number(axis, "k_voxel2"), linear.number(axis, "k_voxel2"), 0.06);
    }
}
