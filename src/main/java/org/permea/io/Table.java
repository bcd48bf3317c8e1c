package org.permea.io;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.permea.core.Internal;

/**
 * A table of results. Its cells are JSON values under the keys of their columns.
 *
 * @param before the cells that every row starts with
 * @param after the cells that every row ends with
 * @param columns the unit, label and format of the keys. Of two with the same key, the first counts.
 */
public record Table(
        JsonObject before,
        List<JsonObject> rows,
        JsonObject after,
        @Internal List<Column> columns) {
    /** A single row whose header is longer than this many characters is printed downwards. */
    private static final int MAX_HEADER_LENGTH = 200;

    @Internal
    public Table {
        Set<String> keys = new HashSet<>();
        columns = columns.stream().filter(column -> keys.add(column.key())).toList();
    }

    /** A table whose columns are not declared. Their formats follow from their values. */
    public Table(JsonObject before, List<JsonObject> rows, JsonObject after) {
        this(before, rows, after, List.of());
    }

    public static Table empty() {
        return new Table(new JsonObject(), List.of(), new JsonObject());
    }

    static Table of(Cells before, List<Cells> rows, Cells after) {
        List<Column> columns = new ArrayList<>(before.columns());
        rows.forEach(row -> columns.addAll(row.columns()));
        columns.addAll(after.columns());
        return new Table(before.json(), rows.stream().map(Cells::json).toList(), after.json(), columns);
    }

    /** The table of a run: each row starts with the image's name, and ends with the settings and the warnings. */
    static Table of(RunInfo run, Cells before, List<Cells> rows, Cells after) {
        Cells first = new Cells().add(Columns.IMAGE, run.image()).addAll(before);
        // A setting must not overwrite the result that has its key, as axis=all would overwrite each row's axis.
        JsonObject settings = run.settingColumns().deepCopy();
        of(first, rows, after).columns.forEach(column -> settings.remove(column.key()));
        return of(first, rows, new Cells().addAll(after).addSettings(settings).addWarnings(run.warnings()));
    }

    static Table ofOneRow(RunInfo run, Cells row) {
        return of(run, new Cells(), List.of(row), new Cells());
    }

    /** The column of a key. One that was not declared has the format that suits its first value. */
    @Internal
    public Column column(String key) {
        return columns.stream()
                .filter(column -> column.key().equals(key))
                .findFirst()
                .orElseGet(() -> new Column(key, "", key, formatOfValues(key), Column.Digest.OMITTED));
    }

    private Column.Format formatOfValues(String key) {
        return Stream.concat(Stream.of(before, after), rows.stream())
                .map(cells -> cells.get(key))
                .filter(JsonPrimitive.class::isInstance)
                .map(value -> Column.Format.of(value.getAsJsonPrimitive(), Column.Format.SCIENTIFIC))
                .findFirst()
                .orElse(Column.Format.SCIENTIFIC);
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

    /** Concatenates the whole rows of several tables. A cell that a row lacks is null. */
    public static Table stack(List<JsonObject> rows) {
        return stack(rows, List.of());
    }

    /** The same, with the columns of the tables that the rows came from. */
    @Internal
    public static Table stack(List<JsonObject> rows, List<Column> columns) {
        Set<String> keys = new LinkedHashSet<>();
        rows.stream().sorted(Comparator.comparing(row -> -row.size())).forEach(row -> keys.addAll(row.keySet()));
        // The codes stay last, so that the columns which stacking appends keep their released positions.
        if (keys.remove(Columns.WARNING_CODES.key())) {
            keys.add(Columns.WARNING_CODES.key());
        }
        List<JsonObject> filled = new ArrayList<>();
        for (JsonObject row : rows) {
            JsonObject cells = new JsonObject();
            keys.forEach(key -> cells.add(key, row.get(key)));
            filled.add(cells);
        }
        return new Table(new JsonObject(), filled, new JsonObject(), columns);
    }

    /** Only the columns with these keys, as far as the table has them. */
    public Table only(List<String> keys) {
        List<JsonObject> kept = new ArrayList<>();
        for (JsonObject row : wholeRows()) {
            JsonObject cells = new JsonObject();
            keys.stream().filter(row::has).forEach(key -> cells.add(key, row.get(key)));
            kept.add(cells);
        }
        return new Table(new JsonObject(), kept, new JsonObject(), columns);
    }

    /** Only the columns that declare a place in the digest. */
    @Internal
    public Table digest() {
        return only(wholeRows().stream()
                .limit(1)
                .flatMap(row -> row.keySet().stream())
                .map(this::column)
                .filter(column -> column.digest() != Column.Digest.OMITTED)
                .sorted(Comparator.comparing(Column::digest))
                .map(Column::key)
                .toList());
    }

    /**
     * The table as text: a line of keys, and then each row, without the cells that all rows share. A single wide row is
     * transposed.
     */
    public List<List<String>> lines() {
        return lines(Column::key);
    }

    List<List<String>> lines(Function<Column, String> heading) {
        List<List<String>> lines = new ArrayList<>();
        rows.stream()
                .limit(1)
                .forEach(row -> lines.add(
                        row.keySet().stream().map(this::column).map(heading).toList()));
        for (JsonObject row : rows) {
            lines.add(row.entrySet().stream()
                    .map(cell -> column(cell.getKey()).text(cell.getValue()))
                    .toList());
        }
        if (rows.size() != 1 || String.join("  ", rows.get(0).keySet()).length() <= MAX_HEADER_LENGTH) {
            return lines;
        }
        return IntStream.range(0, lines.get(0).size())
                .mapToObj(
                        column -> List.of(lines.get(0).get(column), lines.get(1).get(column)))
                .toList();
    }

    /** The table as CSV, with a header and at full precision. It must have a row. */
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
