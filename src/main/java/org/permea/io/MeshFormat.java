package org.permea.io;

import com.google.gson.JsonObject;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.permea.core.Axis;
import org.permea.core.Internal;
import org.permea.image.Sample;
import org.permea.mesh.Mesh;
import org.permea.mesh.PoreMesh;
import org.permea.study.MeshSummary;
import org.permea.study.Specimen;

/**
 * The size and quality of a mesh as a table, as JSON and as a chart. Users' macros and scripts rely on these keys.
 *
 * @param flow the axis that says which faces are the inlet and the outlet
 */
public record MeshFormat(@Internal RunInfo run, Sample sample, MeshSummary summary, Axis flow) {
    @Internal
    public MeshFormat {}

    public MeshFormat(
            String image, Sample sample, MeshSummary summary, Axis flow, JsonObject settings, List<String> warnings) {
        this(RunInfo.uncoded(image, settings, warnings), sample, summary, flow);
    }

    public JsonObject json() {
        JsonObject document = cells().addTo(Json.aboutImage(Specimen.of(sample), run));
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
        return Table.ofOneRow(
                run, new Cells().add(Columns.POROSITY, sample.porosity()).addAll(cells()));
    }

    private Cells cells() {
        Mesh mesh = summary.pores().mesh();
        Cells cells = new Cells();
        cells.add(Column.text("cell_type", "Cell type"), mesh.type().name().toLowerCase(Locale.ROOT));
        cells.add(Column.integer("vertices", "", "Vertices"), mesh.vertices());
        cells.add(Columns.CELLS, mesh.cells());
        cells.add(Column.scientific("volume_voxel3", "voxels", "Volume"), summary.volume());
        cells.add(
                Column.scientific("volume_error", "", "Relative volume error"),
                summary.volumeError(sample.permeable()));
        cells.add(Column.fixed("min_angle_degrees", "degrees", "Minimum angle"), summary.leastAngle());
        return cells;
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
        return new Chart(name, "minimum " + angle + " of a cell (degrees)", "cells", Chart.Style.BARS, List.of(bars));
    }

    public String image() {
        return run.image();
    }

    public JsonObject settings() {
        return run.settings();
    }

    public List<String> warnings() {
        return run.warnings().messages();
    }
}
