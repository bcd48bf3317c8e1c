package org.permea;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** Another process, run to its end. */
public record Program(int status, String out, String err) {
    public static final String JAVA =
            Path.of(System.getProperty("java.home"), "bin", "java").toString();
    public static final Path JAR = Path.of("target/Permea_.jar").toAbsolutePath();

    private static final int PATIENCE_SECONDS = 120;

    public static Program run(Path folder, Object... words) throws IOException, InterruptedException {
        List<String> command = Stream.of(words).map(Object::toString).toList();
        Path out = Files.createTempFile("permea", ".out");
        Path err = Files.createTempFile("permea", ".err");
        Process process = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectOutput(out.toFile())
                .redirectError(err.toFile())
                .start();
        try {
            boolean ended = process.waitFor(PATIENCE_SECONDS, TimeUnit.SECONDS);
            String errors = new String(Files.readAllBytes(err));
            String output = new String(Files.readAllBytes(out));
            assertTrue(ended, command + " hung:\n" + output + errors);
            return new Program(process.exitValue(), output, errors);
        } finally {
            process.descendants().forEach(ProcessHandle::destroy);
            process.destroy();
            Files.delete(out);
            Files.delete(err);
        }
    }

    /** The standard output of a run that must have succeeded. */
    public String output() {
        assertEquals(0, status, out + err);
        return out;
    }

    /** Skips the test on a machine that lacks something, except in continuous integration, which installs it. */
    public static void require(boolean present, String what) {
        assertTrue(present || !"true".equals(System.getenv("CI")), what + " is missing");
        assumeTrue(present, what + " is missing");
    }
}
