package org.permea.io;

import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import org.permea.core.PermeabilityUnit;
import org.permea.image.Permeabilities;
import org.permea.study.AxisResult;
import org.permea.study.PermeabilityResult;
import org.permea.voxel.FlowSolution;

/**
 * A permeability result as JSON and as a table. Users' macros and scripts rely on these names.
 *
 * @param settings the options as they were used
 */
public record PermeabilityFormat(String image, PermeabilityResult result, JsonObject settings, List<String> warnings) {
    /** The options that k depends on. Those that a command has, and that are set, end each row of the table. */
    private static final List<String> DECISIVE = List.of(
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
        return lines;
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
        return document;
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
                "tortuosity", axis.solution().map(FlowSolution::tortuosity).orElse(null));
        for (int phase = 0; phase < phases().size(); phase++) {
            values.addProperty(
                    "flow_share_" + phases().get(phase),
                    axis.percolates() ? axis.flow().orElseThrow().shares().get(phase) : null);
        }
        result.specimen().map().ifPresent(map -> addBounds(map, axis, values));
        return values;
    }

    private static void addBounds(Permeabilities map, AxisResult axis, JsonObject values) {
        double harmonic = map.harmonicMean(axis.axis());
        double arithmetic = map.arithmeticMean(axis.axis());
        values.addProperty("harmonic_m2", harmonic);
        values.addProperty("arithmetic_m2", arithmetic);
        values.addProperty("harmonic_md", PermeabilityUnit.MILLIDARCY.fromSquareMetres(harmonic));
        values.addProperty("arithmetic_md", PermeabilityUnit.MILLIDARCY.fromSquareMetres(arithmetic));
    }
}
