package org.permea.command;

import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.permea.core.InputException;
import org.permea.core.Progress;
import org.permea.image.Reading;
import org.permea.image.Scan;
import org.permea.image.ScanSource;
import org.scijava.ItemVisibility;
import org.scijava.command.CommandInfo;
import org.scijava.command.CommandModule;
import org.scijava.module.ModuleItem;

/**
 * What a command declares, read through SciJava, and the way for a host to run it. No command asks for a service, so
 * no SciJava context has to start.
 */
public final class Declaration {
    private static final List<Class<? extends PermeaCommand>> COMMANDS = List.of(
            ComputePermeability.class,
            UpscaleMap.class,
            EstimateFromSection.class,
            GenerateMesh.class,
            SolveMesh.class,
            AnalyzePoreSpace.class,
            RepresentativeVolume.class,
            BatchPermeability.class,
            VerifyMethods.class,
            GenerateSample.class);
    private static final String IMAGE = "image";
    private static final String MORE_IMAGES = "more_images";
    private static final List<String> FIRST = List.of("folder", "pore", "threshold", "bright_pores");
    private static final List<String> LAST = List.of("show", "out", "report");

    private final Class<? extends PermeaCommand> type;
    private final CommandInfo info;
    private final List<Option> options = new ArrayList<>();

    Declaration(Class<? extends PermeaCommand> type) {
        this.type = type;
        info = new CommandInfo(type);
        PermeaCommand fresh = create();
        boolean readsImages = takesImage() || info.getInput("folder") != null;
        for (ModuleItem<?> input : info.inputs()) {
            Option option = new Option(info.getInput(input.getName()), fresh);
            if (!input.getName().equals(IMAGE)
                    && input.getVisibility() != ItemVisibility.INVISIBLE
                    && !listed(PermeaCommand.OMITS).contains(option.key())
                    && (readsImages
                            || !input.is(PermeaCommand.READING)
                            || isBasic(option) && input.getName().equals(option.key()))) {
                options.add(option);
            }
        }
        // SciJava lists the inherited ones first. What is pore is asked first, and what becomes of the result last.
        options.sort(
                Comparator.comparing((Option option) -> FIRST.contains(option.key()) ? -2 : LAST.indexOf(option.key()))
                        .thenComparing(option -> -option.depth()));
    }

    private List<String> listed(String attribute) {
        return info.is(attribute) ? List.of(info.get(attribute).split(" ")) : List.of();
    }

    public static List<Declaration> all() {
        return COMMANDS.stream().map(Declaration::new).toList();
    }

    public static Optional<Declaration> named(String name) {
        return COMMANDS.stream()
                .map(Declaration::new)
                .filter(command -> command.name().equals(name))
                .findFirst();
    }

    /** The command's word in a shell. */
    public String name() {
        return info.getName();
    }

    /** The command's name in the menu and in macros. */
    public String menuLabel() {
        return info.getMenuPath().getLeaf().getName();
    }

    public String description() {
        return info.getDescription();
    }

    public boolean takesImage() {
        return info.getInput(IMAGE) != null && !listed(PermeaCommand.OMITS).contains(IMAGE);
    }

    /** The file that the command works on, if that is no image. */
    public Optional<Option> operand() {
        return options.stream().filter(Option::isOperand).findFirst();
    }

    /** Command lines that show its use, less their first two words. */
    public List<String> examples() {
        return List.of(info.get(PermeaCommand.EXAMPLES).split(" \\| "));
    }

    /** Whether most users need an option, so that a dialog shows it at first. */
    public boolean isBasic(Option option) {
        return listed(PermeaCommand.BASIC).contains(option.key());
    }

    public List<Option> options() {
        return List.copyOf(options);
    }

    public Optional<Option> option(String key) {
        return options.stream().filter(option -> option.key().equals(key)).findFirst();
    }

    /** Whether the command takes any number of images. */
    public boolean takesSeveralImages() {
        return info.getInput(MORE_IMAGES) != null;
    }

