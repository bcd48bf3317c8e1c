package org.permea.cli;

import java.io.PrintStream;
import java.util.List;

/** The entry point of the jar. */
public final class Main {
    private Main() {}

    public static void main(String[] args) {
        System.setProperty("java.awt.headless", "true");
        // ImageJ logs to standard output, which is kept for results alone.
        PrintStream results = System.out;
        System.setOut(System.err);
        // Java sees a terminal only if all streams are on it, so the launcher says whether standard error is.
        boolean terminal =
                Boolean.parseBoolean(System.getProperty("permea.terminal", String.valueOf(System.console() != null)));
        System.exit(new Shell(results, System.err, terminal).run(List.of(args)));
    }
}
