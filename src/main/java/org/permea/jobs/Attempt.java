package org.permea.jobs;

import java.io.Serializable;
import org.permea.core.ConvergenceException;
import org.permea.core.InputException;

/**
 * What came of a job: a value, or else an error for the user to read.
 *
 * @param unconverged whether the error is that a solve did not converge
 */
public record Attempt<T extends Serializable>(T value, String error, boolean unconverged) implements Serializable {
    public boolean failed() {
        return error != null;
    }

    /** Takes what the job was, for the message of a failure. */
    public T orThrow(String job) {
        if (failed()) {
            throw unconverged ? new ConvergenceException(job + ": " + error) : new InputException(job + ": " + error);
        }
        return value;
    }
}