    /** Refuses a number of images that the command does not take. */
    private void requireImages(int count) {
        if (count != (takesImage() ? 1 : 0) && !(count > 1 && takesSeveralImages())) {
            throw new InputException("The command " + name() + " takes " + (takesImage() ? "one" : "no")
                    + " image, and was given " + (count == 0 ? "none" : count) + ". See permea " + name() + " --help.");
        }
    }

    /**
     * Runs the command.
     *
     * @param inputs the images that it works on
     * @param texts what the user gave for each option; the others take their defaults
     * @param images finds a further image by the name that the user gave
     */
    public Report run(
            List<ScanSource> inputs, Map<Option, String> texts, Function<String, Scan> images, Progress progress) {
        requireImages(inputs.size());
        Reading reading = checked(module(List.of(), texts, images)).reading();
        if (inputs.size() != 1) {
            return run(module(inputs.stream().map(input -> input.only(reading)).toList(), texts, images), progress);
        }
        List<Scan> frames = inputs.get(0).scans(reading);
        if (frames.size() == 1) {
            return run(module(frames, texts, images), progress);
        }
        List<Report> reports = new ArrayList<>();
        for (Scan frame : frames) {
            CommandModule module = module(List.of(frame), texts, images);
            int number = frame.origin().reading().frame();
            checked(module).takeFrame(number);
            reports.add(run(module, progress.step("time point " + number + ": ", reports.size(), frames.size())));
        }
        return Report.ofFrames(reports);
    }

    private static Report run(CommandModule module, Progress progress) {
        module.setInput("progress", progress);
        module.run();
        return (Report) module.getOutput("report");
    }

    /** What some options make of an image, or of the first of its time points. The command must take an image. */
    public Preview preview(
            ScanSource input, Map<Option, String> texts, Function<String, Scan> images, Progress progress) {
        return prepare(input, texts, images).preview(progress);
    }

    /** The command with its options set, for the first of an image's time points. */
    PermeaCommand prepare(ScanSource input, Map<Option, String> texts, Function<String, Scan> images) {
        Scan first =
                input.scans(checked(module(List.of(), texts, images)).reading()).get(0);
        return checked(module(List.of(first), texts, images));
    }

    private PermeaCommand checked(CommandModule module) {
        PermeaCommand command = (PermeaCommand) module.getCommand();
        check(command);
        return command;
    }

    /** Refuses a value outside the declared choices or limits. */
    void check(PermeaCommand command) {
        options.forEach(option -> option.check(command));
    }

    private CommandModule module(List<Scan> inputs, Map<Option, String> texts, Function<String, Scan> images) {
        CommandModule module = new CommandModule(info, create());
        if (!inputs.isEmpty()) {
            module.setInput(IMAGE, inputs.get(0));
        }
        if (inputs.size() > 1) {
            module.setInput(MORE_IMAGES, inputs.subList(1, inputs.size()).toArray(Scan[]::new));
        }
        texts.forEach((option, text) -> module.setInput(option.parameterName(), option.parse(text, images)));
        return module;
    }

    /** The options of a command that are not at their defaults, by key, as they would be typed. */
    Map<String, String> typed(PermeaCommand command) {
        Map<String, String> texts = new LinkedHashMap<>();
        options.stream()
                .filter(option -> !option.textIn(command).equals(option.defaultText()))
                .forEach(option -> texts.put(option.key(), option.textIn(command)));
        return texts;
    }

    /** The options that a command has, by key. */
    JsonObject settings(PermeaCommand command) {
        JsonObject settings = new JsonObject();
        options.stream()
                .filter(option -> option.shellValue().isEmpty())
                .forEach(option -> settings.add(option.key(), option.jsonIn(command)));
        return settings;
    }

    private PermeaCommand create() {
        try {
            return type.getConstructor().newInstance();
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException("SciJava needs a public constructor in " + type, e);
        }
    }
}
