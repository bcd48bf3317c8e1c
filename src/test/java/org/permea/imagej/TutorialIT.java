package org.permea.imagej;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.permea.Fixtures.assertContains;
import static org.permea.Fixtures.assertRelative;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The dialog and the result window, as a new user meets them on a laptop's screen. */
class TutorialIT extends RealImageJ {
    @Test
    void aNewUserFollowsTheTutorialAndPressesEachButtonOfTheResultWindow() throws Exception {
        install(Host.CURRENT);
        String seen = java(withTests(Host.CURRENT), NewUser.class.getName(), home, shots("tutorial"));
        assertEquals("otsu summary", value("start", seen));
        assertTrue(value("note", seen).matches(".*5 um.*125 and below.*porosity 0.23.*MB are needed.*"), seen);
        assertEquals("1 1 null", value("windows", seen));
        assertEquals("true false", value("fits", seen));
        String answer = "Permeability along x: 1830 mD";
        assertTrue(
                value("answer", seen)
                        .matches(".*" + answer + " 90 % interval .* 15\\d0 mD to 19\\d0 mD.*Porosity: 0.238.*"),
                seen);
        assertContains(answer, Files.readString(Path.of("docs/tutorial.md")));
        assertTrue(value("k", seen).matches("182\\d\\.\\d{3}"), seen);

        assertEquals("[64, 64, 6, 64, 1] velocity-magnitude (m/s) 2", value("fields", seen));
        assertEquals("[calibration bar, isobars, solid, streamlines]", value("drawn", seen));
        assertEquals("fffde725", value("lut", seen));
        assertEquals("10", value("pressureRange", seen));
        assertRelative(number("k_m2", seen), number("meanVelocity", seen) * 1e-3 * 320e-6 / 1000, 1e-6);
        for (String file : List.of("permeability.json", "flow-x.vti", "flow-x-pressure.tif")) {
            assertTrue(Files.exists(home.resolve("saved later/grey-scan-" + file)), file);
        }
        assertEquals("true 2", value("replayed", seen));

        // The report's own macro line gives the result too.
        String line = Files.readString(home.resolve("opened.html"))
                .replaceAll("(?s).*<pre>(.*)</pre>.*", "$1")
                .replace("&quot;", "\"");
        String macro = Files.readString(Path.of("macros/tutorial.ijm")).replaceFirst("run\\(\"Compute.*", line);
        assertContains("k along x: " + Math.round(number("k", seen)) + " mD", batch(Host.CURRENT, macro));
    }

    @Test
    void aDialogLeavesTheImageFreeAndStaysOpenOnBadInput() throws Exception {
        install(Host.CURRENT);
        String seen = java(withTests(Host.CURRENT), DialogUser.class.getName(), home, PACK, shots("dialog"));
        assertEquals("true false true", value("beside", seen));
        assertEquals("[(the lower of two values), 0 (19.4 %), 255 (80.6 %)]", value("values", seen));
        assertEquals("[blocks] false", value("onVoxels", seen));
        assertEquals("[variant, mesh_size]", value("onMesh", seen));
        assertContains("Solver (3)", value("tabs", seen));
        assertTrue(value("afterChange", seen).matches("\\|\\|[^(]*"), seen);
        List<String> errors = values("error", seen);
        assertTrue(errors.get(0).matches(".*needs a unit.*\\[voxel_size]"), seen);
        assertTrue(errors.get(1).matches(".*ending .html.*\\[report]"), seen);
        assertTrue(errors.get(2).matches(".*did not converge.*\"Max iterations\".*\\[max_iterations]"), seen);
        assertEquals("Permea: cancelled false true 1", value("afterEscape", seen));
        assertEquals("100 2um 255:1mD", value("carried", seen));
        assertEquals("100 ", value("recalibrated", seen));
        assertEquals("y true", value("fresh", seen));
        assertEquals("false true", value("closed", seen));
        assertEquals("0 false", value("left", seen));
    }
}
