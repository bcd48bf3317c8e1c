package org.permea.io;

import com.google.gson.JsonObject;
import java.util.List;
import java.util.stream.Stream;
import org.permea.core.Axis;
import org.permea.core.Internal;
import org.permea.study.PoreAnalysis;
import org.permea.study.Specimen;

/** A pore-space analysis as a table, as JSON and as charts. Users' macros and scripts rely on these keys. */
public record AnalysisFormat(@Internal RunInfo run, PoreAnalysis analysis) {
    @Internal
    public AnalysisFormat {}

    public AnalysisFormat(String image, PoreAnalysis analysis, JsonObject settings, List<String> warnings) {
        this(RunInfo.uncoded(image, settings, warnings), analysis);
    }

    private MorphologyFormat measures() {
        return new MorphologyFormat(analysis.morphology(), analysis.sample().voxelSize());
    }

    public JsonObject json() {
        JsonObject document = cells().addTo(Json.aboutImage(Specimen.of(analysis.sample()), run));
        measures().addCurves(document);
        JsonObject sizes = new JsonObject();
        sizes.add("diameter_voxel", Json.array(analysis.sizes().diameters()));
        sizes.add("share", Json.array(analysis.sizes().shares()));
        document.add("pore_sizes", sizes);
        return document;
    }

    public Table table() {
        return Table.ofOneRow(run, cells());
    }

    private Cells cells() {
        Cells cells = new Cells();
        cells.add(Columns.POROSITY, analysis.morphology().porosity());
        cells.add(
                Columns.CONNECTED_POROSITY,
                analysis.connected().fraction() / analysis.sample().coverage());
        for (Axis axis : analysis.sample().pores().shape().axes()) {
            cells.add(
                    Column.fixed(axis + "_connected_porosity", "", "Connected porosity along " + axis),
                    analysis.spanning()[axis.ordinal()]);
        }
        cells.addAll(measures().cells());
        return cells.addAll(measures()
                .length(
                        "median_pore_diameter",
                        "Median pore diameter",
                        analysis.sizes().median()));
    }

    public List<Chart> charts(String name) {
        double[] wider = MorphologyFormat.tailSums(analysis.sizes().shares());
        Chart sizes = new Chart(
                name + "-pore-sizes",
                measures().axisLabel("diameter"),
                "share of the pore volume that is as wide or wider",
                Chart.Style.LINES,
                List.of(measures().line("pores", analysis.sizes().diameters(), wider)));
        return Stream.concat(measures().charts(name).stream(), Stream.of(sizes)).toList();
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
