package org.permea.io;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.permea.core.Numbers;

/**
 * Results in rows. Cells are JSON values, so a table's columns and a document's keys are named in one place.
 *
 * @param before the cells that every row starts with
 * @param after the cells that every row ends with
 */
public record Table(JsonObject before, List<JsonObject> rows, JsonObject after) {
    private static final int DIGITS = 5;
    /** The most letters that the names of a single row may take side by side. */
    private static final int WIDEST = 200;

    public static Table empty() {
        return new Table(new JsonObject(), List.of(), new JsonObject());
    }

    /** One row about an image. */
    static Table ofOne(String image, JsonObject row, List<String> warnings) {
        JsonObject before = new JsonObject();
        before.addProperty("image", image);
        JsonObject after = new JsonObject();
        after.addProperty("warnings", String.join(" ", warnings));
        return new Table(before, List.of(row), after);
    }

    /** The rows with all of their cells. */
    public List<JsonObject> wholeRows() {
        List<JsonObject> whole = new ArrayList<>();
        for (JsonObject row : rows) {
            JsonObject cells = before.deepCopy();
            for (JsonObject part : List.of(row, after)) {
                for (Map.Entry<String, JsonElement> cell : part.entrySet()) {
                    cells.add(cell.getKey(), cell.getValue());
                }
            }
            whole.add(cells);
        }
        return whole;
    }

    /** Whole rows of several tables, one below the other. A cell that a row lacks is null. */
    public static Table stack(List<JsonObject> rows) {
        Set<String> columns = new LinkedHashSet<>();
        rows.stream().sorted(Comparator.comparing(row -> -row.size())).forEach(row -> columns.addAll(row.keySet()));
        List<JsonObject> filled = new ArrayList<>();
        for (JsonObject row : rows) {
            JsonObject cells = new JsonObject();
            columns.forEach(column -> cells.add(column, row.get(column)));
            filled.add(cells);
        }
        return new Table(new JsonObject(), filled, new JsonObject());
    }

    /** Only some of the columns, as far as they are there. */
    public Table only(List<String> columns) {
        List<JsonObject> kept = new ArrayList<>();
        for (JsonObject row : wholeRows()) {
            JsonObject cells = new JsonObject();
            columns.stream().filter(row::has).forEach(column -> cells.add(column, row.get(column)));
            kept.add(cells);
        }
        return new Table(new JsonObject(), kept, new JsonObject());
    }

    /**
     * For a person to read: the names, and then each row, without the cells that all share. One wide row goes
     * downwards.
     */
    public List<List<String>> lines() {
        List<List<String>> lines = new ArrayList<>();
        rows.stream().limit(1).forEach(row -> lines.add(List.copyOf(row.keySet())));
        rows.forEach(
                row -> lines.add(row.asMap().values().stream().map(Table::text).toList()));
        if (lines.size() != 2 || String.join("  ", lines.get(0)).length() <= WIDEST) {
            return lines;
        }
        return IntStream.range(0, lines.get(0).size())
                .mapToObj(
                        column -> List.of(lines.get(0).get(column), lines.get(1).get(column)))
                .toList();
    }

    private static String text(JsonElement value) {
        if (value.isJsonNull()) {
            return "-";
        }
        return value.getAsJsonPrimitive().isNumber()
                ? Numbers.format(value.getAsDouble(), DIGITS)
                : value.getAsString();
    }

    /** Comma-separated, with a header. There must be a row. */
    public String toCsv() {
        List<JsonObject> whole = wholeRows();
        StringBuilder text = new StringBuilder(String.join(",", whole.get(0).keySet())).append('\n');
        for (JsonObject row : whole) {
            text.append(row.asMap().values().stream().map(Table::csvCell).collect(Collectors.joining(",", "", "\n")));
        }
        return text.toString();
    }

    private static String csvCell(JsonElement cell) {
        if (cell.isJsonNull()) {
            return "";
        }
        String text = cell.getAsString();
        if (!cell.getAsJsonPrimitive().isString()) {
            return text;
        }
        // A spreadsheet runs text that starts like a formula, unless an apostrophe comes first.
        return '"' + (text.matches("(?s)[=+\\-@\\t\\r].*") ? "'" : "") + text.replace("\"", "\"\"") + '"';
    }
}
