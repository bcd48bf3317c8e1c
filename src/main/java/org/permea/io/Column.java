package org.permea.io;

import com.google.gson.JsonElement;
import com.google.gson.JsonPrimitive;
import org.permea.core.Internal;
import org.permea.core.Numbers;

/**
 * One quantity of a result. The table, the CSV, the JSON, the report and the Results window all follow from it.
 *
 * @param key its name in tables and in JSON, which never changes once it is released
 * @param unit empty for text, counts and ratios
 * @param label its name in words, for the report
 * @param digest its place in the short table that a batch prints
 */
@Internal
public record Column(String key, String unit, String label, Format format, Digest digest) {
    private static final int SIGNIFICANT_DIGITS = 5;

    /** The type of a column's values, and how ImageJ's Results window shows them. Any value may be null. */
    public enum Format {
        TEXT,
        FLAG,
        INTEGER,
        /** For real numbers near 1, such as a porosity. */
        FIXED,
        /** For real numbers of any magnitude, such as a permeability. */
        SCIENTIFIC;

        /** The format that suits a value, given the one for real numbers. */
        static Format of(JsonPrimitive value, Format real) {
            if (!value.isNumber()) {
                return value.isBoolean() ? FLAG : TEXT;
            }
            return value.getAsString().matches("-?\\d+") ? INTEGER : real;
        }
    }

    /** Where a column stands in the digest. Columns of one kind keep the order of the table. */
    public enum Digest {
        /** It says which sample a row is about, and so comes first. */
        IDENTIFIER,
        RESULT,
        OMITTED
    }

    static Column text(String key, String label) {
        return new Column(key, "", label, Format.TEXT, Digest.OMITTED);
    }

    static Column flag(String key, String label) {
        return new Column(key, "", label, Format.FLAG, Digest.OMITTED);
    }

    static Column integer(String key, String unit, String label) {
        return new Column(key, unit, label, Format.INTEGER, Digest.OMITTED);
    }

    static Column fixed(String key, String unit, String label) {
        return new Column(key, unit, label, Format.FIXED, Digest.OMITTED);
    }

    static Column scientific(String key, String unit, String label) {
        return new Column(key, unit, label, Format.SCIENTIFIC, Digest.OMITTED);
    }

    /** The column of an option, whose value gives the type. */
    static Column setting(String key, JsonPrimitive value) {
        return new Column(key, "", key, Format.of(value, Format.FIXED), Digest.OMITTED);
    }

    Column inDigest(Digest place) {
        return new Column(key, unit, label, format, place);
    }

    /** The label with the unit, such as "Permeability (mD)". */
    public String heading() {
        return unit.isEmpty() ? label : label + " (" + unit + ")";
    }

    /** A value as the shell and the report print it. */
    String text(JsonElement value) {
        if (value.isJsonNull()) {
            return "-";
        }
        return value.getAsJsonPrimitive().isNumber()
                ? Numbers.format(value.getAsDouble(), SIGNIFICANT_DIGITS)
                : value.getAsString();
    }
}
