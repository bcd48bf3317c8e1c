package org.permea.cli;

import java.io.PrintStream;
import java.util.concurrent.TimeUnit;
import org.permea.core.Progress;

/** Progress as a bar that rewrites itself on a terminal, and as a line now and then in a log. */
final class ShellProgress implements Progress, AutoCloseable {
    private static final long LOG_INTERVAL_NANOS = TimeUnit.SECONDS.toNanos(5);

    private static final int BAR = 24;
    /** A line that wraps cannot be written over. */
    private static final int WIDTH = 79;

    private final PrintStream err;
    private final boolean terminal;
    private long lastLogged = System.nanoTime();
    private int shown;

    ShellProgress(PrintStream err, boolean terminal) {
        this.err = err;
        this.terminal = terminal;
    }

    @Override
    public synchronized void report(String stage, double fraction) {
        String line = Math.round(100 * fraction) + "% " + stage;
        if (terminal) {
            int filled = (int) Math.round(BAR * Math.max(0, Math.min(1, fraction)));
            String bar =
                    "[" + "#".repeat(filled) + "-".repeat(BAR - filled) + "] " + line.replaceAll("\\p{Cntrl}", " ");
            rewrite(bar.substring(0, Math.min(WIDTH, bar.length())));
        } else if (System.nanoTime() - lastLogged > LOG_INTERVAL_NANOS) {
            err.println(line);
            lastLogged = System.nanoTime();
        }
    }

    private void rewrite(String line) {
        err.print(line + " ".repeat(Math.max(0, shown - line.length())) + "\r");
        err.flush();
        shown = line.length();
    }

    @Override
    public synchronized void close() {
        if (shown > 0) {
            rewrite("");
        }
    }
}
