package org.permea.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.permea.Fixtures.assertRelative;

import com.google.gson.JsonObject;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.permea.Outcome;

/** Meshes that Gmsh wrote. Each one's command is in the .geo file beside it. */
class GmshMeshesTest {
    private static final String FOLDER = "src/test/resources/gmsh/";

    private static Outcome solve(String name, String options) {
        return ShellRun.of("solve", Path.of(FOLDER + name + ".msh"), "--json " + options);
    }

    private static Outcome verify(String name, String options) {
        return ShellRun.of("verify", "--json " + options + " --grid", Path.of(FOLDER + name + ".msh"));
    }

    /** A pipe of radius 1 in a box of 2 × 2. With straight cells these would be over 5 % off. */
    @ParameterizedTest
    @CsvSource({
        "pipe-tet10, taylor-hood, 0.004",
        "pipe-tet10, cip, 0.015",
        "pipe-hex27, taylor-hood, 0.003",
        "pipe-hex20, taylor-hood, 0.003"
    })
    void curvedCellsGivePoiseuilleFlow(String name, String method, double tolerance) {
        Outcome run = solve(name, "--axis x --method " + method);
        assertRelative(Math.PI / 32, run.number("x", "k_voxel2"), tolerance);
        assertRelative(Math.PI / 4, run.number("x", "connected_porosity"), tolerance);
    }

    @ParameterizedTest
    @CsvSource({
        "cell-tri6, taylor-hood --order 3",
        "cell-quad9, taylor-hood --order 3",
        "cell-quad8, taylor-hood --order 3",
        "cell-tri6, lps --variant two-level --order 3",
        "cell-quad9, douglas-wang --variant coarse --order 2"
    })
    void curvedCellsMeetSanganiAndAcrivos(String name, String method) {
        Outcome run = solve(name, "--axis x --boundary symmetric --method " + method);
        assertRelative(1 / 102.90, run.number("x", "k_voxel2"), 0.003);
        assertRelative(0.7, run.number("x", "connected_porosity"), 2e-4);
    }

    /** The groups 1 and 2 are layers of a quarter and three quarters, and the group 3 is both. */
    @ParameterizedTest
    @ValueSource(strings = {"", "--variant continuous-pressure", "--length-unit cm"})
    void darcyLayersInOverlappingGroupsGiveTheirMeans(String options) {
        Outcome run = solve("layers-overlap", "--model darcy --phases 1:1e-12,2:1e-15 --method dg-darcy " + options);
        assertRelative(0.25e-12 + 0.75e-15, run.number("x", "k_m2"), 1e-6);
        assertRelative(1 / (0.25e12 + 0.75e15), run.number("y", "k_m2"), 1e-6);
        assertRelative(0.75e-15 / (0.25e-12 + 0.75e-15), run.number("x", "flow_share_2"), 1e-6);
    }

    @Test
    void aCellInTwoGroupsCountsOnce() {
        assertRelative(
                1e-12, solve("layers-overlap", "--model darcy --phases 3:1e-12").number("x", "k_m2"), 1e-6);
        assertRelative(1.0 / 12, solve("layers-overlap", "--method taylor-hood").number("x", "k_voxel2"), 1e-6);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "--phases 1:1e-12,2:1e-15 | Use the method dg-darcy",
                "--phases 1:1e-12,3:1e-15 | groups 1 and 3 overlap",
                "--phases 1:1e-12 | needs a permeability in every cell"
            })
    void aDarcyProblemThatIsNotSoundIsRejected(String options, String cause) {
        solve("layers-overlap", "--model darcy " + options).assertFailed(2, cause);
    }

    /** The cell has a hole, so the exact pressure's mean is not 0 there. The layers are 2 long, and are scaled. */
    @ParameterizedTest
    @CsvSource({
        "cell-tri6, --case stokes --method taylor-hood, 3, 2",
        "cell-quad9, --case darcy --method dg-darcy --order 2, 2, 3",
        "layers-overlap, --case brinkman --method cip, 2, 1"
    })
    void aGridGivesTheOrdersOfItsMethod(String name, String options, int velocity, int pressure) {
        JsonObject orders = verify(name, options + " --divisions 2,4").json().getAsJsonObject("orders");
        assertTrue(orders.get("u_l2").getAsDouble() > velocity - 0.2, orders.toString());
        assertTrue(orders.get("p_l2").getAsDouble() > pressure - 0.2, orders.toString());
    }

    @Test
    void aGridIsRefinedByDefaultAndReportsItsOwnCellsAndSpacing() {
        JsonObject study = verify("cell-quad8", "--case vortex").json();
        assertEquals("1,2,4", study.getAsJsonObject("settings").get("divisions").getAsString());
        assertEquals("boxes", study.getAsJsonObject("settings").get("cells").getAsString());
        // The file has 77 quadrangles in an area of 0.7.
        assertRelative(
                Math.sqrt(0.7 / 77),
                study.getAsJsonArray("levels").get(0).getAsJsonObject().get("h").getAsDouble(),
                1e-4);
    }

    @Test
    void theCylinderBenchmarkRunsOnAGrid() {
        JsonObject study = verify("benchmark", "--case cylinder --method taylor-hood --divisions 2")
                .json();
        assertRelative(5.57953523384, study.get("drag").getAsDouble(), 0.002);
        assertRelative(0.11752016697, study.get("delta_p").getAsDouble(), 0.02);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "cell-tri6 | --case stokes-3d | is 3D, and the grid is 2D",
                "cell-tri6 | --case cylinder | not the benchmark's",
                "cell-tri6 | --divisions 1,3 | powers of 2",
                "cell-tri6 | --divisions 1,1024 | over 1e7 cells",
                "cell-tri6 | --cells boxes | keeps its own cells",
                "absent | --case stokes | there is no such file"
            })
    void aGridThatDoesNotFitIsRejected(String name, String options, String cause) {
        verify(name, options).assertFailed(2, cause);
    }
}
