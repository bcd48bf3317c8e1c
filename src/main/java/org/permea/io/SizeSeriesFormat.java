package org.permea.io;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.permea.core.Axis;
import org.permea.core.Numbers;
import org.permea.study.Specimen;
import org.permea.study.Units;
import org.permea.study.parts.Part;
import org.permea.study.parts.SizeSeries;

/**
 * A study of representative volume as JSON, as a table and as charts. Users' macros and scripts rely on these names.
 */
public record SizeSeriesFormat(
        String image, Specimen specimen, SizeSeries series, JsonObject settings, List<String> warnings) {
    private Units units() {
        return new Units(specimen.voxelSize(), false, 1);
    }

    public List<String> summary() {
        List<String> lines = new ArrayList<>(List.of(line("The porosity", series.settles(Part::porosity))));
        series.axes().forEach(axis -> lines.add(line("k along " + axis, series.settles(series.k(axis)))));
        return lines;
    }

    private String line(String quantity, OptionalInt edge) {
        String within = " within " + Numbers.format(100 * series.spread(), 3) + " %";
        return edge.isPresent()
                ? quantity + " settles" + within + " at an edge of " + edge.getAsInt() + " voxels"
                : quantity + " does not settle" + within + " at any size that the sample holds " + SizeSeries.FEWEST
                        + " times";
    }

    public JsonObject json() {
        JsonObject document = Json.about(specimen, settings, warnings);
        document.addProperty("image", image);
        addVerdict(document);
        JsonObject settled = new JsonObject();
        settled.add("porosity", edge(series.settles(Part::porosity)));
        series.axes().forEach(axis -> settled.add(axis.toString(), edge(series.settles(series.k(axis)))));
        document.add("settles_at_voxel", settled);
        JsonArray levels = new JsonArray();
        for (SizeSeries.Level level : series.levels()) {
            JsonObject entry = addLevel(level, new JsonObject());
            JsonObject axes = new JsonObject();
            series.axes().forEach(axis -> axes.add(axis.toString(), addK(level, axis, new JsonObject())));
            entry.add("axes", axes);
            entry.add("volumes", volumes(level));
            levels.add(entry);
        }
        document.add("levels", levels);
        return document;
    }

    private JsonArray volumes(SizeSeries.Level level) {
        JsonArray volumes = new JsonArray();
        for (Part part : level.parts()) {
            JsonObject volume = new JsonObject();
            volume.addProperty("crop", level.where().boxes().get(volumes.size()).toString());
            volume.addProperty("porosity", part.porosity());
            series.axes()
                    .forEach(axis -> volume.addProperty(
                            "k" + axis + "_voxel2",
                            finite(series.k(axis).applyAsDouble(part)).orElse(null)));
            volumes.add(volume);
        }
        return volumes;
    }

    public Table table() {
        JsonObject before = new JsonObject();
        before.addProperty("image", image);
        JsonObject after = new JsonObject();
        addVerdict(after);
        after.addProperty("warnings", String.join(" ", warnings));
        List<JsonObject> rows = new ArrayList<>();
        for (Axis axis : series.axes()) {
            for (SizeSeries.Level level : series.levels()) {
                JsonObject row = new JsonObject();
                row.addProperty("axis", axis.toString());
                rows.add(addK(level, axis, addLevel(level, row)));
            }
        }
        return new Table(before, rows, after);
    }

    private void addVerdict(JsonObject cells) {
        OptionalInt edge = series.representative();
        cells.addProperty("settled", edge.isPresent());
        cells.add("rev_voxel", edge(edge));
        cells.addProperty("rev_m", edge.isPresent() ? metres(edge.getAsInt()) : null);
    }

    private JsonObject addLevel(SizeSeries.Level level, JsonObject cells) {
        cells.addProperty("edge_voxel", level.where().edge());
        cells.addProperty("edge_m", metres(level.where().edge()));
        cells.addProperty("count", level.parts().size());
        cells.addProperty("porosity", level.of(Part::porosity).mean());
        cells.addProperty(
                "porosity_sd", finite(level.of(Part::porosity).deviation()).orElse(null));
        return cells;
    }

    private JsonObject addK(SizeSeries.Level level, Axis axis, JsonObject cells) {
        SizeSeries.Spread k = level.of(series.k(axis));
        cells.addProperty("k_voxel2", finite(k.mean()).orElse(null));
        cells.addProperty(
                "k_m2", finite(k.mean()).flatMap(units()::squareMetres).orElse(null));
        cells.addProperty("k_md", finite(k.mean()).flatMap(units()::millidarcy).orElse(null));
        cells.addProperty("k_sd_over_mean", finite(k.deviation() / k.mean()).orElse(null));
        return cells;
    }

    private Double metres(int voxels) {
        return specimen.voxelSize().map(size -> voxels * size.dx()).orElse(null);
    }

    private static JsonElement edge(OptionalInt edge) {
        return edge.isPresent() ? new JsonPrimitive(edge.getAsInt()) : JsonNull.INSTANCE;
    }

    private static Optional<Double> finite(double value) {
        return Optional.of(value).filter(Double::isFinite);
    }

    public List<Chart> charts(String name) {
        double scale = units().millidarcy(1).orElse(1.0);
        String edge = "edge of the sub-volumes (voxels)";
        List<Chart.Line> k = series.axes().stream()
                .map(axis -> line("along " + axis, series.k(axis), scale))
                .filter(line -> line.x().length > 0)
                .toList();
        return Stream.of(
                        new Chart(
                                name + "-rev-porosity",
                                edge,
                                "porosity, with its standard deviation",
                                Chart.Style.LINES,
                                List.of(line("porosity", Part::porosity, 1))),
                        new Chart(
                                name + "-rev-permeability",
                                edge,
                                "k (" + (specimen.voxelSize().isPresent() ? "mD" : "voxel^2")
                                        + "), with its standard deviation",
                                Chart.Style.LINES,
                                k))
                .filter(chart -> !chart.lines().isEmpty())
                .toList();
    }

    private Chart.Line line(String label, ToDoubleFunction<Part> quantity, double scale) {
        List<SizeSeries.Level> known = series.levels().stream()
                .filter(level -> Double.isFinite(level.of(quantity).mean()))
                .toList();
        return new Chart.Line(
                label,
                known.stream().mapToDouble(level -> level.where().edge()).toArray(),
                known.stream()
                        .mapToDouble(level -> scale * level.of(quantity).mean())
                        .toArray(),
                known.stream()
                        .mapToDouble(level ->
                                scale * finite(level.of(quantity).deviation()).orElse(0.0))
                        .toArray());
    }
}
