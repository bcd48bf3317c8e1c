package org.permea.io;

import com.google.gson.JsonObject;
import java.util.List;
import org.permea.core.Numbers;
import org.permea.study.Specimen;
import org.permea.study.Units;
import org.permea.study.section.Estimate;
import org.permea.study.section.SectionStudy;

/**
 * An estimate from sections as JSON, as a table and as charts. Users' macros and scripts rely on these names.
 *
 * @param specimen the first image's size, and the porosity of all
 */
public record SectionFormat(
        String image,
        Specimen specimen,
        int sections,
        SectionStudy.Result result,
        JsonObject settings,
        List<String> warnings) {
    private MorphologyFormat measures() {
        return new MorphologyFormat(result.morphology(), specimen.voxelSize());
    }

    private Units units() {
        return new Units(specimen.voxelSize(), false, 1);
    }

    private record Named(String name, double k) {}

    private List<Named> routes() {
        Estimate estimate = result.estimate();
        return List.of(
                new Named("kozeny_carman", estimate.kozenyCarman()),
                new Named("normal_flow", estimate.normalFlow()),
                new Named("reconstruction", estimate.reconstruction()));
    }

    private double low() {
        return result.estimate().recommended() / result.estimate().spread();
    }

    private double high() {
        return result.estimate().recommended() * result.estimate().spread();
    }

    /** The result in words. */
    public String summary() {
        double k = result.estimate().recommended();
        double scale = units().millidarcy(1).orElse(1.0);
        return "Estimated 3D permeability " + Numbers.format(scale * k, 2)
                + (specimen.voxelSize().isPresent() ? " mD" : " voxel^2") + "; 90 % interval "
                + Numbers.format(scale * low(), 2) + " to " + Numbers.format(scale * high(), 2);
    }

    public JsonObject json() {
        JsonObject document = Json.about(specimen, settings, warnings);
        document.addProperty("image", image);
        document.addProperty("sections", sections);
        JsonObject recommended = addK(new JsonObject(), "k", result.estimate().recommended());
        JsonObject low = addK(new JsonObject(), "interval", low());
        JsonObject high = addK(new JsonObject(), "interval", high());
        recommended.asMap().forEach(document::add);
        low.asMap()
                .forEach((key, value) -> document.add(
                        key,
                        value.isJsonNull()
                                ? value
                                : Json.array(new double[] {
                                    value.getAsDouble(), high.get(key).getAsDouble()
                                })));
        JsonObject estimators = new JsonObject();
        routes().forEach(route -> estimators.add(route.name, addK(new JsonObject(), "k", route.k)));
        document.add("estimators", estimators);
        document.addProperty(
                "reconstruction_edge_voxel", result.reconstruction().edge());
        document.addProperty("field_error", result.estimate().fieldError());
        document.addProperty("model_error", result.estimate().modelError());
        measures().addCells(document);
        measures().addCurves(document);
        return document;
    }

    public Table table() {
        JsonObject row = new JsonObject();
        row.addProperty("porosity", specimen.porosity());
        addK(row, "k", result.estimate().recommended());
        addK(row, "low", low());
        addK(row, "high", high());
        routes().forEach(route -> addK(row, route.name, route.k));
        row.addProperty("sections", sections);
        return Table.ofOne(image, measures().addCells(row), warnings);
    }

    private JsonObject addK(JsonObject cells, String name, double k) {
        cells.addProperty(name + "_voxel2", k);
        cells.addProperty(name + "_m2", units().squareMetres(k).orElse(null));
        cells.addProperty(name + "_md", units().millidarcy(k).orElse(null));
        return cells;
    }

    public List<Chart> charts(String name) {
        return measures().charts(name);
    }
}
