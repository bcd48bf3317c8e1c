package org.permea.command;

import java.io.File;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import org.permea.core.InputException;
import org.permea.core.LengthUnit;
import org.permea.core.Progress;
import org.permea.image.Reading;
import org.permea.io.WholeFiles;
import org.scijava.ItemIO;
import org.scijava.ItemVisibility;
import org.scijava.command.Command;
import org.scijava.plugin.Attr;
import org.scijava.plugin.Parameter;
import org.scijava.widget.FileWidget;

/**
 * An operation of Permea. A subclass declares each option once, as a parameter whose name is its macro key, and the
 * dialog, the flags and the help follow from that. Some attributes of a parameter add to SciJava's own:
 *
 * <ul>
 *   <li>{@code blank} says what it means to leave out an option that has no default value;
 *   <li>{@code shell} is the value in a shell of an option that only means something in the workbench;
 *   <li>{@code methods} adds the names of the finite element methods to an option's choices;
 *   <li>{@code operand} marks the file that a shell takes in place of an image, with no flag;
 *   <li>{@code reading} marks an option that says how an image is read, which only a command that reads one has.
 * </ul>
 *
 * And some of the plugin's: {@code basic} lists the keys that a dialog shows at first, {@code omits} those that are
 * inherited and mean nothing here, and {@code examples} has command lines for the help, with a bar between them.
 */
public abstract class PermeaCommand implements Command {
    static final String BLANK = "blank";
    static final String SHELL = "shell";
    static final String METHODS = "methods";
    static final String OPERAND = "operand";
    static final String READING = "reading";
    static final String BASIC = "basic";
    static final String OMITS = "omits";
    static final String EXAMPLES = "examples";
    /** Keeps Fiji from putting a menu entry of its own in place of the one from plugins.config. */
    static final String NO_LEGACY = "no-legacy";

    @Parameter(required = false, persist = false, visibility = ItemVisibility.INVISIBLE)
    private Progress progress = Progress.NONE;

    @Parameter(
            label = "Channel",
            description = "The channel of a hyperstack that holds the pores, counted from 1.",
            min = "1",
            required = false,
            persist = false,
            attrs = {@Attr(name = BLANK, value = "there is only one"), @Attr(name = READING)})
    private Integer channel;

    @Parameter(
            label = "Time point",
            description = "The time point of a hyperstack, counted from 1.",
            min = "1",
            required = false,
            persist = false,
            attrs = {@Attr(name = BLANK, value = "each in turn"), @Attr(name = READING)})
    private Integer frame;

    @Parameter(
            label = "Size of raw files",
            description = "The shape of a file with no header: NX,NY,NZ or NX,NY, with x changing fastest.",
            required = false,
            persist = false,
            attrs = {@Attr(name = BLANK, value = "from the name"), @Attr(name = READING, value = "files")})
    private String size_;

    @Parameter(
            label = "Type of raw files",
            description = "The numbers in a file with no header, such as uint8, uint16, uint16be or float32.",
            required = false,
            persist = false,
            attrs = {@Attr(name = BLANK, value = "from the name, or uint8"), @Attr(name = READING, value = "files")})
    private String type;

    @Parameter(
            label = "Layout of raw files",
            description = "Which axis changes fastest in a file with no header: x in xyz, and z in zyx.",
            choices = {"xyz", "zyx"},
            persist = false,
            attrs = @Attr(name = READING, value = "files"))
    private String layout = "xyz";

    @Parameter(
            label = "Length unit",
            description = "The unit of lengths that a header or a mesh states without one: nm, um, mm, cm or m.",
            required = false,
            persist = false,
            attrs = {@Attr(name = BLANK, value = "the file's own, or none"), @Attr(name = READING, value = "files")})
    private String length_unit;

    @Parameter(
            label = "HTML report",
            description = "A page to write, with the results, pictures, warnings, settings and what to cite.",
            style = FileWidget.SAVE_STYLE,
            required = false,
            persist = false,
            attrs = @Attr(name = BLANK, value = "none"))
    private File report_;

    @Parameter(type = ItemIO.OUTPUT)
    private Report report;

    private boolean oneOfSeveral;

    PermeaCommand() {}

    @Override
    public final void run() {
        // Checked here, so that the limits hold for whoever sets the parameters.
        Declaration declaration = new Declaration(getClass());
        declaration.check(this);
        Optional<Path> page = Optional.ofNullable(report_).map(this::page);
        Report all = execute(declaration, progress);
        page.ifPresent(file -> ReportPage.write(file, declaration, this, all));
        report = shown(all);
    }

    /**
     * Each time point has a page of its own. Its folder is tried first, so that a long run does not end in a refusal.
     */
    private Path page(File file) {
        if (!file.getName().matches("(?i).+\\.html?")) {
            throw new InputException("The report is a web page, so give '" + file + "' the ending .html.");
        }
        Path path = pathOf(file).toAbsolutePath();
        WholeFiles.prepareFolder(path.getParent());
        return perFrame(path);
    }

    /** A file's name with the time point in it, if that is one of several. */
    final Path perFrame(Path file) {
        return oneOfSeveral
                ? file.resolveSibling(file.getFileName().toString().replaceFirst("(\\.\\w+)?$", "-t" + frame + "$1"))
                : file;
    }

    /** Makes this the run for one of several time points. */
    final void takeFrame(int number) {
        frame = number;
        oneOfSeveral = true;
    }

    /** All that the command finds, whatever is to be shown. */
    abstract Report execute(Declaration declaration, Progress reporter);

    /** The part of that which the user asked to see. */
    Report shown(Report all) {
        return all;
    }

    /** For a command that takes an image. */
    Preview preview(Progress reporter) {
        throw new UnsupportedOperationException();
    }

    final boolean wantsPage() {
        return report_ != null;
    }

    final Reading reading() {
        return new Reading(
                given(size_) ? size_ : "",
                given(type) ? type : "",
                channel == null ? 0 : channel,
                frame == null ? 0 : frame,
                lengthUnit().map(LengthUnit::symbol).orElse(""),
                layout.equals("zyx"));
    }

    final Optional<LengthUnit> lengthUnit() {
        return Optional.ofNullable(length_unit)
                .filter(PermeaCommand::given)
                .map(name -> LengthUnit.named(name)
                        .orElseThrow(() -> new InputException(
                                "The length_unit is '" + name + "'. It must be nm, um, mm, cm or m.")));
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
