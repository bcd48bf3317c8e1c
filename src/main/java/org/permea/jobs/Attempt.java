package org.permea.jobs;

import java.io.Serializable;
import org.permea.core.ConvergenceException;
import org.permea.core.FailureKind;
import org.permea.core.InputException;

/**
 * The outcome of a job: a value, or else an error for the user to read.
 *
 * @param failure the kind of the error; null if there is none
 */
public record Attempt<T extends Serializable>(T value, String error, FailureKind failure) implements Serializable {
    /** Takes whether the error, if there is one, is that a solve did not converge. */
    public Attempt(T value, String error, boolean unconverged) {
        this(value, error, unconverged ? FailureKind.NO_CONVERGENCE : error == null ? null : FailureKind.BAD_INPUT);
    }

    public boolean failed() {
        return error != null;
    }

    public boolean unconverged() {
        return failure == FailureKind.NO_CONVERGENCE;
    }

    /** @param job what the job was, for the message of a failure */
    public T orThrow(String job) {
        if (failed()) {
            throw unconverged() ? new ConvergenceException(job + ": " + error) : new InputException(job + ": " + error);
        }
        return value;
    }
}
