package org.permea.fem;

/** A face on the boundary. */
public final class Border extends Side {
    Border(Pass pass, int side) {
        super(pass, side);
    }

    public int tag() {
        return pass.problem().mesh().tag(side);
    }

    public Condition condition() {
        return pass.problem().condition(side);
    }
}
