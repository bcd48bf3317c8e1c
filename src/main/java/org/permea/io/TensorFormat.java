package org.permea.io;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.stream.Collectors;
import org.permea.core.Axis;
import org.permea.core.Numbers;
import org.permea.study.PermeabilityTensor;
import org.permea.study.Units;

/** A permeability tensor as JSON, as cells of a table, and as text. */
record TensorFormat(PermeabilityTensor tensor, Units units) {
    private static final int DIGITS = 5;

    private record Unit(String name, DoubleFunction<Optional<Double>> of) {
        boolean isKnown() {
            return of.apply(1).isPresent();
        }

        double[] of(double[] values) {
            return Arrays.stream(values).map(k -> of.apply(k).orElseThrow()).toArray();
        }
    }

    private List<Unit> all() {
        return List.of(
                new Unit("voxel2", units::voxel2),
                new Unit("m2", units::squareMetres),
                new Unit("md", units::millidarcy));
    }

    private double[] principalValues() {
        return tensor.principal().stream()
                .mapToDouble(PermeabilityTensor.Principal::value)
                .toArray();
    }

    void addTo(JsonObject document) {
        for (Unit unit : all()) {
            document.add(
                    "tensor_" + unit.name,
                    unit.isKnown()
                            ? rows(Arrays.stream(tensor.entries()).map(unit::of).toList())
                            : JsonNull.INSTANCE);
        }
        for (Unit unit : all()) {
            document.add(
                    "principal_" + unit.name, unit.isKnown() ? row(unit.of(principalValues())) : JsonNull.INSTANCE);
        }
        document.add(
                "principal_directions",
                rows(tensor.principal().stream()
                        .map(PermeabilityTensor.Principal::direction)
                        .toList()));
        document.add("anisotropy", Json.number(tensor.anisotropy()));
    }

    private static JsonElement rows(List<double[]> rows) {
        JsonArray array = new JsonArray();
        rows.forEach(row -> array.add(row(row)));
        return array;
    }

    private static JsonElement row(double[] values) {
        return Json.array(Arrays.stream(values).boxed().toList());
    }

    /** Cells of a table: the upper half of the tensor, such as kxy_md, the principal values and the anisotropy. */
    void addCells(JsonObject cells) {
        List<Axis> axes = Axis.first(tensor.entries().length);
        for (Unit unit : all()) {
            for (int row = 0; row < axes.size(); row++) {
                for (int column = row; column < axes.size(); column++) {
                    cells.addProperty(
                            "k" + axes.get(row) + axes.get(column) + "_" + unit.name,
                            unit.of.apply(tensor.entries()[row][column]).orElse(null));
                }
            }
        }
        for (Unit unit : all()) {
            for (int i = 0; i < tensor.principal().size(); i++) {
                cells.addProperty(
                        "principal_" + (i + 1) + "_" + unit.name,
                        unit.of.apply(principalValues()[i]).orElse(null));
            }
        }
        cells.add("anisotropy", Json.number(tensor.anisotropy()));
    }

    List<String> summary() {
        Unit unit = all().get(2).isKnown() ? all().get(2) : all().get(0);
        List<String> lines = new ArrayList<>();
        lines.add("Tensor in " + (unit.name.equals("md") ? "mD" : "voxel^2") + ", by rows: "
                + Arrays.stream(tensor.entries())
                        .map(row -> text(unit.of(row), DIGITS))
                        .collect(Collectors.joining(", ")));
        lines.add(tensor.principal().stream()
                .map(principal ->
                        Numbers.format(unit.of.apply(principal.value()).orElseThrow(), DIGITS) + " along "
                                + text(
                                        Arrays.stream(principal.direction())
                                                .map(entry -> Math.rint(1000 * entry) / 1000)
                                                .toArray(),
                                        3))
                .collect(Collectors.joining(
                        ", ",
                        "Principal values: ",
                        "; anisotropy "
                                + (tensor.anisotropy().isPresent()
                                        ? Numbers.format(tensor.anisotropy().getAsDouble(), 4)
                                        : "unbounded"))));
        return lines;
    }

    private static String text(double[] values, int digits) {
        return Arrays.stream(values)
                .mapToObj(value -> Numbers.format(value, digits))
                .collect(Collectors.joining(", ", "(", ")"));
    }
}
