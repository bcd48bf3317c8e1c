package org.permea.io;

import com.google.gson.JsonObject;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.permea.core.Axis;
import org.permea.image.Sample;
import org.permea.mesh.Mesh;
import org.permea.mesh.PoreMesh;
import org.permea.study.MeshSummary;
import org.permea.study.Specimen;

/**
 * What is known of a new mesh, as JSON, as a table and as a chart. Users' macros and scripts rely on these names.
 *
 * @param flow the axis that says which faces are the inlet and the outlet
 */
public record MeshFormat(
        String image, Sample sample, MeshSummary summary, Axis flow, JsonObject settings, List<String> warnings) {
    public JsonObject json() {
        JsonObject document = Json.about(Specimen.of(sample), settings, warnings);
        document.addProperty("image", image);
        addValues(document);
        JsonObject regions = new JsonObject();
        summary.pores().names().forEach(name -> regions.addProperty(name, summary.volumes()[regions.size()]));
        document.add("region_volumes_voxel3", regions);
        JsonObject faces = new JsonObject();
        Mesh mesh = summary.pores().mesh();
        int[] tags = mesh.boundarySides().map(mesh::tag).toArray();
        for (PoreMesh.Role role : PoreMesh.Role.values()) {
            faces.addProperty(
                    role.toString(),
                    Arrays.stream(tags)
                            .filter(tag -> PoreMesh.Role.of(tag, flow) == role)
                            .count());
        }
        document.add("boundary_faces", faces);
        document.add(
                "angle_histogram",
                Json.array(Arrays.stream(summary.angles()).boxed().toList()));
        return document;
    }

    public Table table() {
        JsonObject row = new JsonObject();
        row.addProperty("porosity", sample.porosity());
        return Table.ofOne(image, addValues(row), warnings);
    }

    private JsonObject addValues(JsonObject values) {
        Mesh mesh = summary.pores().mesh();
        values.addProperty("cell_type", mesh.type().name().toLowerCase(Locale.ROOT));
        values.addProperty("vertices", mesh.vertices());
        values.addProperty("cells", mesh.cells());
        values.addProperty("volume_voxel3", summary.volume());
        values.addProperty("volume_error", summary.volumeError(sample.permeable()));
        values.addProperty("min_angle_degrees", summary.leastAngle());
        return values;
    }

    public Chart histogram(String name) {
        int[] angles = summary.angles();
        Chart.Line bars = new Chart.Line(
                "cells",
                IntStream.range(0, angles.length)
                        .mapToDouble(degrees -> degrees + 0.5)
                        .toArray(),
                Arrays.stream(angles).asDoubleStream().toArray());
        String angle = summary.pores().mesh().dimension() == 2 ? "angle" : "dihedral angle";
        return new Chart(name, "least " + angle + " of a cell (degrees)", "cells", Chart.Style.BARS, List.of(bars));
    }
}
