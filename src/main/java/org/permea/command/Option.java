package org.permea.command;

import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonPrimitive;
import java.io.File;
import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.permea.core.InputException;
import org.permea.core.Numbers;
import org.permea.fem.method.Methods;
import org.permea.fem.method.Recipe;
import org.permea.image.Scan;
import org.scijava.command.CommandModuleItem;
import org.scijava.util.ClassUtils;
import org.scijava.widget.FileWidget;

/** One declared parameter of a command, as a user types it. */
public final class Option {
    private final CommandModuleItem<?> item;
    private final Object initial;

    /** How a host asks for the value. */
    public enum Kind {
        TEXT,
        CHOICE,
        /** Off unless it is named. */
        FLAG,
        /** A further image: a file, or in the workbench an open one. */
        IMAGE,
        FILE,
        FOLDER
    }

    Option(CommandModuleItem<?> item, PermeaCommand fresh) {
        this.item = item;
        initial = valueIn(fresh);
    }

    /** The macro key, such as {@code voxel_size}. A parameter for a word of Java's own ends in an underscore. */
    public String key() {
        return parameterName().replaceFirst("_$", "");
    }

    /** How many classes are above the one that declares it. */
    long depth() {
        return Stream.<Class<?>>iterate(item.getField().getDeclaringClass(), type -> type != null, Class::getSuperclass)
                .count();
    }

    String parameterName() {
        return item.getName();
    }

    public String label() {
        return item.getLabel();
    }

    public String description() {
        return item.getDescription();
    }

    public Kind kind() {
        if (item.getType() == boolean.class) {
            return Kind.FLAG;
        }
        if (item.getType() == Scan.class) {
            return Kind.IMAGE;
        }
        if (item.getType() == File.class) {
            return FileWidget.DIRECTORY_STYLE.equals(item.getWidgetStyle()) ? Kind.FOLDER : Kind.FILE;
        }
        return choices().isEmpty() ? Kind.TEXT : Kind.CHOICE;
    }

    public List<String> choices() {
        Stream<String> methods = item.is(PermeaCommand.METHODS)
                ? Methods.all().stream().map(Recipe::name).distinct()
                : Stream.empty();
        return Stream.concat(Stream.of(item.getParameter().choices()), methods).toList();
    }

    /** Whether a shell takes this file in place of an image, with no flag. */
    public boolean isOperand() {
        return item.is(PermeaCommand.OPERAND);
    }

    /** The default as it would be typed; empty if there is none. */
    public String defaultText() {
        return text(initial);
    }

    /** The value that a command has, as it would be typed. An image is its file, or else its title. */
    String textIn(PermeaCommand command) {
        return text(valueIn(command));
    }

    private static String text(Object value) {
        if (value instanceof Scan scan) {
            return scan.address();
        }
        return value instanceof Double number ? Numbers.format(number) : value == null ? "" : value.toString();
    }

    /** Whether it says how a file is read, and so means nothing for an image that is open. */
    public boolean isForFiles() {
        return "files".equals(item.get(PermeaCommand.READING));
    }

    /** Whether it is a file that the command writes. */
    public boolean isSaved() {
        return FileWidget.SAVE_STYLE.equals(item.getWidgetStyle());
    }

    /** What it means to give no value, where there is no default to show. */
    public Optional<String> blankMeaning() {
        return Optional.ofNullable(item.get(PermeaCommand.BLANK));
    }

    /** The value in a shell, if the option only means something in the workbench. */
    public Optional<String> shellValue() {
        return Optional.ofNullable(item.get(PermeaCommand.SHELL));
    }

    /** The value that a text stands for. A blank one stands for the default. */
    Object parse(String text, Function<String, Scan> images) {
        return text.isBlank() ? initial : kind() == Kind.IMAGE ? images.apply(text) : parse(text);
    }

    private Object parse(String text) {
        String plain = text.strip().toLowerCase(Locale.ROOT);
        Class<?> type = item.getType();
        if (type == boolean.class) {
            if (!plain.matches("true|false")) {
                throw refusal(text, "true or false");
            }
            return plain.equals("true");
        }
        if (type == double.class || type == Double.class) {
            return Numbers.parse(Numbers.withPoint(text))
                    .orElseThrow(() -> refusal(text, "a number, with a point for decimals"));
        }
        if (type == int.class || type == Integer.class) {
            try {
                return new BigDecimal(plain).intValueExact();
            } catch (NumberFormatException | ArithmeticException e) {
                throw refusal(text, "a whole number of at most nine digits");
            }
        }
        return type == File.class ? new File(text) : kind() == Kind.CHOICE ? plain : text.strip();
    }

    /** Refuses a value outside the declared choices or limits. */
    void check(PermeaCommand command) {
        Object value = valueIn(command);
        if (kind() == Kind.CHOICE && !choices().contains(String.valueOf(value))) {
            throw refusal(String.valueOf(value), "one of " + String.join(", ", choices()));
        }
        if (value instanceof Scan scan) {
            scan.requireGrey();
        }
        if (value instanceof Number number) {
            String min = item.getParameter().min();
            String max = item.getParameter().max();
            double given = number.doubleValue();
            if (!min.isEmpty() && !(given >= Double.parseDouble(min))
                    || !max.isEmpty() && given > Double.parseDouble(max)) {
                throw refusal(Numbers.format(given), max.isEmpty() ? "at least " + min : "from " + min + " to " + max);
            }
        }
    }

    JsonElement jsonIn(PermeaCommand command) {
        Object value = valueIn(command);
        if (value instanceof Number number) {
            return new JsonPrimitive(number);
        }
        if (value instanceof Boolean flag) {
            return new JsonPrimitive(flag);
        }
        if (value instanceof Scan scan) {
            return new JsonPrimitive(scan.name());
        }
        return value == null ? JsonNull.INSTANCE : new JsonPrimitive(value.toString());
    }

    private Object valueIn(PermeaCommand command) {
        return ClassUtils.getValue(item.getField(), command);
    }

    private InputException refusal(String text, String wanted) {
        return new InputException("The option " + key() + " is '" + text + "'. It must be " + wanted + ".");
    }
}
