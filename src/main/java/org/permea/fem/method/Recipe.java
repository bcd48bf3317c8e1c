package org.permea.fem.method;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.BiFunction;
import java.util.function.DoublePredicate;
import java.util.function.IntFunction;
import org.permea.core.InputException;
import org.permea.core.Numbers;
import org.permea.fem.Form;
import org.permea.fem.Method;
import org.permea.fem.Problem;

/** A method under its name: what it is made for, its default numbers, and its form. */
public final class Recipe {
    private final String name;
    private final String variant;
    private final Scope scope;
    private final BiFunction<Problem, Settings, Form> form;
    private final Knob parameter;
    private final Knob jump;
    /** The orders that a discontinuous pressure may have beside a velocity's, the default first. */
    private final IntFunction<List<Integer>> pressureOrders;

    /** A parameter. Its defaults are for each order from 1, or one for all; there are none if the method lacks it. */
    record Knob(DoublePredicate allows, String range, double[] in2d, double[] in3d) {
        static final Knob NONE = positive();

        static Knob of(DoublePredicate allows, String range, double... defaults) {
            return new Knob(allows, range, defaults, defaults);
        }

        static Knob positive(double... defaults) {
            return of(value -> value > 0, "above 0", defaults);
        }
    }

    Recipe(String name, String variant, Scope scope, BiFunction<Problem, Settings, Form> form) {
        this(name, variant, scope, form, Knob.NONE, Knob.NONE, order -> List.of());
    }

    private Recipe(
            String name,
            String variant,
            Scope scope,
            BiFunction<Problem, Settings, Form> form,
            Knob parameter,
            Knob jump,
            IntFunction<List<Integer>> pressureOrders) {
        this.name = name;
        this.variant = variant;
        this.scope = scope;
        this.form = form;
        this.parameter = parameter;
        this.jump = jump;
        this.pressureOrders = pressureOrders;
    }

    Recipe parameter(double... defaults) {
        return parameter(Knob.positive(defaults));
    }

    /** Other defaults of the parameter for 3D, where a patch or a stencil is wider against its cell. */
    Recipe in3d(double... defaults) {
        return parameter(new Knob(parameter.allows(), parameter.range(), parameter.in2d(), defaults));
    }

    Recipe parameter(Knob knob) {
        return new Recipe(name, variant, scope, form, knob, jump, pressureOrders);
    }

    Recipe jump(Knob knob) {
        return new Recipe(name, variant, scope, form, parameter, knob, pressureOrders);
    }

    Recipe pressureOrders(IntFunction<List<Integer>> orders) {
        return new Recipe(name, variant, scope, form, parameter, jump, orders);
    }

    public String name() {
        return name;
    }

    /** Empty for a method that has but one. */
    public String variant() {
        return variant;
    }

    public Scope scope() {
        return scope;
    }

    /** Asks for the defaults of an order, or of the lowest if that is null. */
    public Settings ofOrder(Integer order) {
        return Settings.ofOrder(order == null ? scope.orders().get(0) : order);
    }

    /** The settings with the defaults filled in. Refuses any that this method does not have. */
    public Settings complete(Settings asked, int dimension) {
        int order = asked.order();
        if (!scope.orders().contains(order)) {
            throw new InputException("The method " + this + " has no order " + order + ". Its orders are: "
                    + Methods.list(scope.orders()) + ".");
        }
        List<Integer> pressures = pressureOrders.apply(order);
        if (asked.pressureOrder().stream().anyMatch(given -> !pressures.contains(given))) {
            throw new InputException(
                    pressures.isEmpty()
                            ? "The method " + this + " sets its pressure's order itself. Leave pressure_order out."
                            : "At order " + order + " the pressure_order of " + this + " is one of: "
                                    + Methods.list(pressures) + ".");
        }
        return new Settings(
                order,
                asked.pressureOrder().isPresent()
                        ? asked.pressureOrder()
                        : pressures.stream().mapToInt(Integer::intValue).findFirst(),
                value("parameter", parameter, asked.parameter(), order, dimension),
                value("jump_parameter", jump, asked.jumpParameter(), order, dimension),
                asked.isDefault());
    }

    private OptionalDouble value(String key, Knob knob, OptionalDouble asked, int order, int dimension) {
        double[] defaults = dimension == 2 ? knob.in2d() : knob.in3d();
        if (asked.isEmpty()) {
            return defaults.length == 0 ? asked : OptionalDouble.of(defaults[Math.min(order, defaults.length) - 1]);
        }
        if (defaults.length == 0) {
            throw new InputException("The method " + this + " has no " + key + ". Leave that option out.");
        }
        if (!knob.allows().test(asked.getAsDouble())) {
            throw new InputException("The " + key + " of " + this + " is " + Numbers.format(asked.getAsDouble())
                    + ". It must be " + knob.range() + ".");
        }
        return asked;
    }

    /** The method, which refuses a problem that it is not made for. */
    public Method with(Settings asked) {
        return problem -> {
            Methods.requireFit(this, Regime.of(problem), problem.mesh().type());
            return form.apply(problem, complete(asked, problem.mesh().dimension()));
        };
    }

    @Override
    public String toString() {
        return variant.isEmpty() ? name : name + " (" + variant + ")";
    }
}
