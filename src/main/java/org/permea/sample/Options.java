package org.permea.sample;

/** What the options of this package have in common. */
final class Options {
    private Options() {}

    /** Whether the user gave a text option. */
    static boolean given(String text) {
        return text != null && !text.isBlank();
    }

    /** An option as it is written in both hosts, for the cure in a message. A flag has a blank value. */
    static String spelt(String key, String value) {
        String flag = "--" + key.replace('_', '-');
        return value.isEmpty()
                ? key + " (" + flag + " in a shell)"
                : key + "=" + value + " (" + flag + " " + (value.startsWith("#") ? "'" + value + "'" : value)
                        + " in a shell)";
    }
}
