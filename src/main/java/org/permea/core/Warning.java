package org.permea.core;

/**
 * A reason to doubt a result.
 *
 * @param message for the user: it names the cause and the cure
 */
@Internal
public record Warning(WarningCode code, String message) {
    /** The same, with words before its message that say what it is about. */
    public Warning prefixed(String prefix) {
        return new Warning(code, prefix + message);
    }
}
