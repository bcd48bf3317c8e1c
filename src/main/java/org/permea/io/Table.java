package org.permea.io;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * Results in rows. Cells are JSON values, so a table's columns and a document's keys are named in one place.
 *
 * @param before the cells that every row starts with
 * @param after the cells that every row ends with
 */
public record Table(JsonObject before, List<JsonObject> rows, JsonObject after) {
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
