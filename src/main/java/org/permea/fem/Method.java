package org.permea.fem;

/** A finite element method: spaces, and a weak form on them. */
public interface Method {
    /** The form may be on a finer mesh than the problem's. */
    Form form(Problem problem);
}
