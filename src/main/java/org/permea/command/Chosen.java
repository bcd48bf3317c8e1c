package org.permea.command;

import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.permea.core.InputException;
import org.permea.image.Picture;
import org.permea.image.Sample;

/**
 * A sample and how it came about.
 *
 * @param pore the values that were taken as pore, unless the image is a map
 */
record Chosen(Sample sample, Optional<String> pore, List<String> summary, List<String> warnings) {
    /** The same, after what its framing has to say. */
    Chosen within(Framing framing) {
        return new Chosen(
                sample,
                pore,
                Stream.concat(Stream.of(framing.summary()), summary.stream()).toList(),
                Stream.concat(framing.warnings().stream(), warnings.stream()).toList());
    }

    /** With some more to say. */
    Preview preview(List<String> more) {
        List<String> lines = new ArrayList<>(summary);
        lines.addAll(more);
        if (sample.voxelSize().isEmpty()) {
            lines.add("There is no voxel size, so results are in voxels only.");
        }
        warnings.forEach(warning -> lines.add("Warning: " + warning));
        return new Preview(lines, new Picture("", sample.pores().toImage(), sample.voxelSize(), sample.box()));
    }

    /** Puts the options into a command's settings as they were used. */
    void addTo(JsonObject settings) {
        pore.ifPresent(values -> settings.addProperty("pore", values));
        settings.addProperty("crop", sample.box().toString());
    }

    /** Runs a study of the sample. If it refuses, the message also says what was taken as pore. */
    <T> T explainingFailure(Supplier<T> study) {
        try {
            return study.get();
        } catch (InputException e) {
            throw new InputException(
                    e.getMessage()
                            + pore.map(values -> " Pore was taken as " + values + ".")
                                    .orElse(""),
                    e);
        }
    }
}
