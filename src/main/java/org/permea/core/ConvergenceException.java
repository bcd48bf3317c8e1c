package org.permea.core;

/** A solve that did not reach its tolerance. It carries no result, so that none can be reported by mistake. */
public final class ConvergenceException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public ConvergenceException(String message) {
        super(message);
    }
}
