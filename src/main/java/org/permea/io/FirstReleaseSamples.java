package org.permea.io;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.permea.core.WarningCode;

/**
 * Migrates a sample that release 0.1.0 stored in a batch folder. It has no declarations of its columns, no warning
 * codes and no source of its voxel size. New columns never need an entry here.
 */
final class FirstReleaseSamples {
    /** Those that are in the digest, or whose format does not follow from their values. */
    private static final List<Column> COLUMNS = Stream.concat(
                    Stream.of(Columns.POROSITY, Columns.AXIS, Columns.CONNECTED_POROSITY, Columns.TORTUOSITY),
                    Stream.of(ReportedUnit.values()).map(Columns::k))
            .toList();

    private FirstReleaseSamples() {}

    /** Changes the documents and the rows in place. */
    static SampleResult upgrade(List<JsonObject> documents, List<JsonObject> rows) {
        List<Column> columns = new ArrayList<>(COLUMNS);
        for (JsonObject document : documents) {
            if (document.get("settings") instanceof JsonObject settings) {
                document.add("voxel_size_source", document.get("voxel_size_source"));
                Json.addWarnings(document, Json.warningsOf(document));
                columns.addAll(new Cells().addSettings(settings).columns());
            }
        }
        for (JsonObject row : rows) {
            JsonElement warnings = row.get(Columns.WARNINGS.key());
            if (warnings instanceof JsonPrimitive text) {
                row.addProperty(
                        Columns.WARNING_CODES.key(), text.getAsString().isEmpty() ? "" : WarningCode.OTHER.key());
            }
        }
        return new SampleResult(documents, rows, columns);
    }
}
