package org.permea.core;

/** Input that cannot be used. The message is for the user: it names the cause and the cure. */
public final class InputException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public InputException(String message) {
        super(message);
    }

    public InputException(String message, Throwable cause) {
        super(message, cause);
    }

    /** Running out of memory, as the user's to cure. */
    public static InputException outOfMemory(OutOfMemoryError cause) {
        return outOfMemory("Crop the image or refine less", cause);
    }

    /** The same, with another way to need less. */
    public static InputException outOfMemory(String cure, OutOfMemoryError cause) {
        return new InputException(
                "Java's " + Runtime.getRuntime().maxMemory() / 1_000_000 + " MB of memory are not enough for this."
                        + " " + cure + ", or " + Memory.RAISE,
                cause);
    }
}
