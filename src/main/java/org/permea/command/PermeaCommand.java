package org.permea.command;

import java.io.File;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import org.permea.core.InputException;
import org.permea.core.Progress;
import org.permea.image.Scan;
import org.scijava.ItemIO;
import org.scijava.ItemVisibility;
import org.scijava.command.Command;
import org.scijava.plugin.Parameter;

/**
 * An operation of Permea. A subclass declares each option once, as a parameter whose name is its macro key, and the
 * dialog, the flags and the help follow from that. Some attributes of a parameter add to SciJava's own:
 *
 * <ul>
 *   <li>{@code blank} says what it means to leave out an option that has no default value;
 *   <li>{@code shell} is the value in a shell of an option that only means something in the workbench;
 *   <li>{@code methods} adds the names of the finite element methods to an option's choices;
 *   <li>{@code operand} marks the file that a shell takes in place of an image, with no flag.
 * </ul>
 */
public abstract class PermeaCommand implements Command {
    static final String BLANK = "blank";
    static final String SHELL = "shell";
    static final String METHODS = "methods";
    static final String OPERAND = "operand";
    /** Keeps Fiji from putting a menu entry of its own in place of the one from plugins.config. */
    static final String NO_LEGACY = "no-legacy";

    @Parameter(required = false, persist = false, visibility = ItemVisibility.INVISIBLE)
    private Progress progress = Progress.NONE;

    @Parameter(type = ItemIO.OUTPUT)
    private Report report;

    PermeaCommand() {}

    @Override
    public final void run() {
        // Checked here, so that the limits hold for whoever sets the parameters.
        Declaration declaration = new Declaration(getClass());
        declaration.options().forEach(option -> option.check(this));
        report = execute(declaration, progress);
    }

    abstract Report execute(Declaration declaration, Progress reporter);

    /** What a dialog should say of the image, to help in choosing the options. */
    Optional<String> describe(Scan scan) {
        return Optional.empty();
    }

    static Path pathOf(File file) {
        try {
            return file.toPath();
        } catch (InvalidPathException e) {
            throw new InputException("'" + file + "' is not a path on this system. Choose another name.", e);
        }
    }

    /** The constant that a choice names. */
    static <E extends Enum<E>> E choice(Class<E> type, String text) {
        return Enum.valueOf(type, text.toUpperCase(Locale.ROOT));
    }

    static int threadsOrAll(Integer threads) {
        return threads == null ? Runtime.getRuntime().availableProcessors() : threads;
    }

    /** Whether the user gave a text option. */
    static boolean given(String text) {
        return text != null && !text.isBlank();
    }
}
