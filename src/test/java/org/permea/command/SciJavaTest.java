package org.permea.command;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.permea.Fixtures.assertRelative;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutionException;
import net.imglib2.img.Img;
import net.imglib2.img.array.ArrayImgs;
import net.imglib2.type.numeric.integer.UnsignedByteType;
import org.junit.jupiter.api.Test;
import org.permea.Fixtures;
import org.permea.core.Progress;
import org.permea.io.read.ImageFiles;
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
        Img<UnsignedByteType> slit = ArrayImgs.unsignedBytes(5, 6);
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
    void theDialogIsToldThePoreValueThePorosityTheVoxelSizeAndTheMemory() {
        Declaration command = Declaration.named("permeability").orElseThrow();
        String lines = command.preview(
                        ImageFiles.at(Path.of("sample-data/sphere-pack.tif")), Map.of(), name -> null, Progress.NONE)
                .lines()
                .toString();
        assertTrue(lines.matches(".*5 x 5 x 5 um.*Pore is 0.*porosity 0.2478.*about 2\\d MB are needed.*"), lines);
    }

    @Test
    void pluginsConfigListsEachCommand() throws IOException {
        assertEquals(
                Declaration.all().stream()
                        .map(command -> "Plugins>Permea, \"%s\", org.permea.imagej.Bridge(\"%s\")"
                                .formatted(command.menuLabel(), command.name()))
                        .toList(),
                Files.readAllLines(Path.of("plugins.config")).stream()
                        .filter(line -> line.contains("Bridge("))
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
