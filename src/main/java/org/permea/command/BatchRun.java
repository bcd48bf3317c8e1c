package org.permea.command;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import org.permea.core.InputException;
import org.permea.core.Progress;
import org.permea.image.Reading;
import org.permea.image.Scan;
import org.permea.io.BatchFolder;
import org.permea.io.BatchFormat;
import org.permea.io.SampleResult;
import org.permea.io.Table;
import org.permea.io.read.ImageFiles;
import org.permea.jobs.Job;
import org.permea.jobs.Runner;

/**
 * Runs a job for each file of a batch, except those whose results an earlier run has saved.
 *
 * @param options those that a result depends on, as they were typed
 * @param auxiliary the images that every sample is read with, such as a mask
 */
record BatchRun(
        List<Path> files, Reading reading, Map<Option, String> options, List<Scan> auxiliary, Optional<Path> out) {
    /** A sample that is to be solved, and what its result will depend on if that is to be saved. */
    private record Missing(int place, Optional<JsonObject> basis) {}

    Report run(Function<Path, Job<String>> job, Runner runner, JsonObject settings, Progress progress) {
        Optional<BatchFolder> saved = out.map(BatchFolder::new);
        SampleResult[] results = new SampleResult[files.size()];
        List<Missing> missing = new ArrayList<>();
        for (int place = 0; place < files.size(); place++) {
            Path file = files.get(place);
            progress.report("checking " + file.getFileName(), 0);
            Optional<JsonObject> basis = saved.flatMap(any -> basis(file, progress));
            results[place] =
                    basis.flatMap(known -> saved.get().load(name(file), known)).orElse(null);
            if (results[place] == null) {
                missing.add(new Missing(place, basis));
            }
        }
        runner.run(
                missing.stream()
                        .map(sample -> job.apply(files.get(sample.place)))
                        .toList(),
                (attempt, number) -> {
                    Missing sample = missing.get(number);
                    String name = name(files.get(sample.place));
                    results[sample.place] = attempt.failed()
                            ? SampleResult.failed(name, attempt.error(), attempt.failure())
                            : SampleResult.of(
                                    JsonParser.parseString(attempt.value()).getAsJsonObject());
                    sample.basis
                            .filter(any -> !attempt.failed())
                            .ifPresent(basis -> saved.get().save(name, basis, results[sample.place]));
                },
                progress);
        Report report = report(new BatchFormat(List.of(results), settings), files.size() - missing.size());
        saved.ifPresent(place -> place.saveAll(report.table(), report.json()));
        return report;
    }

    private static String name(Path file) {
        return file.getFileName().toString();
    }

    /**
     * None for a file that cannot be opened, whose job will say why. None either with an auxiliary image that is only
     * in memory, since a later run could not tell whether that is still the same.
     */
    private Optional<JsonObject> basis(Path file, Progress progress) {
        try {
            List<Scan> scans =
                    new ArrayList<>(List.of(ImageFiles.at(file).scans(reading).get(0)));
            scans.addAll(auxiliary);
            List<Path> parts = new ArrayList<>();
            for (Scan scan : scans) {
                if (scan.origin().file().isEmpty()) {
                    return Optional.empty();
                }
                parts.add(scan.origin().file().get());
                parts.addAll(scan.origin().parts());
            }
            Map<String, String> byKey = new TreeMap<>();
            options.forEach((option, text) -> byKey.put(option.key(), text));
            return Optional.of(BatchFolder.basis(byKey, parts, progress));
        } catch (InputException e) {
            return Optional.empty();
        }
    }

    private Report report(BatchFormat format, int kept) {
        int failures = format.failures();
        Table table = format.table();
        List<String> summary = List.of(
                files.size() + " sample(s): " + (files.size() - kept - failures) + " solved, " + kept
                        + " kept from an earlier run, " + failures + " failed",
                out.map(path -> "Saved in " + path).orElse("Not saved, as the option out is not given"));
        return new Report(
                summary,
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
