package org.permea.fem.method;

import java.util.OptionalDouble;
import java.util.OptionalInt;

/**
 * The polynomial orders and stabilisation parameters of a method. One that the method does not have is empty.
 *
 * @param order of the velocity
 * @param pressureOrder where the method leaves a choice
 * @param parameter the stabilisation's: δ₀, α, γ or θ
 * @param jumpParameter that of a second term, on the faces
 * @param isDefault whether the parameter is the method's own choice, which it may lower in a cell that needs it
 */
public record Settings(
        int order,
        OptionalInt pressureOrder,
        OptionalDouble parameter,
        OptionalDouble jumpParameter,
        boolean isDefault) {
    /** The default settings of an order. */
    public static Settings ofOrder(int order) {
        return new Settings(order, OptionalInt.empty(), OptionalDouble.empty(), OptionalDouble.empty(), true);
    }

    public Settings withPressureOrder(int value) {
        return new Settings(order, OptionalInt.of(value), parameter, jumpParameter, isDefault);
    }

    public Settings withParameter(double value) {
        return new Settings(order, pressureOrder, OptionalDouble.of(value), jumpParameter, false);
    }

    public Settings withJumpParameter(double value) {
        return new Settings(order, pressureOrder, parameter, OptionalDouble.of(value), isDefault);
    }

    double delta() {
        return parameter.orElseThrow();
    }

    double jump() {
        return jumpParameter.orElseThrow();
    }
}
