package org.permea.sample;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.permea.core.InputException;
import org.permea.core.Internal;
import org.permea.core.Warnings;
import org.permea.image.Sample;
import org.permea.image.Segmentation;

/**
 * A sample in memory, with how it came about and the reasons to doubt it.
 *
 * @param segmentation which values were taken as pore, unless the image is a map of permeabilities
 */
@Internal
public record CheckedSample(
        SampleRegion region,
        Sample sample,
        Optional<Segmentation> segmentation,
        List<String> summary,
        Warnings warnings) {
    /** What was taken as pore, for the user to read. */
    public Optional<String> pore() {
        return segmentation.map(Segmentation::description);
    }

    /** Runs a study of the sample. If it rejects the sample, the message also says what was taken as pore. */
    public <T> T explainingFailure(Supplier<T> study) {
        try {
            return study.get();
        } catch (InputException e) {
            throw new InputException(
                    e.getMessage()
                            + pore().map(values -> " Pore was taken as " + values + ".")
                                    .orElse(""),
                    e);
        }
    }
}
