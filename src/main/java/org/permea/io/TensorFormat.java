package org.permea.io;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.permea.core.Axis;
import org.permea.core.Numbers;
import org.permea.study.PermeabilityTensor;
import org.permea.study.Units;

/** A permeability tensor as JSON, as cells of a table, and as text. */
record TensorFormat(PermeabilityTensor tensor, Units units) {
    private static final int DIGITS = 5;
    private static final Column ANISOTROPY = Column.scientific("anisotropy", "", "Anisotropy ratio");

    private double[] principalValues() {
        return tensor.principal().stream()
                .mapToDouble(PermeabilityTensor.Principal::value)
                .toArray();
    }

    private double[] in(ReportedUnit unit, double[] values) {
        return Arrays.stream(values).map(k -> unit.convert(units, k)).toArray();
    }

    void addTo(JsonObject document) {
        for (ReportedUnit unit : ReportedUnit.values()) {
            document.add(
                    unit.key("tensor"),
                    unit.isKnown(units) ? matrix(Arrays.stream(tensor.entries()).map(row -> in(unit, row))) : null);
        }
        for (ReportedUnit unit : ReportedUnit.values()) {
            document.add(unit.key("principal"), unit.isKnown(units) ? Json.array(in(unit, principalValues())) : null);
        }
        document.add(
                "principal_directions",
                matrix(tensor.principal().stream().map(PermeabilityTensor.Principal::direction)));
        new Cells().add(ANISOTROPY, tensor.anisotropy()).addTo(document);
    }

    private static JsonArray matrix(Stream<double[]> rows) {
        JsonArray array = new JsonArray();
        rows.forEach(row -> array.add(Json.array(row)));
        return array;
    }

    /** The upper triangle of the tensor, such as kxy_md, the principal values and the anisotropy. */
    Cells cells() {
        Cells cells = new Cells();
        List<Axis> axes = Axis.first(tensor.entries().length);
        for (ReportedUnit unit : ReportedUnit.values()) {
            for (int row = 0; row < axes.size(); row++) {
                for (int column = row; column < axes.size(); column++) {
                    String entry = "k" + axes.get(row) + axes.get(column);
                    cells.add(
                            unit.column(entry, "Tensor entry " + entry),
                            unit.convert(units, tensor.entries()[row][column]));
                }
            }
        }
        for (ReportedUnit unit : ReportedUnit.values()) {
            double[] values = in(unit, principalValues());
            for (int i = 1; i <= values.length; i++) {
                cells.add(unit.column("principal_" + i, "Principal permeability " + i), values[i - 1]);
            }
        }
        return cells.add(ANISOTROPY, tensor.anisotropy());
    }

    List<String> summary() {
        ReportedUnit unit = ReportedUnit.preferred(units);
        String entries = Arrays.stream(tensor.entries())
                .map(row -> text(in(unit, row), DIGITS))
                .collect(Collectors.joining(", "));
        String principals = tensor.principal().stream()
                .map(principal -> Numbers.format(unit.convert(units, principal.value()), DIGITS) + " along "
                        + direction(principal.direction()))
                .collect(Collectors.joining(", "));
        String anisotropy = tensor.anisotropy().isPresent()
                ? Numbers.format(tensor.anisotropy().getAsDouble(), 4)
                : "unbounded";
        return List.of(
                "Tensor in " + unit.symbol() + ", by rows: " + entries,
                "Principal values: " + principals + "; anisotropy " + anisotropy);
    }

    /** Rounded to three decimals, so that a component that is only rounding error reads 0. */
    private static String direction(double[] vector) {
        return text(
                Arrays.stream(vector)
                        .map(entry -> Math.rint(1000 * entry) / 1000)
                        .toArray(),
                3);
    }

    private static String text(double[] values, int digits) {
        return Arrays.stream(values)
                .mapToObj(value -> Numbers.format(value, digits))
                .collect(Collectors.joining(", ", "(", ")"));
    }
}
