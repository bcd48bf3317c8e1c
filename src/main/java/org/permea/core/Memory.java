package org.permea.core;

/** The free memory of Java's heap, and the error for work that does not fit in it. */
public final class Memory {
    /** How to raise the limit in ImageJ. */
    @Internal
    public static final String IMAGEJ_LIMIT = "Edit > Options > Memory & Threads";
    /** The same in a shell. */
    @Internal
    public static final String SHELL_LIMIT = "PERMEA_JAVA_OPTS=-Xmx16g for the launcher";
    /** The same for any host. One that shows a message keeps only its own way. */
    @Internal
    public static final String ANY_LIMIT = IMAGEJ_LIMIT + " in ImageJ, " + SHELL_LIMIT;

    static final String RAISE = "raise the limit: " + ANY_LIMIT + ".";

    private static final double LARGE = 5e8;
    private static final int MAX_DIGITS = 5;

    private Memory() {}

    /** Whether some more bytes fit. Garbage is collected before the answer is no. */
    public static boolean fits(double bytes) {
        if (bytes > free()) {
            System.gc();
        }
        return bytes <= free();
    }

    /** Collects garbage before a large job, which then takes its place in memory. Java would sooner take new pages. */
    public static void sweepBefore(double bytes) {
        if (bytes > LARGE) {
            System.gc();
        }
    }

    /** In bytes. Garbage counts as taken. */
    public static long free() {
        Runtime java = Runtime.getRuntime();
        return java.maxMemory() - java.totalMemory() + java.freeMemory();
    }

    /**
     * Whether a message says that memory is short.
     *
     * @deprecated the wording of messages may change; an {@link InputException} knows its kind
     */
    @Deprecated
    public static boolean isLack(String message) {
        return message.contains(RAISE);
    }

    /** Some bytes that are needed, against those that are free. */
    public static String describe(double bytes) {
        long free = free();
        return "about " + megabytes(bytes, free) + " are needed, and " + megabytes(free, bytes) + " are free";
    }

    /** To two digits, or to as many as tell it from another amount. */
    static String megabytes(double bytes, double other) {
        int digits = 2;
        while (digits < MAX_DIGITS && Numbers.format(bytes, digits).equals(Numbers.format(other, digits))) {
            digits++;
        }
        return Numbers.format(bytes / 1e6, digits) + " MB";
    }

    /** Says that a job is too large, with a cure other than more memory. */
    public static InputException refusal(String job, double bytes, String cure) {
        long free = free();
        return new InputException(
                job + " needs about " + megabytes(bytes, free) + " of memory, and Java has " + megabytes(free, bytes)
                        + " free. " + cure + ", or " + RAISE,
                null,
                true);
    }
}
