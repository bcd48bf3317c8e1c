package org.permea;

import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** Another process, run to its end. */
public final class Program {
    public static final String JAVA =
            Path.of(System.getProperty("java.home"), "bin", "java").toString();
    public static final Path JAR = Path.of("target/Permea_.jar").toAbsolutePath();

    private static final int PATIENCE_SECONDS = 120;

    private Program() {}

    public static Outcome run(Path folder, Object... words) throws IOException, InterruptedException {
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
            return new Outcome(process.exitValue(), output, errors);
        } finally {
            process.descendants().forEach(ProcessHandle::destroy);
            process.destroy();
            Files.delete(out);
            Files.delete(err);
        }
    }

    /** Runs the built jar. */
    public static Outcome jar(Path folder, Object... words) throws IOException, InterruptedException {
        return run(
                folder,
                Stream.concat(Stream.of(JAVA, "-jar", JAR), Stream.of(words)).toArray());
    }

    /** Skips the test on a machine that lacks something, except in continuous integration, which installs it. */
    public static void require(boolean present, String what) {
        assertTrue(present || !"true".equals(System.getenv("CI")), what + " is missing");
        assumeTrue(present, what + " is missing");
    }
}
