package org.permea.core;

import java.util.Locale;

/** Why a run has no result. A batch's table gives the key, which keeps its name in every release. */
@Internal
public enum FailureKind {
    BAD_INPUT,
    OUT_OF_MEMORY,
    NO_CONVERGENCE,
    /** A fault in Permea itself. */
    INTERNAL_ERROR;

    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }
}
