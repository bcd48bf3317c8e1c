package org.permea.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.permea.Fixtures.assertContains;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** One command line, run in this process. */
record ShellRun(int status, String out, String err) {
    /** A path is one word, and a text is split at its spaces. */
    static ShellRun of(Object... parts) {
        List<String> words = new ArrayList<>();
        for (Object part : parts) {
            words.addAll(
                    part instanceof Path
                            ? List.of(part.toString())
                            : List.of(part.toString().split(" ")));
        }
        var out = new ByteArrayOutputStream();
        var err = new ByteArrayOutputStream();
        int status = new Shell(new PrintStream(out, true, UTF_8), new PrintStream(err, true, UTF_8), false).run(words);
        return new ShellRun(status, out.toString(UTF_8), err.toString(UTF_8));
    }

    JsonObject json() {
        assertEquals(0, status, err);
        return JsonParser.parseString(out).getAsJsonObject();
    }

    JsonObject axis(String name) {
        return json().getAsJsonObject("axes").getAsJsonObject(name);
    }

    double number(String axis, String key) {
        return axis(axis).get(key).getAsDouble();
    }

    String warnings() {
        return json().get("warnings").toString();
    }

    void assertFailed(int expected, String cause) {
        assertEquals(expected, status, err);
        assertEquals("", out);
        assertContains(cause, err);
        assertFalse(err.contains("\tat "), err);
    }
}
