package org.permea.io;

import com.google.gson.GsonBuilder;
import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.permea.core.Version;
import org.permea.core.VoxelSize;
import org.permea.study.Specimen;

/** What the JSON documents of all commands have in common. */
public final class Json {
    /** Rises only when a reader of the old form could misread the new one. */
    private static final int FORMAT_VERSION = 1;

    private Json() {}

    /** What every document starts with. */
    public static JsonObject opening(JsonObject settings) {
        JsonObject document = new JsonObject();
        document.addProperty("version", Version.current());
        document.addProperty("format_version", FORMAT_VERSION);
        document.add("settings", settings);
        return document;
    }

    /** The opening of a document about a sample. */
    public static JsonObject about(Specimen sample, JsonObject settings, List<String> warnings) {
        JsonObject document = opening(settings);
        document.add(
                "size",
                sample.shape()
                        .map(shape -> array(List.of(shape.nx(), shape.ny(), shape.nz())))
                        .orElse(null));
        document.add("voxel_size_m", edges(sample.voxelSize()));
        document.addProperty("porosity", sample.porosity());
        document.add("warnings", texts(warnings));
        return document;
    }

    public static JsonArray texts(List<String> texts) {
        JsonArray array = new JsonArray();
        texts.forEach(array::add);
        return array;
    }

    public static JsonArray objects(List<JsonObject> objects) {
        JsonArray array = new JsonArray();
        objects.forEach(array::add);
        return array;
    }

    /** Null if there is none. */
    public static JsonElement number(OptionalDouble value) {
        return value.isPresent() ? new JsonPrimitive(value.getAsDouble()) : JsonNull.INSTANCE;
    }

    private static JsonElement edges(Optional<VoxelSize> voxelSize) {
        return voxelSize
                .<JsonElement>map(size -> array(List.of(size.dx(), size.dy(), size.dz())))
                .orElse(JsonNull.INSTANCE);
    }

    static JsonArray array(double[] numbers) {
        return array(Arrays.stream(numbers).boxed().toList());
    }

    static JsonArray array(List<? extends Number> numbers) {
        JsonArray array = new JsonArray();
        numbers.forEach(number -> array.add(new JsonPrimitive(number)));
        return array;
    }

    public static String text(JsonObject document) {
        return new GsonBuilder()
                        .serializeNulls()
                        .disableHtmlEscaping()
                        .setPrettyPrinting()
                        .create()
                        .toJson(document) + "\n";
    }
}
