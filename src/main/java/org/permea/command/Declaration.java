package org.permea.command;

import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.permea.core.Progress;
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
            GenerateMesh.class,
            SolveMesh.class,
            VerifyMethods.class,
            GenerateSample.class);
    private static final String IMAGE = "image";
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
        // SciJava lists the inherited ones first. What becomes of the result is asked last.
        options.sort(Comparator.comparing((Option option) -> LAST.indexOf(option.key()))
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

    /**
     * Runs the command.
     *
     * @param texts what the user gave for each option; the others take their defaults
     * @param images finds a further image by the name that the user gave
     */
    public Report run(
            Optional<Scan> image, Map<Option, String> texts, Function<String, Scan> images, Progress progress) {
        CommandModule module = new CommandModule(info, create());
        image.ifPresent(scan -> module.setInput(IMAGE, scan));
        module.setInput("progress", progress);
        texts.forEach((option, text) -> module.setInput(option.parameterName(), option.parse(text, images)));
        module.run();
        return (Report) module.getOutput("report");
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
