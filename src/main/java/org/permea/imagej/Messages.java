package org.permea.imagej;

/** Text for ImageJ's windows, which do not break lines themselves. */
final class Messages {
    private Messages() {}

    static String wrap(String text) {
        return text.replaceAll("(.{1,90})(?: +|$)", "$1\n").stripTrailing();
    }
}
