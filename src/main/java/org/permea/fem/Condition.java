package org.permea.fem;

import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;

/** A boundary condition. Its data are functions of the position. */
public sealed interface Condition {
    Condition WALL = new Velocity(x -> new double[x.length]);
    /** Free slip, or a symmetry plane: u·n = 0 and no shear stress. */
    Condition SLIP = new Slip();
    /** The natural outflow condition ν ∂u/∂n − pn = 0. */
    Condition DO_NOTHING = new DoNothing();

    /** Whether the normal velocity is unconstrained, so that the pressure has no free constant. */
    default boolean isOpen() {
        return this instanceof Pressure || this instanceof DoNothing;
    }

    /** A Dirichlet condition on the velocity. Where ν = 0, only its normal component is imposed. */
    record Velocity(UnaryOperator<double[]> value) implements Condition {}

    /** A prescribed pressure: the normal stress is −p, and where ν > 0 the tangential velocity is 0. */
    record Pressure(ToDoubleFunction<double[]> value) implements Condition {}

    /** See {@link #SLIP}. */
    record Slip() implements Condition {}

    /** See {@link #DO_NOTHING}. */
    record DoNothing() implements Condition {}
}
