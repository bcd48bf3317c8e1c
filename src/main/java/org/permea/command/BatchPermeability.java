package org.permea.command;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.permea.core.InputException;
import org.permea.core.Progress;
import org.permea.io.BatchFolder;
import org.permea.io.BatchFormat;
import org.permea.io.SampleResult;
import org.permea.io.Table;
import org.permea.io.read.ImageFiles;
import org.scijava.command.Command;
import org.scijava.plugin.Attr;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;
import org.scijava.widget.FileWidget;

/** The permeability of every sample in a folder. */
@Plugin(
        type = Command.class,
        name = "batch",
        menuPath = "Plugins>Permea>Batch Permeability...",
        description = "Solves every image in a folder into one table. With a folder to save to, it can resume.",
        headless = true,
        attrs = {
            @Attr(name = PermeaCommand.NO_LEGACY),
            @Attr(
                    name = PermeaCommand.BASIC,
                    value = "folder pore threshold bright_pores voxel_size axis boundary out"),
            @Attr(
                    name = PermeaCommand.OMITS,
                    value = "image permeability_map unit microporosity_map law show overlay convergence viscosity"
                            + " pressure_drop"),
            @Attr(
                    name = PermeaCommand.EXAMPLES,
                    value = "scans --out results" + " | scans --axis x --out results --master spark://host:7077")
        })
public final class BatchPermeability extends StokesCommand {

    @Parameter(
            label = "Folder of samples",
            description = "Each image in it is a sample, and so is each folder of slices.",
            style = FileWidget.DIRECTORY_STYLE,
            required = false,
            persist = false,
            attrs = {@Attr(name = BLANK, value = "an error"), @Attr(name = OPERAND)})
    private File folder;

    @Override
    Report execute(Declaration declaration, Progress progress) {
        List<Path> files = files();
        // What is wrong for every sample is said once, and at once.
        values().check();
        model();
        TreeMap<String, String> options = PermeabilityJobs.options(declaration, this);
        Optional<BatchFolder> saved = out().map(BatchFolder::new);
        SampleResult[] results = new SampleResult[files.size()];
        List<Missing> missing = new ArrayList<>();
        for (int place = 0; place < files.size(); place++) {
            Path file = files.get(place);
            progress.report("checking " + file.getFileName(), 0);
            Optional<JsonObject> basis = saved.flatMap(any -> basis(file, options, progress));
            results[place] =
                    basis.flatMap(known -> saved.get().load(name(file), known)).orElse(null);
            if (results[place] == null) {
                missing.add(new Missing(place, basis));
            }
        }
        List<PermeabilityJobs.OfFile> jobs = missing.stream()
                .map(job -> new PermeabilityJobs.OfFile(files.get(job.place).toString(), options, threads()))
                .toList();
        runner(List.of())
                .run(
                        jobs,
                        (attempt, number) -> {
                            Missing job = missing.get(number);
                            String name = name(files.get(job.place));
                            results[job.place] = attempt.failed()
                                    ? SampleResult.failed(name, attempt.error())
                                    : SampleResult.of(JsonParser.parseString(attempt.value())
                                            .getAsJsonObject());
                            job.basis
                                    .filter(any -> !attempt.failed())
                                    .ifPresent(basis -> saved.get().save(name, basis, results[job.place]));
                        },
                        progress);
        Report report = report(List.of(results), files.size() - missing.size(), declaration.settings(this));
        saved.ifPresent(place -> place.saveAll(report.table(), report.json()));
        return report;
    }

    /** A sample that is to be solved, and what its result will depend on if that is to be saved. */
    private record Missing(int place, Optional<JsonObject> basis) {}

    private static String name(Path file) {
        return file.getFileName().toString();
    }

    private List<Path> files() {
        if (folder == null || !folder.isDirectory()) {
            throw new InputException((folder == null ? "No folder is given" : folder + " is not a folder")
                    + ". Name one that holds the samples.");
        }
        Optional<Path> own = out().map(path -> path.toAbsolutePath().normalize());
        List<Path> files = ImageFiles.in(pathOf(folder).toAbsolutePath().normalize()).stream()
                .filter(file -> !own.equals(Optional.of(file)))
                .toList();
        if (files.isEmpty()) {
            throw new InputException(
                    "There is no image in " + folder + ". Name the folder that holds the samples themselves.");
        }
        return files;
    }

    /** None for a file that cannot be opened, whose job will say why. */
    private Optional<JsonObject> basis(Path file, TreeMap<String, String> options, Progress progress) {
        try {
            List<Path> parts =
                    ImageFiles.at(file).scans(reading()).get(0).origin().parts();
            return Optional.of(BatchFolder.basis(
                    options, Stream.concat(Stream.of(file), parts.stream()).toList(), progress));
        } catch (InputException e) {
            return Optional.empty();
        }
    }

    private Report report(List<SampleResult> results, int kept, JsonObject settings) {
        settings.addProperty("threads", threads());
        BatchFormat format = new BatchFormat(results, settings);
        int failures = format.failures();
        Table table = format.table();
        String summary = results.size() + " sample(s): " + (results.size() - kept - failures) + " solved, " + kept
                + " kept from an earlier run, " + failures + " failed";
        List<String> lines = List.of(
                summary, out().map(path -> "Saved in " + path).orElse("Not saved, as the option out is not given"));
        return new Report(
                lines,
                format.warnings().messages(),
                table,
                table.digest(),
                format.json(),
                List.of(),
                List.of(),
                List.of(),
                failures);
    }
}
