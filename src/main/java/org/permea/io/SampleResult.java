package org.permea.io;

import com.google.gson.Gson;
import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.permea.core.FailureKind;
import org.permea.core.Internal;

/**
 * The result of one file of a batch, in the form in which it is stored and sent between machines.
 *
 * @param documents the JSON of each of its time points, or of its error
 * @param rows of the table, with all of their cells
 * @param columns of those rows, so that a table of stored rows has their formats
 */
public record SampleResult(
        List<JsonObject> documents,
        List<JsonObject> rows,
        @Internal List<Column> columns) {
    private static final Gson GSON = new Gson();

    @Internal
    public SampleResult {}

    /** A result whose columns are not declared. */
    public SampleResult(List<JsonObject> documents, List<JsonObject> rows) {
        this(documents, rows, List.of());
    }

    /** From the JSON and the table of a run on that file alone. */
    public static SampleResult of(String file, JsonObject json, Table table) {
        List<JsonObject> documents = json.has("frames") ? objects(json, "frames") : List.of(json);
        return new SampleResult(named(file, documents), named(file, table.wholeRows()), table.columns());
    }

    /** For a file whose input is at fault. */
    public static SampleResult failed(String file, String error) {
        return failed(file, error, FailureKind.BAD_INPUT);
    }

    @Internal
    public static SampleResult failed(String file, String error, FailureKind kind) {
        List<JsonObject> cells = List.of(new Cells()
                .add(Columns.ERROR, error)
                .add(Columns.ERROR_CODE, kind.key())
                .json());
        return new SampleResult(named(file, cells), named(file, cells));
    }

    /** Reads what {@link #addTo} wrote, in this release or an earlier one. */
    public static SampleResult of(JsonObject written) {
        List<JsonObject> documents = objects(written, "samples");
        List<JsonObject> rows = objects(written, "rows");
        if (!(written.get("columns") instanceof JsonArray columns)) {
            return FirstReleaseSamples.upgrade(documents, rows);
        }
        return new SampleResult(
                documents,
                rows,
                columns.asList().stream()
                        .map(column -> column(column.getAsJsonObject()))
                        .toList());
    }

    private static Column column(JsonObject written) {
        Column column = GSON.fromJson(written, Column.class);
        if (Stream.of(column.key(), column.unit(), column.label(), column.format(), column.digest())
                .anyMatch(Objects::isNull)) {
            throw new JsonParseException("This is not a column: " + written);
        }
        return column;
    }

    public JsonObject addTo(JsonObject written) {
        written.add("samples", Json.objects(documents));
        written.add("rows", Json.objects(rows));
        written.add("columns", GSON.toJsonTree(columns));
        return written;
    }

    /** The key of the error's kind, if there is an error. */
    Optional<String> errorCode() {
        return Optional.ofNullable(documents.get(0).get(Columns.ERROR_CODE.key()))
                .map(JsonElement::getAsString);
    }

    public Optional<String> error() {
        return Optional.ofNullable(documents.get(0).get(Columns.ERROR.key())).map(JsonElement::getAsString);
    }

    private static List<JsonObject> objects(JsonObject holder, String key) {
        if (!(holder.get(key) instanceof JsonArray array) || array.isEmpty()) {
            throw new JsonParseException("There are no " + key);
        }
        return array.asList().stream().map(JsonElement::getAsJsonObject).toList();
    }

    private static List<JsonObject> named(String file, List<JsonObject> objects) {
        List<JsonObject> named = new ArrayList<>();
        for (JsonObject object : objects) {
            JsonObject copy = new Cells().add(Columns.FILE, file).json();
            object.asMap().forEach(copy::add);
            named.add(copy);
        }
        return named;
    }
}
