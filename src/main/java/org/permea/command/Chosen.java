package org.permea.command;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.permea.core.InputException;
import org.permea.image.Sample;

/**
 * A sample and how it came about.
 *
 * @param pore the values that were taken as pore, unless the image is a map
 */
record Chosen(Sample sample, Optional<String> pore, List<String> summary, List<String> warnings) {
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
