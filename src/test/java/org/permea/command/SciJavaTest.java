package org.permea.command;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.permea.Fixtures.assertContains;
import static org.permea.Fixtures.assertRelative;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutionException;
import net.imglib2.img.Img;
import net.imglib2.img.array.ArrayImgs;
import net.imglib2.type.numeric.integer.UnsignedByteType;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.permea.Fixtures;
import org.permea.core.Progress;
import org.permea.image.Scan;
import org.permea.io.read.ImageFiles;
import org.scijava.Context;
import org.scijava.command.CommandInfo;
import org.scijava.command.CommandService;
import org.scijava.display.DisplayService;
import org.scijava.log.LogService;
import org.scijava.object.ObjectService;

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

    /** Fiji opens its dialog for any input that is not resolved, and tries to display any output that is not. */
    @Test
    void nothingIsLeftForFijiToAskForDisplayOrRecord() throws InterruptedException, ExecutionException {
        try (Context context = new Context(CommandService.class, DisplayService.class)) {
            List<String> logged = new ArrayList<>();
            context.service(LogService.class).addLogListener(message -> logged.add(message.text()));
            Img<UnsignedByteType> open = ArrayImgs.unsignedBytes(5, 6);
            context.service(ObjectService.class).addObject(open);
            var module = context.service(CommandService.class)
                    .run(ComputePermeability.class, true, "image", open, "axis", "x")
                    .get();
            for (var input : module.getInfo().inputs()) {
                assertTrue(module.isInputResolved(input.getName()), input.getName());
                assertTrue(
                        input.getType() != Scan.class
                                || input.getName().equals("image")
                                || input.getValue(module) == null,
                        input.getName());
            }
            assertEquals(List.of(), logged);
            assertTrue(module.getInfo().is("no-record"));
            assertEquals(
                    1,
                    ((Report) module.getOutputs().get("report")).table().rows().size());
        }
    }

    @Test
    void anImageMayBeGivenByItsPath() throws InterruptedException, ExecutionException {
        String cell = "sample-data/cylinder-cell.tif";
        try (Context context = new Context(CommandService.class)) {
            for (Object path : List.of(cell, Path.of(cell), Path.of(cell).toFile())) {
                var module = context.service(CommandService.class)
                        .run(AnalyzePoreSpace.class, true, "image", path)
                        .get();
                assertEquals(
                        "cylinder-cell.tif",
                        ((Report) module.getOutput("report"))
                                .json()
                                .get("image")
                                .getAsString());
            }
        }
    }

    @Test
    void theOptionsForReadingApplyToAFileThatIsGivenByItsPath(@TempDir Path folder) throws Exception {
        Path text = Files.writeString(folder.resolve("v.txt"), "0 0 0 1\n".repeat(6));
        Path header = Files.writeString(
                folder.resolve("v.mhd"),
                "DimSize = 4 6\nElementType = MET_UCHAR\nElementSpacing = 2" + " 2\nElementDataFile = v.txt");
        try (Context context = new Context(CommandService.class)) {
            CommandService commands = context.service(CommandService.class);
            var sized = commands.run(AnalyzePoreSpace.class, true, "image", text, "size_", "4,6")
                    .get();
            assertEquals(
                    0.75,
                    ((Report) sized.getOutput("report")).json().get("porosity").getAsDouble());
            var calibrated = commands.run(AnalyzePoreSpace.class, true, "image", header, "length_unit", "um")
                    .get();
            assertContains(
                    "2 x 2 um",
                    ((Report) calibrated.getOutput("report")).summary().get(0));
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
        assertTrue(lines.matches(".*5 x 5 x 5 um.*Pore is 0.*porosity 0.2478.*about 1\\d MB are needed.*"), lines);
    }

    @Test
    void pluginsConfigListsEachCommand() throws IOException {
        assertEquals(
                Declaration.all().stream()
                        .map(command -> "Plugins>Permea, \"%s\", org.permea.entry.MenuEntry(\"%s\")"
                                .formatted(command.menuLabel(), command.name()))
                        .toList(),
                Files.readAllLines(Path.of("plugins.config")).stream()
                        .skip(1)
                        .takeWhile(line -> !line.endsWith("\"-\""))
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
