package org.permea.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.permea.Release;
import org.permea.command.Declaration;
import org.permea.command.Option;

/** Every command and option of the release is still there, as a macro key and as a flag, and means the same. */
class ReleasedOptionsTest {
    /** A line of options.tsv. */
    private record Released(
            String command, String menuLabel, String key, String kind, String initial, String choices, boolean isFlag) {
        static Released of(String line) {
            String[] cells = (line + "\t\t\t").split("\t", -1);
            return new Released(cells[0], cells[1], cells[2], cells[3], cells[4], cells[5], cells[6].isEmpty());
        }
    }

    private static List<Released> options() throws IOException {
        return Release.lines("options.tsv").stream().map(Released::of).toList();
    }

    static Stream<String> commands() throws IOException {
        return options().stream().map(Released::command).distinct();
    }

    @ParameterizedTest
    @MethodSource("commands")
    void eachOptionKeepsItsKeyFlagDefaultAndChoices(String name) throws IOException {
        Declaration command = Declaration.named(name).orElseThrow();
        String help = ShellRun.of(name, "--help").output();
        for (Released released :
                options().stream().filter(option -> option.command.equals(name)).toList()) {
            String what = released.toString();
            assertEquals(released.menuLabel, command.menuLabel());
            List<Option> found = command.options().stream()
                    .filter(option -> option.key().equals(released.key))
                    .toList();
            assertEquals(1, found.size(), what);
            Option option = found.get(0);
            assertEquals(released.kind.equals("FLAG"), option.kind() == Option.Kind.FLAG, what);
            assertEquals(released.initial, option.defaultText(), what);
            if (!released.choices.isEmpty() && option.kind() == Option.Kind.CHOICE) {
                assertTrue(option.choices().containsAll(Arrays.asList(released.choices.split(" "))), what);
            }
            if (released.isFlag) {
                assertTrue(
                        Pattern.compile("(?m)^ +--" + released.key.replace('_', '-') + "\\s")
                                .matcher(help)
                                .find(),
                        what);
            }
        }
    }

    /** WorkbenchIT runs that macro. */
    @Test
    void theMacroOfEveryOptionHasEveryKey() throws IOException {
        String macro = Files.readString(Release.FOLDER.resolve("every-option.ijm"));
        for (Released option : options()) {
            assertTrue(macro.contains('"' + option.menuLabel + '"'), option.menuLabel);
            assertTrue(
                    Pattern.compile("[\" ]" + option.key + "[= ]")
                            .matcher(macro)
                            .find(),
                    option.key);
        }
    }
}
