package org.permea.io;

import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.permea.core.LengthUnit;
import org.permea.core.VoxelSize;
import org.permea.image.Chords;
import org.permea.image.Correlation;
import org.permea.image.Morphology;

/** The measures that sections and pore spaces share, as cells, as JSON and as charts. Scripts rely on these names. */
record MorphologyFormat(Morphology morphology, Optional<VoxelSize> voxelSize) {
    /** A length in voxels, and in metres where they are known. One that could not be measured is null. */
    void addLength(JsonObject cells, String name, double voxels) {
        Optional<Double> length = Optional.of(voxels).filter(Double::isFinite);
        cells.addProperty(name + "_voxel", length.orElse(null));
        cells.addProperty(
                name + "_m",
                length.flatMap(known -> voxelSize.map(size -> known * size.dx()))
                        .orElse(null));
    }

    JsonObject addCells(JsonObject cells) {
        cells.addProperty("specific_surface_per_voxel", morphology.surface());
        cells.addProperty(
                "specific_surface_per_m",
                voxelSize.map(size -> morphology.surface() / size.dx()).orElse(null));
        addLength(cells, "correlation_length", morphology.halfLength());
        addLength(cells, "pore_chord", morphology.poreChords().mean());
        addLength(cells, "solid_chord", morphology.solidChords().mean());
        cells.addProperty(
                "correlation_anisotropy", Double.isFinite(morphology.anisotropy()) ? morphology.anisotropy() : null);
        return cells;
    }

    void addCurves(JsonObject document) {
        JsonObject correlations = new JsonObject();
        for (Correlation along : morphology.correlations()) {
            JsonObject curve = new JsonObject();
            curve.add("lag_voxel", Json.array(along.lags()));
            curve.add("value", Json.array(along.values()));
            correlations.add(along.direction(), curve);
        }
        document.add("two_point_correlation", correlations);
        JsonObject chords = new JsonObject();
        chords.add(
                "pore",
                Json.array(
                        Arrays.stream(morphology.poreChords().counts()).boxed().toList()));
        chords.add(
                "solid",
                Json.array(
                        Arrays.stream(morphology.solidChords().counts()).boxed().toList()));
        document.add("chord_counts", chords);
    }

    List<Chart> charts(String name) {
        List<Chart> charts = new ArrayList<>();
        charts.add(new Chart(
                name + "-correlation",
                label("distance"),
                "chance that both points are pore",
                Chart.Style.LINES,
                morphology.correlations().stream()
                        .map(along -> line("along " + along.direction(), along.lags(), along.values()))
                        .toList()));
        List<Chart.Line> chords = Stream.of(
                        line("pore", morphology.poreChords()), line("solid", morphology.solidChords()))
                .filter(line -> line.x().length > 0)
                .toList();
        if (!chords.isEmpty()) {
            charts.add(new Chart(
                    name + "-chords",
                    label("length"),
                    "share of the chords that are as long or longer",
                    Chart.Style.LINES,
                    chords));
        }
        return charts;
    }

    /** Up to the length that all but one in a hundred are below. */
    private Chart.Line line(String label, Chords chords) {
        long[] longer = chords.counts().clone();
        for (int length = longer.length - 2; length >= 0; length--) {
            longer[length] += longer[length + 1];
        }
        double[] shares = Arrays.stream(longer)
                .mapToDouble(count -> (double) count / longer[0])
                .takeWhile(share -> share >= 0.01)
                .toArray();
        return line(label, IntStream.range(0, shares.length).asDoubleStream().toArray(), shares);
    }

    /** Takes its lengths in voxels. */
    Chart.Line line(String label, double[] lengths, double[] values) {
        double scale = voxelSize
                .map(size -> LengthUnit.suiting(size.dx()).fromMetres(size.dx()))
                .orElse(1.0);
        return new Chart.Line(
                label, Arrays.stream(lengths).map(length -> scale * length).toArray(), values);
    }

    /** For an axis of such lengths. */
    String label(String quantity) {
        return quantity + " ("
                + voxelSize.map(size -> LengthUnit.suiting(size.dx()).symbol()).orElse("voxels") + ")";
    }
}
