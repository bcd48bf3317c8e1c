package org.permea.io;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.permea.core.Numbers;
import org.permea.fem.verify.Convergence;
import org.permea.fem.verify.Measure;
import org.permea.fem.verify.Study;

/**
 * Convergence studies as text, a table, JSON and charts.
 *
 * @param runs one, or those of a sweep of viscosity and parameter
 */
public record ConvergenceFormat(List<Convergence> runs, JsonObject settings) {
    private static final int ORDER_DIGITS = 3;

    private Study first() {
        return runs.get(0).study();
    }

    private boolean isSweep() {
        return runs.size() > 1;
    }

    /** What the files and the plots are named after. */
    private String name() {
        String variant = first().recipe().variant();
        return "verify-" + first().problem() + "-" + first().recipe().name() + (variant.isEmpty() ? "" : "-" + variant)
                + "-" + first().settings().order();
    }

    public List<String> summary() {
        Study study = first();
        String opening = study.problem() + " by " + study.recipe() + ", order "
                + study.settings().order() + "; sigma " + Numbers.format(study.sigma());
        return Stream.concat(
                        Stream.of(opening), runs.stream().map(run -> run.study().label() + ": " + outcome(run)))
                .toList();
    }

    private static String outcome(Convergence run) {
        List<Measure> values = run.finest().measures().stream()
                .filter(measure -> !measure.isError())
                .toList();
        if (!values.isEmpty()) {
            return values.stream()
                    .map(measure -> measure.name() + " " + Numbers.format(measure.value(), 7))
                    .collect(Collectors.joining(", "));
        }
        return run.errorNames().stream()
                .map(name -> name + " " + rounded(run.order(name)))
                .collect(Collectors.joining(", ", "orders ", ""));
    }

    private static String rounded(OptionalDouble order) {
        return order.isPresent() ? Numbers.format(order.getAsDouble(), ORDER_DIGITS) : "none";
    }

    public List<String> warnings() {
        return runs.stream()
                .flatMap(run -> run.warnings().stream()
                        .map(text -> isSweep() ? "With " + run.study().label() + ": " + text : text))
                .toList();
    }

    public Table table() {
        JsonObject before = new JsonObject();
        before.addProperty("case", first().problem().toString());
        before.addProperty("method", first().recipe().name());
        before.addProperty("variant", first().recipe().variant());
        before.addProperty("order", first().settings().order());
        List<JsonObject> rows = new ArrayList<>();
        for (Convergence run : runs) {
            for (int level = 0; level < run.levels().size(); level++) {
                JsonObject row = new JsonObject();
                addSwept(isSweep() ? row : before, run.study());
                addLevel(row, run, level);
                rows.add(row);
            }
        }
        return new Table(before, rows, new JsonObject());
    }

    private static void addSwept(JsonObject cells, Study study) {
        cells.addProperty("viscosity", study.viscosity());
        cells.add("parameter", Json.number(study.settings().parameter()));
    }

    private static void addLevel(JsonObject cells, Convergence run, int index) {
        Convergence.Level level = run.levels().get(index);
        cells.addProperty("h", level.h());
        cells.addProperty("unknowns", level.effort().unknowns());
        for (Measure measure : level.measures()) {
            cells.addProperty(measure.name(), measure.value());
            if (measure.isError()) {
                cells.add(measure.name() + "_order", Json.number(run.order(measure.name(), index)));
            }
        }
        if (level.effort().picardSteps() > 0) {
            cells.addProperty("picard_steps", level.effort().picardSteps());
        }
        cells.addProperty("iterations", level.effort().iterations());
        cells.addProperty("seconds", Math.round(1000 * level.seconds()) / 1000.0);
    }

    /** The first run stands at the top, and a sweep lists all of its runs as well. */
    public JsonObject json() {
        JsonObject document = Json.opening(settings);
        document.add("warnings", Json.texts(warnings()));
        addRun(document, runs.get(0));
        if (isSweep()) {
            JsonArray sweep = new JsonArray();
            runs.forEach(run -> sweep.add(addRun(new JsonObject(), run)));
            document.add("sweep", sweep);
        }
        return document;
    }

    private static JsonObject addRun(JsonObject object, Convergence run) {
        addSwept(object, run.study());
        JsonArray levels = new JsonArray();
        for (int index = 0; index < run.levels().size(); index++) {
            JsonObject level = new JsonObject();
            addLevel(level, run, index);
            level.addProperty("matrix_entries", run.levels().get(index).effort().entries());
            levels.add(level);
        }
        object.add("levels", levels);
        JsonObject orders = new JsonObject();
        run.errorNames().forEach(name -> orders.add(name, Json.number(run.order(name))));
        object.add("orders", orders);
        run.finest().measures().stream()
                .filter(measure -> !measure.isError())
                .forEach(measure -> object.addProperty(measure.name(), measure.value()));
        return object;
    }

    /** One chart of all errors against h, or for a sweep one of each error with a line for each run. */
    public List<Chart> charts() {
        List<String> errors = runs.get(0).errorNames();
        Stream<Chart> charts = isSweep()
                ? errors.stream()
                        .map(error -> chart(
                                name() + "-" + error,
                                error,
                                runs.stream()
                                        .map(run -> line(run, error, run.study().label()))))
                : Stream.of(chart(
                        name(),
                        "error",
                        errors.stream()
                                .map(error -> line(
                                        runs.get(0),
                                        error,
                                        error + ", order " + rounded(runs.get(0).order(error))))));
        return charts.filter(chart -> !chart.lines().isEmpty()).toList();
    }

    private static Chart chart(String name, String yLabel, Stream<Chart.Line> lines) {
        return new Chart(
                name,
                "h",
                yLabel,
                Chart.Style.LOG_LINES,
                lines.filter(line -> line.x().length > 0).toList());
    }

    private static Chart.Line line(Convergence run, String error, String label) {
        List<Convergence.Level> levels = run.levels().stream()
                .filter(level -> level.measure(error).value() > 0)
                .toList();
        return new Chart.Line(
                label,
                levels.stream().mapToDouble(Convergence.Level::h).toArray(),
                levels.stream()
                        .mapToDouble(level -> level.measure(error).value())
                        .toArray());
    }

    /** Returns warnings. */
    public List<String> save(ResultFolder folder) {
        List<String> warnings = folder.saveCharts(charts());
        folder.saveNumbers(name(), table(), json());
        return warnings;
    }
}
