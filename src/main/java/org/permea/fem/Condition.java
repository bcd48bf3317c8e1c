package org.permea.fem;

import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;

/** What holds on a part of the boundary. Data are functions of the position. */
public sealed interface Condition {
    Condition WALL = new Velocity(x -> new double[x.length]);
    /** No flow through it, and no shear on it. */
    Condition SLIP = new Slip();
    /** ν ∂u/∂n − pn = 0. */
    Condition DO_NOTHING = new DoNothing();

    /** Whether the flow through it is left free, which fixes the level of the pressure. */
    default boolean isOpen() {
        return this instanceof Pressure || this instanceof DoNothing;
    }

    /** The velocity is given. Where ν = 0, only its normal part is imposed. */
    record Velocity(UnaryOperator<double[]> value) implements Condition {}

    /** The normal stress is −p, and where ν > 0 there is no tangential velocity. */
    record Pressure(ToDoubleFunction<double[]> value) implements Condition {}

    /** See {@link #SLIP}. */
    record Slip() implements Condition {}

    /** See {@link #DO_NOTHING}. */
    record DoNothing() implements Condition {}
}
