package org.permea.io;

import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.permea.core.Axis;
import org.permea.core.PermeabilityUnit;
import org.permea.image.Permeabilities;
import org.permea.image.Shape;
import org.permea.study.AxisResult;
import org.permea.study.PermeabilityResult;
import org.permea.study.parts.BlockMap;
import org.permea.study.parts.Part;
import org.permea.voxel.FlowSolution;

/**
 * A permeability result as JSON and as a table. Users' macros and scripts rely on these names.
 *
 * @param settings the options as they were used
 * @param blocks if the result was upscaled from those
 */
public record PermeabilityFormat(
        String image,
        PermeabilityResult result,
        JsonObject settings,
        List<String> warnings,
        Optional<BlockMap> blocks) {
    /** The options that k depends on. Those that a command has, and that are set, end each row of the table. */
    private static final List<String> DECISIVE = List.of(
            "channel",
            "frame",
            "blocks",
            "overlap",
            "pore",
            "phases",
            "permeability_map",
            "microporosity_map",
            "law",
            "depth",
            "ky_map",
            "kz_map",
            "unit",
            "model",
            "boundary",
            "walls",
            "refine",
            "crop",
            "method",
            "variant",
            "order",
            "cells",
            "mesh_size",
            "length_unit");

    public PermeabilityFormat(String image, PermeabilityResult result, JsonObject settings, List<String> warnings) {
        this(image, result, settings, warnings, Optional.empty());
    }

    private List<String> phases() {
        return result.specimen().phases();
    }

    private Optional<TensorFormat> tensor() {
        return result.tensor().map(tensor -> new TensorFormat(tensor, result.units()));
    }

    /** What the table in a shell does not show. */
    public List<String> summary() {
        List<String> lines = new ArrayList<>();
        for (AxisResult axis : result.axes()) {
            axis.onMesh()
                    .ifPresent(mesh -> lines.add(String.format(
                            Locale.ROOT,
                            "Along %s: %,d cells and %,d unknowns",
                            axis.axis(),
                            mesh.cells(),
                            mesh.unknowns())));
        }
        tensor().ifPresent(tensor -> lines.addAll(tensor.summary()));
        blocks.ifPresent(
                map -> lines.add("An approximation from " + map.blocks().counts() + " blocks"));
        return lines;
    }

    /** The estimated error after each iteration; none unless the voxel solver ran. */
    public List<Chart> convergence(String name) {
        List<Chart.Line> lines = new ArrayList<>();
        for (AxisResult axis : result.axes()) {
            List<Double> errors = axis.solution().map(FlowSolution::history).orElse(List.of());
            int[] known = IntStream.range(0, errors.size())
                    .filter(k -> errors.get(k) > 0 && Double.isFinite(errors.get(k)))
                    .toArray();
            if (known.length > 0) {
                lines.add(new Chart.Line(
                        "along " + axis.axis(),
                        IntStream.of(known).mapToDouble(k -> k + 1).toArray(),
                        IntStream.of(known).mapToDouble(errors::get).toArray()));
            }
        }
        return lines.isEmpty()
                ? List.of()
                : List.of(new Chart(
                        name + "-convergence", "iteration", "estimated relative error in k", Chart.Style.DECAY, lines));
    }

    public JsonObject json() {
        JsonObject document = Json.about(result.specimen(), settings, warnings);
        document.addProperty("image", image);
        if (!phases().isEmpty()) {
            double[] values = result.specimen().fractions();
            JsonObject fractions = new JsonObject();
            phases().forEach(phase -> fractions.addProperty(phase, values[fractions.size()]));
            document.add("phase_fractions", fractions);
        }
        JsonObject axes = new JsonObject();
        for (AxisResult axis : result.axes()) {
            JsonObject values = addValues(axis, new JsonObject());
            values.addProperty(
                    "estimated_error",
                    axis.solution().map(FlowSolution::estimatedError).orElse(0.0));
            values.addProperty(
                    "flux_imbalance",
                    axis.solution().map(FlowSolution::fluxImbalance).orElse(0.0));
            values.add(
                    "narrow_share",
                    Json.number(axis.solution().map(FlowSolution::narrowShare).orElse(OptionalDouble.empty())));
            axis.onMesh().ifPresent(mesh -> {
                values.addProperty("cells", mesh.cells());
                values.addProperty("unknowns", mesh.unknowns());
                values.addProperty("unresolved", mesh.unresolved());
            });
            axes.add(axis.axis().toString(), values);
        }
        document.add("axes", axes);
        tensor().ifPresent(tensor -> tensor.addTo(document));
        blocks.ifPresent(map -> addBlocks(map, document));
        return document;
    }

    private static void addBlocks(BlockMap map, JsonObject document) {
        Shape counts = map.blocks().counts();
        JsonObject blocks = new JsonObject();
        blocks.add("counts", Json.array(List.of(counts.nx(), counts.ny(), counts.nz())));
        blocks.add(
                "porosity", Json.array(map.parts().stream().map(Part::porosity).toList()));
        for (Axis axis : map.axes()) {
            blocks.add(
                    "k" + axis + "_voxel2",
                    Json.array(IntStream.range(0, map.parts().size())
                            .mapToDouble(block -> map.k(block, map.axes().indexOf(axis)))
                            .toArray()));
        }
        document.addProperty("approximate", true);
        document.add("blocks", blocks);
    }

    public Table table() {
        JsonObject before = new JsonObject();
        before.addProperty("image", image);
        before.addProperty("porosity", result.specimen().porosity());
        JsonObject after = new JsonObject();
        tensor().ifPresent(tensor -> tensor.addCells(after));
        DECISIVE.stream()
                .filter(key -> settings.has(key) && !settings.get(key).isJsonNull())
                .forEach(key -> after.add(key, settings.get(key)));
        after.addProperty("warnings", String.join(" ", warnings));
        return new Table(before, result.axes().stream().map(this::row).toList(), after);
    }

    private JsonObject row(AxisResult axis) {
        JsonObject row = new JsonObject();
        row.addProperty("axis", axis.axis().toString());
        return addValues(axis, row);
    }

    private JsonObject addValues(AxisResult axis, JsonObject values) {
        values.addProperty("k_voxel2", result.units().voxel2(axis.k()).orElse(null));
        values.addProperty("k_m2", result.units().squareMetres(axis.k()).orElse(null));
        values.addProperty("k_md", result.units().millidarcy(axis.k()).orElse(null));
        values.addProperty("percolates", axis.percolates());
        values.addProperty("connected_porosity", axis.connectedPorosity());
        values.addProperty(
                "iterations", axis.solution().map(FlowSolution::iterations).orElse(0));
        // A solve that does not converge gives an error, and never gets this far.
        values.addProperty("converged", true);
        values.addProperty(
                "tortuosity",
                axis.solution()
                        .map(FlowSolution::tortuosity)
                        .filter(Double::isFinite)
                        .orElse(null));
        for (int phase = 0; phase < phases().size(); phase++) {
            values.addProperty(
                    "flow_share_" + phases().get(phase),
                    axis.percolates() ? axis.flow().orElseThrow().shares().get(phase) : null);
        }
        result.specimen().map().ifPresent(map -> addBounds(map, axis, values));
        return values;
    }

    private void addBounds(Permeabilities map, AxisResult axis, JsonObject values) {
        double harmonic = map.harmonicMean(axis.axis());
        double arithmetic = map.arithmeticMean(axis.axis()) / result.specimen().coverage();
        values.addProperty("harmonic_m2", harmonic);
        values.addProperty("arithmetic_m2", arithmetic);
        values.addProperty("harmonic_md", PermeabilityUnit.MILLIDARCY.fromSquareMetres(harmonic));
        values.addProperty("arithmetic_md", PermeabilityUnit.MILLIDARCY.fromSquareMetres(arithmetic));
    }
}
