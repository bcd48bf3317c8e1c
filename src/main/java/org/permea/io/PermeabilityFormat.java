package org.permea.io;

import com.google.gson.JsonObject;
import java.util.List;
import org.permea.study.AxisResult;
import org.permea.study.PermeabilityResult;
import org.permea.voxel.FlowSolution;

/**
 * A permeability result as JSON and as a table. Users' macros and scripts rely on these names.
 *
 * @param settings the options as they were used
 */
public record PermeabilityFormat(String image, PermeabilityResult result, JsonObject settings, List<String> warnings) {
    public JsonObject json() {
        JsonObject document = Json.about(result.sample(), settings, warnings);
        document.addProperty("image", image);
        JsonObject axes = new JsonObject();
        for (AxisResult axis : result.axes()) {
            JsonObject values = addValues(axis, new JsonObject());
            values.addProperty(
                    "estimated_error",
                    axis.flow().map(FlowSolution::estimatedError).orElse(0.0));
            values.addProperty(
                    "flux_imbalance",
                    axis.flow().map(FlowSolution::fluxImbalance).orElse(0.0));
            axes.add(axis.axis().toString(), values);
        }
        document.add("axes", axes);
        return document;
    }

    public Table table() {
        JsonObject before = new JsonObject();
        before.addProperty("image", image);
        before.addProperty("porosity", result.porosity());
        JsonObject after = new JsonObject();
        for (String key : List.of("pore", "boundary", "walls", "refine", "crop")) {
            after.add(key, settings.get(key));
        }
        after.addProperty("warnings", String.join(" ", warnings));
        return new Table(
                before, result.axes().stream().map(PermeabilityFormat::row).toList(), after);
    }

    private static JsonObject row(AxisResult axis) {
        JsonObject row = new JsonObject();
        row.addProperty("axis", axis.axis().toString());
        return addValues(axis, row);
    }

    private static JsonObject addValues(AxisResult axis, JsonObject values) {
        values.addProperty("k_voxel2", axis.kVoxel2());
        values.addProperty("k_m2", axis.kM2().orElse(null));
        values.addProperty("k_md", axis.kMillidarcy().orElse(null));
        values.addProperty("percolates", axis.percolates());
        values.addProperty("connected_porosity", axis.connectedPorosity());
        values.addProperty(
                "iterations", axis.flow().map(FlowSolution::iterations).orElse(0));
        // A solve that does not converge gives an error, and never gets this far.
        values.addProperty("converged", true);
        return values;
    }
}
