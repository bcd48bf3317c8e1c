package org.permea.command;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.permea.Fixtures.assertRelative;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.ExecutionException;
import org.junit.jupiter.api.Test;
import org.permea.Fixtures;
import org.permea.image.Shape;
import org.permea.io.ImagePlusScan;
import org.scijava.Context;
import org.scijava.command.CommandInfo;
import org.scijava.command.CommandService;

class SciJavaTest {
    @Test
    void sciJavaFindsEachCommandAndLeavesItsMenuEntryToTheBridge() {
        try (Context context = new Context(CommandService.class)) {
            List<CommandInfo> found = context.service(CommandService.class).getCommands().stream()
                    .filter(info -> info.getClassName().startsWith("org.permea"))
                    .toList();
            assertEquals(
                    Declaration.all().stream().map(Declaration::name).sorted().toList(),
                    found.stream().map(CommandInfo::getName).sorted().toList());
            for (CommandInfo info : found) {
                assertTrue(info.isValid(), info.getProblems().toString());
                assertTrue(info.is("no-legacy"));
                info.inputs().forEach(input -> assertFalse(input.isPersisted(), input.getName()));
            }
        }
    }

    @Test
    void theCommandServiceRunsTheSolver() throws InterruptedException, ExecutionException {
        var slit = ImagePlusScan.of(Fixtures.image(new Shape(5, 6, 1), () -> 0));
        try (Context context = new Context(CommandService.class)) {
            var module = context.service(CommandService.class)
                    .run(ComputePermeability.class, true, "image", slit, "axis", "x", "voxel_size", "1mm")
                    .get();
            Report report = (Report) module.getOutput("report");
            assertRelative(3e-6, report.table().rows().get(0).get("k_m2").getAsDouble(), 1e-3);
        }
    }

    @Test
    void aNumberThatAScriptLeavesOutTakesItsDefault() throws InterruptedException, ExecutionException {
        try (Context context = new Context(CommandService.class)) {
            var module = context.service(CommandService.class)
                    .run(GenerateSample.class, true, "size", "90,90")
                    .get();
            assertEquals(
                    0.3,
                    ((Report) module.getOutput("report")).json().get("porosity").getAsDouble(),
                    0.03);
        }
    }

    @Test
    void theDialogIsToldTheLabelsAndTheirShares() {
        int[] next = {0};
        var labels =
                ImagePlusScan.of(Fixtures.image(new Shape(8, 3, 1), () -> new int[] {200, 200, 7, 0}[next[0]++ % 4]));
        assertEquals(
                "Labels: 0 (25 %), 7 (25 %), 200 (50 %)",
                Declaration.named("permeability").orElseThrow().describe(labels).orElseThrow());
    }

    @Test
    void pluginsConfigListsEachCommand() throws IOException {
        assertEquals(
                Declaration.all().stream()
                        .map(command -> "Plugins>Permea, \"%s\", org.permea.imagej.Bridge(\"%s\")"
                                .formatted(command.menuLabel(), command.name()))
                        .toList(),
                Files.readAllLines(Path.of("plugins.config")).stream()
                        .filter(line -> !line.startsWith("#"))
                        .toList());
    }

    @Test
    void theManualNamesEachOption() throws IOException {
        String manual = Files.readString(Path.of("docs/commands.md"));
        Declaration.all()
                .forEach(command -> command.options()
                        .forEach(option -> Fixtures.assertContains("| `" + option.key() + "`", manual)));
    }
}
