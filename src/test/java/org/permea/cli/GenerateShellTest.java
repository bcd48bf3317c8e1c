package org.permea.cli;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.permea.Fixtures.assertRelative;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.permea.Outcome;

class GenerateShellTest {
    @TempDir
    private Path folder;

    @Test
    void theDocumentedCommandsMakeTheSampleDataAgain() throws IOException {
        List<String> commands = Files.readAllLines(Path.of("sample-data/README.md")).stream()
                .map(String::strip)
                .filter(line -> line.startsWith("./permea generate"))
                .toList();
        assertEquals(
                Path.of("sample-data")
                        .toFile()
                        .list((place, name) -> name.matches("(?!grey|fibre-section).*tif"))
                        .length,
                commands.size());
        for (String command : commands) {
            String[] parts = command.substring("./permea ".length()).split(" --out ");
            Path made = folder.resolve(parts[1]);
            assertEquals(0, ShellRun.of(parts[0], "--out", made).status());
            assertArrayEquals(Files.readAllBytes(Path.of(parts[1])), Files.readAllBytes(made), command);
        }
    }

    @Test
    void aGeneratedDuctIsReadBackWithItsCalibration() {
        Path duct = folder.resolve("duct.tif");
        Outcome made = ShellRun.of("generate --json --kind duct --size 6,10,10 --voxel-size 2um --out", duct);
        assertEquals(0.64, made.json().get("porosity").getAsDouble());
        assertRelative(
                0.0351443 * 256e-12 * 0.64,
                ShellRun.of("permeability --json", duct).number("x", "k_m2"),
                0.02);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "--size 64; two or three",
                "--size 0,4; above 0",
                "--size 99999,99999,2; smaller size",
                "--size 8,8,8; wider than the image",
                "--kind fibres --size 64,64; three dimensions",
                "--kind sphere-lattice --porosity 0.2; touch at a porosity of 0.4764",
                "--kind sphere-lattice --size 8,8,9; needs a cube",
                "--kind duct --width 65; does not fit",
                "--kind duct --porosity 0.5; no porosity to set",
                "--porosity 30; from 0.001 to 0.999",
                "--out sample.png; ending .tif"
            })
    void whatCannotBeMadeIsRefused(String options, String cause) {
        ShellRun.of("generate", options).assertFailed(2, cause);
    }
}
