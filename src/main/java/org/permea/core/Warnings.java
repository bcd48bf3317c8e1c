package org.permea.core;

import java.util.List;
import java.util.stream.Stream;

/** The warnings of a run, in the order in which they arose and each once. */
@Internal
public record Warnings(List<Warning> list) {
    public static final Warnings NONE = new Warnings(List.of());

    public Warnings {
        list = list.stream().distinct().toList();
    }

    /** For callers that have only the messages, as released constructors do. */
    public static Warnings uncoded(List<String> messages) {
        return new Warnings(messages.stream().map(WarningCode.OTHER::with).toList());
    }

    public Warnings and(List<Warning> more) {
        return new Warnings(Stream.concat(list.stream(), more.stream()).toList());
    }

    public Warnings and(Warnings more) {
        return and(more.list);
    }

    public List<String> messages() {
        return list.stream().map(Warning::message).toList();
    }

    /** One for each message, in the same order. */
    public List<String> codes() {
        return list.stream().map(warning -> warning.code().key()).toList();
    }
}
