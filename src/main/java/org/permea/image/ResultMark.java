package org.permea.image;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.permea.core.Internal;

/**
 * Marks an image as a result of Permea's, so that it is not taken for a sample. ImageJ keeps it as a line of the
 * image's Info text, which a copy and a saved TIFF keep too.
 *
 * @param source the name of the image that it came from
 */
@Internal
public record ResultMark(Kind kind, String source) {
    private static final Pattern LINE = Pattern.compile("(?m)^Permea result \\((\\w+)\\) of: (.*)$");

    /** What the values of a result are. */
    @Internal
    public enum Kind {
        /** A velocity, a pressure or the like. */
        FIELD,
        /** Classes of voxels, in which 0 is not pore. */
        LABELS,
        /** A segmentation or a reconstruction, in which 0 is pore. */
        PORES,
        /** A micrograph with its pores outlined, whose values are colours as 0xRRGGBB. */
        OUTLINES,
        /** Permeabilities, which may be upscaled. */
        PERMEABILITY
    }

    /** The mark in an image's Info text, if it has one. */
    public static Optional<ResultMark> in(String info) {
        Matcher line = LINE.matcher(info);
        return !line.find()
                ? Optional.empty()
                : Arrays.stream(Kind.values())
                        .filter(kind -> kind.name().equalsIgnoreCase(line.group(1)))
                        .findFirst()
                        .map(kind -> new ResultMark(kind, line.group(2)));
    }

    public String infoLine() {
        return "Permea result (" + kind.name().toLowerCase(Locale.ROOT) + ") of: " + source.replaceAll("\\R", " ");
    }
}
