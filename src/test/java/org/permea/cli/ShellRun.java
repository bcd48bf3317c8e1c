package org.permea.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.permea.Outcome;

/** One command line, run in this process. */
final class ShellRun {
    private ShellRun() {}

    /** A path is one word, and a text is split at its spaces. */
    static Outcome of(Object... parts) {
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
        return new Outcome(status, out.toString(UTF_8), err.toString(UTF_8));
    }
}
