package org.permea.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.permea.Fixtures.assertContains;
import static org.permea.Fixtures.assertRelative;

import com.google.gson.JsonObject;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.permea.Fixtures;
import org.permea.Outcome;
import org.permea.image.Scan;
import org.permea.io.read.ImageFiles;

/** Blocks, and representative volumes. */
class PartsShellTest {
    private static final Path PACK = Path.of("sample-data/sphere-pack.tif");

    @TempDir
    private Path folder;

    private Outcome run(String line) {
        return new Bench(folder).run(line);
    }

    @Test
    void blocksOfARepeatingMediumGiveItsOwnPermeability() {
        new Bench(folder).save("even.tif", "48,32,17", (x, y, z) -> y % 8 / 2 % 3 == 0 ? 200 : 10 + x % 3);
        for (String overlap : List.of("0", "8")) {
            Outcome run = run("permeability even.tif --threshold otsu --voxel-size 2um --blocks 16 --out out --overlap "
                    + overlap);
            assertRelative(0.5 * 16 / 12, run.number("x", "k_voxel2"), 2e-3);
            assertRelative(0.5 * 16 / 12 * 4e-12, run.number("z", "k_m2"), 2e-3);
            assertEquals(0, run.number("y", "k_voxel2"));
            assertEquals(0.5, run.json().get("porosity").getAsDouble(), 1e-12);
            assertEquals(
                    "[3,2,2]",
                    run.json().getAsJsonObject("blocks").get("counts").toString());
            assertContains("approximation", run.warnings());
            Scan map = ImageFiles.at(folder.resolve("out/even-blocks-kx.tif")).only();
            assertRelative(run.number("x", "k_md"), Fixtures.values(map)[7], 2e-3);
            assertRelative(32e-6, map.voxelSize().orElseThrow().dx(), 1e-5);
        }
    }

    @Test
    void blocksInSeriesGiveTheWholesPermeabilityAndAMarginDoesNotBlurThem() {
        new Bench(folder).save("series.tif", "640,32", (x, y, z) -> Math.abs(y % 8 - 3.5) < (x < 320 ? 3 : 1) ? 4 : 9);
        double whole =
                run("permeability series.tif --axis x --boundary symmetric").number("x", "k_voxel2");
        Outcome run = run("permeability series.tif --axis x --blocks 160");
        assertRelative(whole, run.number("x", "k_voxel2"), 0.01);
        assertRelative(
                0.75 * 36 / 12,
                run.json()
                        .getAsJsonObject("blocks")
                        .getAsJsonArray("kx_voxel2")
                        .get(1)
                        .getAsDouble(),
                0.05);
    }

    @Test
    void oneBlockIsTheWholeAndBlocksOfOnePhaseDoNotFail() {
        String crop = "--json --axis x --crop 3,2,1,40,40,40";
        assertRelative(
                ShellRun.of("permeability", PACK, crop).number("x", "k_m2"),
                ShellRun.of("permeability", PACK, crop, "--blocks 40").number("x", "k_m2"),
                1e-5);
        new Bench(folder).save("halves.tif", "16,16", (x, y, z) -> y < 8 ? 3 : 5);
        Outcome run = run("permeability halves.tif --axis x --blocks 8 --overlap 0");
        assertEquals(0.5, run.json().get("porosity").getAsDouble());
        assertContains("2 of the 4 blocks have no path", run.warnings());
        assertContains("have no solid", run.warnings());
    }

    @ParameterizedTest
    @CsvSource({
        "--blocks 16 --boundary periodic, sealed or",
        "--blocks 16 --method cip, method voxel",
        "--overlap 3, Give blocks",
        "--master local, Give blocks",
        "--blocks 1, at least 4"
    })
    void whatBlocksCannotDoIsRefused(String options, String cause) {
        ShellRun.of("permeability", PACK, options).assertFailed(2, cause);
    }

    @Test
    void aBlockThatDoesNotConvergeGivesNoNumber() {
        ShellRun.of("permeability", PACK, "--blocks 32 --max-iterations 2").assertFailed(3, "In the part");
    }

    @Test
    void aRepeatingMediumSettlesAtItsPeriod() {
        new Bench(folder).save("even.tif", "96,96", (x, y, z) -> Math.hypot(x % 24 - 11.5, y % 24 - 11.5) < 8 ? 1 : 0);
        Outcome run = run("rev even.tif --pore 0 --boundary symmetric --edges 8,12,16,24,48,96"
                + " --spread 0.02 --voxel-size 1um --out out");
        assertEquals(24, run.json().get("rev_voxel").getAsInt());
        assertEquals(24e-6, run.json().get("rev_m").getAsDouble(), 1e-12);
        JsonObject whole = run.json().getAsJsonArray("levels").get(5).getAsJsonObject();
        assertEquals(
                run("permeability even.tif --boundary symmetric").number("y", "k_voxel2"),
                whole.getAsJsonObject("axes")
                        .getAsJsonObject("y")
                        .get("k_voxel2")
                        .getAsDouble());
        assertContains("k along x converges to within 2 % at a size of 24 voxels", run.err());
        assertTrue(Files.exists(folder.resolve("out/even-rev.csv")));
    }

    @Test
    void aGradedMediumDoesNotSettleAndSaysSo() {
        new Bench(folder).save("graded.tif", "96,96", (x, y, z) -> y % 12 < 2 + y / 12 ? 0 : 1);
        Outcome run = run("rev graded.tif --axis x");
        assertFalse(run.json().get("settled").getAsBoolean());
        assertTrue(run.json().get("rev_voxel").isJsonNull());
        assertContains("No representative elementary volume", run.warnings());
        run("rev graded.tif --edges 10,200").assertFailed(2, "from 2 to 96");
    }
}
