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
        System.exit(new Shell(results, System.err, System.console() != null).run(List.of(args)));
    }
}
