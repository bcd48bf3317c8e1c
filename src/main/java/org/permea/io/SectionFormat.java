package org.permea.io;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.util.List;
import java.util.function.DoubleFunction;
import org.permea.core.Internal;
import org.permea.core.Numbers;
import org.permea.image.segment.Annotations;
import org.permea.study.Specimen;
import org.permea.study.Units;
import org.permea.study.section.Estimate;
import org.permea.study.section.PoreShape;
import org.permea.study.section.SectionStudy;

/**
 * A permeability estimate from 2D sections as a table, as JSON and as charts. Users' macros and scripts rely on these
 * keys.
 *
 * @param specimen the size of the first image, and the porosity of all
 * @param images how each was segmented
 */
public record SectionFormat(
        @Internal RunInfo run,
        Specimen specimen,
        int sections,
        SectionStudy.Result result,
        @Internal List<Segmented> images) {
    private static final Column SECTIONS = Column.integer("sections", "", "Sections");

    /** The 95th percentile of the normal distribution. */
    private static final double NORMAL = 1.645;

    /**
     * How an image was segmented.
     *
     * @param error the standard deviation of ln k that this leaves
     */
    @Internal
    public record Segmented(String image, String pore, double error, Annotations annotations) {
        private JsonObject json() {
            JsonObject json = new JsonObject();
            json.addProperty("image", image);
            json.addProperty("pore", pore);
            json.add(
                    "left_out",
                    Json.objects(
                            annotations.found().stream().map(Segmented::json).toList()));
            JsonArray bars = new JsonArray();
            annotations.barLengths().forEach(bars::add);
            json.add("scale_bars_pixels", bars);
            return json;
        }

        private static JsonObject json(Annotations.Found found) {
            JsonObject json = new JsonObject();
            json.addProperty("kind", found.kind().key());
            json.addProperty("box", found.box().toString());
            return json;
        }
    }

    @Internal
    public SectionFormat {}

    public SectionFormat(
            String image,
            Specimen specimen,
            int sections,
            SectionStudy.Result result,
            JsonObject settings,
            List<String> warnings) {
        this(RunInfo.uncoded(image, settings, warnings), specimen, sections, result, List.of());
    }

    private MorphologyFormat measures() {
        return new MorphologyFormat(result.morphology(), specimen.voxelSize());
    }

    private Units units() {
        return new Units(specimen.voxelSize(), false, 1);
    }

    private record Estimator(String name, String label, double k) {}

    private List<Estimator> estimators() {
        Estimate estimate = result.estimate();
        return List.of(
                new Estimator("kozeny_carman", "Kozeny-Carman estimate", estimate.kozenyCarman()),
                new Estimator("normal_flow", "Estimate from flow normal to the section", estimate.normalFlow()),
                new Estimator("reconstruction", "Estimate from a 3D reconstruction", estimate.reconstruction()));
    }

    /** One rule segments all images, so their errors do not average out. */
    private double segmentationError() {
        return images.stream().mapToDouble(Segmented::error).average().orElse(0);
    }

    private double spread() {
        return Math.exp(Math.hypot(Math.log(result.estimate().spread()), NORMAL * segmentationError()));
    }

    private double low() {
        return result.estimate().recommended() / spread();
    }

    private double high() {
        return result.estimate().recommended() * spread();
    }

    /** The result in words. */
    public String summary() {
        ReportedUnit unit = ReportedUnit.preferred(units());
        DoubleFunction<String> text = k -> Numbers.format(unit.convert(units(), k), 2);
        return "Estimated 3D permeability " + text.apply(result.estimate().recommended()) + " " + unit.symbol()
                + "; 90 % interval " + text.apply(low()) + " to " + text.apply(high());
    }

    public JsonObject json() {
        JsonObject document = Json.aboutImage(specimen, run);
        new Cells()
                .add(SECTIONS, sections)
                .addAll(k(result.estimate().recommended()))
                .addTo(document);
        Json.addInterval(document, units(), low(), high());
        JsonObject estimators = new JsonObject();
        estimators()
                .forEach(estimator ->
                        estimators.add(estimator.name, k(estimator.k).json()));
        document.add("estimators", estimators);
        document.addProperty(
                "reconstruction_edge_voxel", result.reconstruction().edge());
        document.addProperty("field_error", result.estimate().fieldError());
        document.addProperty("model_error", result.estimate().modelError());
        document.addProperty("segmentation_error", segmentationError());
        document.add(
                "segmentation",
                Json.objects(images.stream().map(Segmented::json).toList()));
        measures().cells().addAll(shape()).addTo(document);
        measures().addCurves(document);
        return document;
    }

    public Table table() {
        Cells row = new Cells().add(Columns.POROSITY, specimen.porosity());
        row.addAll(k(result.estimate().recommended()));
        row.addPermeability(Columns::low, units(), low());
        row.addPermeability(Columns::high, units(), high());
        for (Estimator estimator : estimators()) {
            row.addPermeability(unit -> unit.column(estimator.name, estimator.label), units(), estimator.k);
        }
        return Table.ofOneRow(
                run, row.add(SECTIONS, sections).addAll(measures().cells()).addAll(shape()));
    }

    private Cells shape() {
        PoreShape shape = result.estimate().shape();
        return new Cells()
                .add(Column.fixed("euler_number", "", "Euler number of the pores, scaled"), shape.eulerNumber())
                .add(Column.fixed("pore_dispersion", "", "Dispersion of the pores' flows"), shape.dispersion())
                .add(Column.fixed("grain_convexity", "", "Grain convexity"), shape.grainConvexity());
    }

    private Cells k(double k) {
        return new Cells().addPermeability(Columns::k, units(), k);
    }

    public List<Chart> charts(String name) {
        return measures().charts(name);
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
