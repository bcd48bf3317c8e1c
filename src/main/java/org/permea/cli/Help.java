package org.permea.cli;

import java.util.Locale;
import org.permea.command.Declaration;
import org.permea.command.Option;

/** The help texts, made from the commands' declarations. */
final class Help {
    private static final String ENTRY = "  %s%n      %s%n";

    private Help() {}

    static String overview() {
        StringBuilder text = new StringBuilder(String.format("Usage: permea COMMAND [OPTIONS]%n%n"));
        Declaration.all().forEach(command -> text.append(String.format(ENTRY, usage(command), command.description())));
        text.append(String.format(ENTRY, "install FOLDER", "Puts the plugin into an ImageJ or Fiji folder."));
        return text
                + String.format("%npermea COMMAND --help lists its options, and permea --version the version.%n"
                        + "Exit status: 0 done, 2 bad input or options, 3 no convergence.%n");
    }

    static String of(Declaration command) {
        StringBuilder text = new StringBuilder(
                String.format("Usage: permea %s [OPTIONS]%n%n%s%n%n", usage(command), command.description()));
        for (Option option : command.options()) {
            if (option.shellValue().isEmpty()) {
                text.append(String.format(ENTRY, Arguments.flag(option) + value(option), option.description()));
            }
        }
        text.append(String.format(ENTRY, "--json", "Prints one JSON object in place of the table."));
        return text + String.format(ENTRY, "--debug", "Prints the stack trace of an error.");
    }

    private static String usage(Declaration command) {
        return command.name()
                + (command.takesImage()
                        ? " IMAGE" + (command.takesSeveralImages() ? "..." : "")
                        : command.operand()
                                .map(file -> " " + file.key().toUpperCase(Locale.ROOT))
                                .orElse(""));
    }

    private static String value(Option option) {
        String fallback = "  (default: " + option.blankMeaning().orElse(option.defaultText()) + ")";
        return switch (option.kind()) {
            case FLAG -> "";
            case CHOICE -> " " + String.join("|", option.choices()) + fallback;
            case TEXT -> " VALUE" + fallback;
            case IMAGE, FILE, FOLDER -> " " + option.kind() + fallback;
        };
    }
}
