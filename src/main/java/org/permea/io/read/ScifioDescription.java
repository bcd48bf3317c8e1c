package org.permea.io.read;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.permea.core.WarningCode;

/**
 * The description that Fiji's SCIFIO writes: lists of axes, lengths, scales and units, from the axis that changes
 * fastest. Its resolution tags take every scale for micrometres, even that of an uncalibrated image, and are not used.
 */
final class ScifioDescription {
    private ScifioDescription() {}

    static boolean matches(String text) {
        return text.startsWith("SCIFIO") && text.contains("\naxes=") && text.contains("\nlengths=");
    }

    static TiffDescription read(String text, TiffPage page) throws IOException {
        TextHeader entries = TextHeader.of(text);
        List<String> axes = list(entries, "axes");
        List<String> lengths = list(entries, "lengths");
        StringBuilder letters = new StringBuilder();
        List<Integer> counts = new ArrayList<>();
        for (int axis = 0; axis < axes.size(); axis++) {
            boolean channel = axes.get(axis).equals("Channel");
            if (!axes.get(axis).matches("X|Y") && !(channel && page.samples().perPixel() > 1)) {
                letters.append(channel ? 'C' : axes.get(axis).equals("Time") ? 'T' : 'Z');
                counts.add(TiffDescription.count(lengths.get(axis)));
            }
        }
        HyperstackLayout layout = HyperstackLayout.of(
                letters.toString(), counts.stream().mapToInt(Integer::intValue).toArray());
        ImageHeader header = ImageHeader.of(spacing(text));
        if (!String.join(",", axes).matches("(Channel,)?X,Y\\b.*")) {
            header = header.plusWarnings(List.of(
                    WarningCode.HEADER_IGNORED.with("The TIFF's description lists the axes " + entries.get("axes")
                            + ". That order is not applied: x and y in the results are those of a page.")));
        }
        return new TiffDescription(Optional.of(layout).filter(stated -> stated.planes() > 1), header, 0);
    }

    static Spacing spacing(String text) {
        TextHeader entries = TextHeader.of(text);
        List<String> axes = list(entries, "axes");
        List<String> scales = list(entries, "scales");
        List<String> units = list(entries, "units");
        Function<String, Length> along = name -> {
            int axis = axes.indexOf(name);
            String unit = axis >= 0 && axis < units.size() ? units.get(axis).replace("null", "") : "";
            return axis < 0 || axis >= scales.size()
                    ? Length.UNKNOWN
                    : new Length(TextHeader.parseNumber(scales.get(axis)), ImageJDescription.unescape(unit));
        };
        return PrintResolution.filter(new Spacing(
                along.apply("X"), along.apply("Y"), along.apply("Z"), Spacing.Kind.IMAGEJ, "SCIFIO's scales"));
    }

    private static List<String> list(TextHeader entries, String key) {
        return List.of(entries.get(key, "").split("\\s*,\\s*", -1));
    }
}
