package org.permea.imagej;

import ij.Prefs;
import java.util.Map;
import org.permea.command.Declaration;
import org.permea.command.Option;

/**
 * The values that a command's dialog was last given, in ImageJ's preferences. Macros never see them.
 *
 * @param image the title of the image that the dialog is for, or blank
 */
record Remembered(Declaration command, String image) {

    private String key(String name) {
        return "permea." + command.name() + "." + name;
    }

    String of(Option option) {
        boolean forgotten = option.recall() == Option.Recall.NEVER
                || option.recall() == Option.Recall.SAME_IMAGE
                        && !Prefs.get(key("image"), "").equals(image);
        String text = forgotten ? option.defaultText() : Prefs.get(key(option.key()), option.defaultText());
        return option.kind() == Option.Kind.CHOICE && !option.choices().contains(text) ? option.defaultText() : text;
    }

    void save(Map<Option, String> texts) {
        Prefs.set(key("image"), image);
        texts.forEach((option, text) -> Prefs.set(key(option.key()), text));
    }
}
