package org.permea.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.permea.Fixtures.assertRelative;
import static org.permea.Fixtures.realSample;

import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.permea.Outcome;

/** Known permeabilities, on meshes of the default size. The errors are printed. */
class MeshAccuracyTest {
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

    private static void assertNear(String name, double expected, double found, double tolerance) {
        System.out.printf("%s: %+.2f %%%n", name, 100 * (found / expected - 1));
        assertRelative(expected, found, tolerance);
    }

    @ParameterizedTest
    @CsvSource({
        "cip, symmetric",
        "cip, periodic",
        "douglas-wang --order 2, symmetric",
        "lps --order 2, periodic",
        "taylor-hood, symmetric"
    })
    void cylindersMeetSanganiAndAcrivos(String method, String boundary) {
        run("generate --kind cylinder-lattice --size 128,128 --porosity 0.7 --out cell.tif")
                .output();
        Outcome run = run("permeability cell.tif --pore 0 --voxel-size 1um --axis x --boundary " + boundary
                + " --method " + method);
        assertNear("cylinders by " + method, 128 * 128 / 102.90, run.number("x", "k_voxel2"), 0.02);
        assertEquals("[]", run.warnings());
    }

    @Test
    void spheresMeetZickAndHomsy() {
        run("generate --kind sphere-lattice --size 32,32,32 --porosity 0.657 --out cell.tif")
                .output();
        double radius = 32 * Math.cbrt(0.343 * 3 / (4 * Math.PI));
        double found = k("permeability cell.tif --boundary symmetric --method cip");
        assertNear("spheres by cip", 32 * 32 * 32 / (6 * Math.PI * radius * 15.4), found, 0.02);
    }

    @ParameterizedTest
    @CsvSource({"x, 129.4", "y, 3.01"})
    void spe10ConvergesByDgDarcy(String axis, double reference) {
        assertConverges(axis, reference, 2, 0.01);
    }

    @Tag("study")
    @ParameterizedTest
    @CsvSource({"x, 129.4", "y, 3.01"})
    void spe10ConvergesOnFinerMeshes(String axis, double reference) {
        assertConverges(axis, reference, 8, 0.0025);
    }

    private static void assertConverges(String axis, double reference, int finest, double tolerance) {
        double error = Double.POSITIVE_INFINITY;
        for (int refine = 1; refine <= finest; refine *= 2) {
            Outcome run = ShellRun.of(
                    "upscale",
                    realSample("spe10-model1-md.tif"),
                    "--json --unit mD --method dg-darcy --axis",
                    axis,
                    "--refine",
                    refine);
            assertNear("SPE10 along " + axis + " at " + refine, reference, run.number(axis, "k_md"), 0.7 * error);
            error = Math.abs(run.number(axis, "k_md") / reference - 1);
        }
        assertTrue(error < tolerance);
    }

    @ParameterizedTest
    @CsvSource({"x, 129.4, 0.03", "y, 3.01, 0.11"})
    void aContinuousPressureBoundsSpe10FromAbove(String axis, double reference, double tolerance) {
        double k = ShellRun.of(
                        "upscale",
                        realSample("spe10-model1-md.tif"),
                        "--json --unit mD --method dg-darcy --variant continuous-pressure --axis",
                        axis)
                .number(axis, "k_md");
        assertNear("SPE10 along " + axis + " with a continuous pressure", reference, k, tolerance);
        assertTrue(k > reference);
    }

    @ParameterizedTest
    @CsvSource({"1e-10, 0.005", "1e-12, 0.005", "1e-18, 0.02"})
    void aFilledChannelMeetsBrinkmansProfile(double k, double tolerance) {
        save("channel.tif", "20,36", (x, y, z) -> y >= 2 && y < 34 ? 128 : 255);
        double lambda = 16e-6 / Math.sqrt(k);
        Outcome run = run("permeability channel.tif --voxel-size 1um --axis x --method cip --phases 128:" + k);
        assertNear(
                "a channel of " + k,
                32.0 / 36 * k * (1 - Math.tanh(lambda) / lambda),
                run.number("x", "k_m2"),
                tolerance);
    }
}
