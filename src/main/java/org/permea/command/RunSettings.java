package org.permea.command;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import java.io.Serializable;
import java.util.List;
import java.util.Optional;
import org.permea.core.Warnings;
import org.permea.io.RunInfo;
import org.permea.sample.SampleRegion;

/** The options of a run as they were used. A command fills in what its defaults decided. */
final class RunSettings {
    private final JsonObject values;

    /** The keys that the table repeats, in order. */
    private final List<String> columns;

    /** The same as a job is sent it. */
    record Packed(String json, List<String> columns) implements Serializable {
        RunSettings unpack() {
            return new RunSettings(JsonParser.parseString(json).getAsJsonObject(), columns);
        }
    }

    RunSettings(JsonObject values, List<String> columns) {
        this.values = values;
        this.columns = columns;
    }

    /** By key. Changes to it are changes to these settings. */
    JsonObject json() {
        return values;
    }

    /** These, with the values that some others have. */
    RunSettings overlaidWith(RunSettings others) {
        JsonObject both = values.deepCopy();
        others.values.asMap().forEach(both::add);
        return new RunSettings(both, columns);
    }

    Packed pack() {
        return new Packed(values.toString(), columns);
    }

    /** Notes what was taken as pore, and the box that was read. */
    void note(Optional<String> pore, SampleRegion region) {
        pore.ifPresent(text -> values.addProperty("pore", text));
        values.addProperty("crop", region.box().toString());
    }

    /** For a table that repeats no setting. */
    RunInfo info(String image, Optional<String> voxelSizeSource, Warnings warnings) {
        return new RunInfo(image, values, new JsonObject(), voxelSizeSource, warnings);
    }

    RunInfo info(SampleRegion region, Warnings warnings) {
        return info(region.scan().name(), region.calibration().source(), warnings);
    }

    /** The same for a table that repeats the settings on which its result depends. A flag that is off has no column. */
    RunInfo withColumns(RunInfo run) {
        JsonObject cells = new JsonObject();
        columns.stream()
                .filter(key -> !new JsonPrimitive(false).equals(values.get(key)))
                .forEach(key -> cells.add(key, values.get(key)));
        return new RunInfo(run.image(), values, cells, run.voxelSizeSource(), run.warnings());
    }
}
