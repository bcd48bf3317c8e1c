package org.permea.io;

import com.google.gson.JsonObject;
import java.util.List;
import java.util.stream.Stream;
import org.permea.core.Axis;
import org.permea.study.PoreAnalysis;
import org.permea.study.Specimen;

/** The analysis of a pore space as JSON, as a table and as charts. Users' macros and scripts rely on these names. */
public record AnalysisFormat(String image, PoreAnalysis analysis, JsonObject settings, List<String> warnings) {
    private MorphologyFormat measures() {
        return new MorphologyFormat(analysis.morphology(), analysis.sample().voxelSize());
    }

    public JsonObject json() {
        JsonObject document = Json.about(Specimen.of(analysis.sample()), settings, warnings);
        document.addProperty("image", image);
        addCells(document);
        measures().addCurves(document);
        JsonObject sizes = new JsonObject();
        sizes.add("diameter_voxel", Json.array(analysis.sizes().diameters()));
        sizes.add("share", Json.array(analysis.sizes().shares()));
        document.add("pore_sizes", sizes);
        return document;
    }

    public Table table() {
        return Table.ofOne(image, addCells(new JsonObject()), warnings);
    }

    private JsonObject addCells(JsonObject cells) {
        cells.addProperty("porosity", analysis.morphology().porosity());
        cells.addProperty(
                "connected_porosity",
                analysis.connected().fraction() / analysis.sample().coverage());
        for (Axis axis : analysis.sample().pores().shape().axes()) {
            cells.addProperty(axis + "_connected_porosity", analysis.spanning()[axis.ordinal()]);
        }
        measures().addCells(cells);
        measures().addLength(cells, "median_pore_diameter", analysis.sizes().median());
        return cells;
    }

    public List<Chart> charts(String name) {
        double[] diameters = analysis.sizes().diameters();
        double[] larger = analysis.sizes().shares().clone();
        for (int level = larger.length - 2; level >= 0; level--) {
            larger[level] += larger[level + 1];
        }
        Chart sizes = new Chart(
                name + "-pore-sizes",
                measures().label("diameter"),
                "share of the pore volume that is as wide or wider",
                Chart.Style.LINES,
                List.of(measures().line("pores", diameters, larger)));
        return Stream.concat(measures().charts(name).stream(), Stream.of(sizes)).toList();
    }
}
