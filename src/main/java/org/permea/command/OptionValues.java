package org.permea.command;

import com.google.gson.JsonObject;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.permea.image.Scan;

/** The values that a command has for some of its options. */
record OptionValues(List<Option> options, PermeaCommand command) {
    /** Those that a result depends on. */
    OptionValues decisive() {
        return new OptionValues(
                options.stream().filter(option -> !option.isIncidental()).toList(), command);
    }

    /** Those whose keys another command has too. */
    OptionValues sharedWith(OptionValues other) {
        Set<String> keys = other.options.stream().map(Option::key).collect(Collectors.toSet());
        return new OptionValues(
                options.stream().filter(option -> keys.contains(option.key())).toList(), command);
    }

    /** Those that are not at their defaults, as they would be typed. */
    Map<Option, String> typed() {
        Map<Option, String> texts = new LinkedHashMap<>();
        options.stream()
                .filter(option -> !option.textIn(command).equals(option.defaultText()))
                .forEach(option -> texts.put(option, option.textIn(command)));
        return texts;
    }

    List<Scan> auxiliaryImages() {
        return options.stream()
                .map(option -> option.valueIn(command))
                .filter(Scan.class::isInstance)
                .map(Scan.class::cast)
                .toList();
    }

    /** Less those that only mean something in the workbench. */
    RunSettings settings() {
        JsonObject values = new JsonObject();
        options.stream()
                .filter(option -> option.shellValue().isEmpty())
                .forEach(option -> values.add(option.key(), option.jsonIn(command)));
        return new RunSettings(
                values,
                options.stream()
                        .filter(option -> option.column() > 0)
                        .sorted(Comparator.comparingInt(Option::column))
                        .map(Option::key)
                        .toList());
    }
}
