package org.permea.command;

import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.permea.core.Progress;
import org.permea.image.Box;
import org.permea.image.ScanSource;
import org.permea.io.Json;
import org.permea.io.SampleResult;
import org.permea.jobs.Job;
import org.permea.study.parts.Part;

/** Compute Permeability as jobs. Each has its options as texts by their keys, which is all that a worker is sent. */
final class PermeabilityJobs {
    /** The options that say where results go and how fast they come, which a job does not share with its parent. */
    private static final Set<String> OF_THE_PARENT =
            Set.of("out", "report", "show", "overlay", "convergence", "master", "threads");

    private PermeabilityJobs() {}

    /** A whole file, for a batch. It gives the JSON of a {@link SampleResult}. */
    record OfFile(String file, TreeMap<String, String> options, int threads) implements Job<String> {
        @Override
        public String run(Function<String, ScanSource> images, Progress progress) {
            Declaration command = new Declaration(ComputePermeability.class);
            Report report = command.run(
                    List.of(images.apply(file)),
                    texts(command, options, threads),
                    name -> images.apply(name).only(),
                    progress);
            return Json.text(SampleResult.of(Path.of(file).getFileName().toString(), report.json(), report.table())
                    .addTo(new JsonObject()));
        }
    }

    /** One box of an image. The crop among the options is the box with its margin. */
    record OfBox(String image, TreeMap<String, String> options, int threads, Box core) implements Job<Part> {
        @Override
        public Part run(Function<String, ScanSource> images, Progress progress) {
            Declaration command = new Declaration(ComputePermeability.class);
            PermeaCommand prepared = command.prepare(
                    images.apply(image),
                    texts(command, options, threads),
                    name -> images.apply(name).only());
            return ((StokesCommand) prepared).solvePart(core, progress);
        }
    }

    /** Those of a command that Compute Permeability has too, and that a result depends on. */
    static TreeMap<String, String> options(Declaration parent, PermeaCommand command) {
        Declaration child = new Declaration(ComputePermeability.class);
        TreeMap<String, String> options = new TreeMap<>(parent.typed(command));
        options.keySet()
                .removeIf(
                        key -> OF_THE_PARENT.contains(key) || child.option(key).isEmpty());
        return options;
    }

    private static Map<Option, String> texts(Declaration command, Map<String, String> options, int threads) {
        Map<String, String> all = new TreeMap<>(options);
        all.put("show", "none");
        all.put("threads", String.valueOf(threads));
        return all.entrySet().stream()
                .collect(
                        Collectors.toMap(entry -> command.option(entry.getKey()).orElseThrow(), Map.Entry::getValue));
    }
}
