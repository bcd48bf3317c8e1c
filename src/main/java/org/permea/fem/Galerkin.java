package org.permea.fem;

import static org.permea.fem.Term.div;
import static org.permea.fem.Term.grad;

/**
 * The Galerkin form, to which the stabilised methods add their terms: σ(u, v) + ν(∇u, ∇v) − (p, ∇·v) + (∇·u, q) = (f,
 * v) + (g, q), with any convection, and the prescribed pressure of an open boundary.
 */
public final class Galerkin {
    private Galerkin() {}

    /** With the same continuous space for the velocity and the pressure. */
    public static Form equalOrder(Problem problem, int order) {
        Space space = Space.continuous(problem.mesh(), order);
        return form(problem, space, space);
    }

    public static Form form(Problem problem, Space velocity, Space pressure) {
        Form form = new Form(problem, velocity, pressure)
                .overCells(k -> {
                    k.add(1, k.u().times(k.sigma()).minus(k.f()), k.v());
                    k.add(k.nu(), grad(k.u()), grad(k.v()));
                    k.add(-1, k.p(), div(k.v()));
                    k.add(1, div(k.u()).minus(k.g()), k.q());
                })
                .overBorders(e -> {
                    if (e.condition() instanceof Condition.Pressure given) {
                        e.add(1, e.knownScalar(given.value()), e.v().dot(e.normal()));
                    }
                });
        problem.convection().ifPresent(term -> form.overCells(term::add).overBorders(term::add));
        return form;
    }
}
