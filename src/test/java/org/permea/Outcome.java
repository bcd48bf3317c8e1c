package org.permea;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.permea.Fixtures.assertContains;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.util.List;

/** How a command line ended and what it printed, in this process or another. */
public record Outcome(int status, String out, String err) {
    /** The standard output of a run that must have succeeded. */
    public String output() {
        assertEquals(0, status, out + err);
        return out;
    }

    public JsonObject json() {
        return JsonParser.parseString(output()).getAsJsonObject();
    }

    public JsonObject axis(String name) {
        return json().getAsJsonObject("axes").getAsJsonObject(name);
    }

    public double number(String axis, String key) {
        return axis(axis).get(key).getAsDouble();
    }

    public String warnings() {
        return json().get("warnings").toString();
    }

    public List<String> codes() {
        return json().getAsJsonArray("warning_codes").asList().stream()
                .map(JsonElement::getAsString)
                .toList();
    }

    public void assertFailed(int expected, String cause) {
        assertEquals(expected, status, err);
        assertEquals("", out);
        assertContains(cause, err);
        assertFalse(err.contains("\tat "), err);
    }
}
