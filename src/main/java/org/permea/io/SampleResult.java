package org.permea.io;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * What a batch has of one file.
 *
 * @param documents the JSON of each of its time points, or of its error
 * @param rows of the table, with all of their cells
 */
public record SampleResult(List<JsonObject> documents, List<JsonObject> rows) {
    /** From the JSON and the table of a run of its own. */
    public static SampleResult of(String file, JsonObject json, Table table) {
        List<JsonObject> documents = json.has("frames") ? objects(json, "frames") : List.of(json);
        return new SampleResult(named(file, documents), named(file, table.wholeRows()));
    }

    public static SampleResult failed(String file, String error) {
        JsonObject cells = new JsonObject();
        cells.addProperty("error", error);
        return new SampleResult(named(file, List.of(cells)), named(file, List.of(cells)));
    }

    /** Reads what {@link #addTo} wrote. */
    public static SampleResult of(JsonObject written) {
        return new SampleResult(objects(written, "samples"), objects(written, "rows"));
    }

    public JsonObject addTo(JsonObject written) {
        written.add("samples", Json.objects(documents));
        written.add("rows", Json.objects(rows));
        return written;
    }

    public Optional<String> error() {
        return Optional.ofNullable(documents.get(0).get("error")).map(JsonElement::getAsString);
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
            JsonObject copy = new JsonObject();
            copy.addProperty("file", file);
            object.asMap().forEach(copy::add);
            named.add(copy);
        }
        return named;
    }
}
