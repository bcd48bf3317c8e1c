package org.permea.jobs;

import java.io.Serializable;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import org.permea.core.ConvergenceException;
import org.permea.core.InputException;
import org.permea.core.Progress;
import org.permea.image.ScanSource;

/**
 * One of a list of solves that need nothing from each other. It names its image, and reads what it needs of it.
 *
 * @param <T> what it finds
 */
public interface Job<T extends Serializable> extends Serializable {
    /** Takes the way to find an image by its name. */
    T run(Function<String, ScanSource> images, Progress progress);

    /** A failure is a result too, so that the other jobs go on. */
    default Attempt<T> attempt(Function<String, ScanSource> images, Progress progress) {
        try {
            return new Attempt<>(run(images, progress), null, false);
        } catch (CancellationException e) {
            throw e;
        } catch (InputException | ConvergenceException e) {
            return new Attempt<>(null, e.getMessage(), e instanceof ConvergenceException);
        } catch (OutOfMemoryError e) {
            return new Attempt<>(null, InputException.outOfMemory(e).getMessage(), false);
        } catch (RuntimeException e) {
            return new Attempt<>(null, "A fault in Permea: " + e + ". Please report it.", false);
        }
    }
}
