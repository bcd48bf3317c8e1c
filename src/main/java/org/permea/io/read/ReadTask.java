package org.permea.io.read;

import java.io.IOException;
import java.util.Optional;
import org.permea.core.InputException;
import org.permea.io.IoFaults;

/** Work on a file. The message of an IOException from it is a clause that follows "Cannot read FILE:". */
interface ReadTask<T> {
    T call() throws IOException;

    /**
     * Turns a failure into an error for the user. The parsers check every number that sizes an allocation, but leave an
     * index that is out of range to Java, as ImageIO's readers do.
     */
    static <T> T run(String name, ReadTask<T> task) {
        String cure = ". Check the file, or save it again as a TIFF.";
        try {
            return task.call();
        } catch (IOException e) {
            throw new InputException("Cannot read " + name + ": " + IoFaults.reason(e) + cure, e);
        } catch (InputException e) {
            throw e;
        } catch (RuntimeException e) {
            throw new InputException("Cannot read " + name + ": it is damaged" + cure, e);
        }
    }

    /** For a look at a file whose faults are reported elsewhere, or do not matter. */
    static <T> Optional<T> attempt(ReadTask<T> task) {
        try {
            return Optional.of(task.call());
        } catch (IOException | RuntimeException e) {
            return Optional.empty();
        }
    }
}
