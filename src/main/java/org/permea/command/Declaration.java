package org.permea.command;

import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.permea.core.Progress;
import org.permea.image.Picture;
import org.permea.image.Scan;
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
            VerifyMethods.class,
            GenerateSample.class);
    private static final String IMAGE = "image";
    private static final String MORE_IMAGES = "more_images";
    private static final List<String> FIRST = List.of("pore", "threshold", "bright_pores");
    private static final List<String> LAST = List.of("show", "out");

    private final Class<? extends PermeaCommand> type;
    private final CommandInfo info;
    private final List<Option> options = new ArrayList<>();

    Declaration(Class<? extends PermeaCommand> type) {
        this.type = type;
        info = new CommandInfo(type);
        PermeaCommand fresh = create();
        for (ModuleItem<?> input : info.inputs()) {
            if (!input.getName().equals(IMAGE) && input.getVisibility() != ItemVisibility.INVISIBLE) {
                options.add(new Option(info.getInput(input.getName()), fresh));
            }
        }
        // SciJava lists the inherited ones first. What is pore is asked first, and what becomes of the result last.
        options.sort(
                Comparator.comparing((Option option) -> FIRST.contains(option.key()) ? -2 : LAST.indexOf(option.key()))
                        .thenComparing(option -> -option.depth()));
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
        return info.getInput(IMAGE) != null;
    }

    /** The file that the command works on, if that is no image. */
    public Optional<Option> operand() {
        return options.stream().filter(Option::isOperand).findFirst();
    }

    /** What a dialog should say of the image. */
    public Optional<String> describe(Scan image) {
        return create().describe(image);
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

    /**
     * Runs the command.
     *
     * @param inputs the images that it works on
     * @param texts what the user gave for each option; the others take their defaults
     * @param images finds a further image by the name that the user gave
     */
    public Report run(List<Scan> inputs, Map<Option, String> texts, Function<String, Scan> images, Progress progress) {
        CommandModule module = module(inputs, texts, images);
        module.setInput("progress", progress);
        module.run();
        return (Report) module.getOutput("report");
    }

    public boolean hasPreview() {
        return SegmentedCommand.class.isAssignableFrom(type);
    }

    /** What some options take as pore in an image, as 0. The command must have a preview. */
    public Picture preview(Scan image, Map<Option, String> texts) {
        SegmentedCommand command =
                (SegmentedCommand) module(List.of(image), texts, name -> image).getCommand();
        options.forEach(option -> option.check(command));
        return command.preview(Progress.NONE);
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
