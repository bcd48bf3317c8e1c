package org.permea.fem;

import org.scijava.Context;

/** A boundary face (an exterior facet), as a domain of integration. */
public final class Border extends Side {
    Border(Context context, int side) {
        super(context, side);
    }

    public int tag() {
        return context.problem().mesh().tag(side);
    }

    public Condition condition() {
        return context.problem().condition(side);
    }
}
