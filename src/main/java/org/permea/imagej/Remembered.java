package org.permea.imagej;

import ij.Prefs;
import java.util.Map;
import java.util.Set;
import org.permea.command.Declaration;
import org.permea.command.Option;

/**
 * What a command's dialog was last given, in ImageJ's preferences. Macros never see it.
 *
 * @param image the title of the image that the dialog is for, or blank
 */
record Remembered(Declaration command, String image) {
    /** These describe one image, and would give a wrong number for the next without a word. */
    private static final Set<String> OF_ONE_IMAGE =
            Set.of("pore", "threshold", "bright_pores", "voxel_size", "phases", "depth", "unit", "law", "channel");
    /** These would override a new selection, or write over the last run's file. */
    private static final Set<String> NEVER = Set.of("crop", "frame");

    private String key(String name) {
        return "permea." + command.name() + "." + name;
    }

    String of(Option option) {
        boolean forgotten = NEVER.contains(option.key())
                || option.isSaved()
                || option.kind() == Option.Kind.IMAGE
                || OF_ONE_IMAGE.contains(option.key())
                        && !Prefs.get(key("image"), "").equals(image);
        String text = forgotten ? option.defaultText() : Prefs.get(key(option.key()), option.defaultText());
        return option.kind() == Option.Kind.CHOICE && !option.choices().contains(text) ? option.defaultText() : text;
    }

    void save(Map<Option, String> texts) {
        Prefs.set(key("image"), image);
        texts.forEach((option, text) -> Prefs.set(key(option.key()), text));
    }
}
