package org.permea.fem;

import static org.permea.fem.Term.div;
import static org.permea.fem.Term.grad;

/**
 * The forms of the convective term (John, Knobloch and Wilbrandt, 3.7.2), linearised about the last iterate w. They
 * agree only for a divergence-free velocity. Boundary terms give all three the same outflow condition.
 */
public enum Convection {
    /** ((w·∇)u, v). */
    CONVECTIVE,
    /** ½((w·∇)u, v) − ½((w·∇)v, u). */
    SKEW,
    /** (2D(u)u + (∇·u)u, v), for which the pressure's unknown is p − ½|u|². */
    EMAC;

    /** The term in the strong form. */
    Term strong(Cell k) {
        Term w = k.valueOf(k.u());
        Term along = grad(k.u()).dot(w);
        if (this != EMAC) {
            return along;
        }
        // (w·∇)u + ½(∇·w)u + ½(∇·u)w + ½∇(w·u), which is skew-symmetric. Picard's iteration diverges on 2D(u)w.
        Term sum = along.plus(
                k.u().times(k.valueOf(div(k.u()))).plus(div(k.u()).times(w)).times(0.5));
        for (int i = 0; i < k.dimension(); i++) {
            Term u = k.u().component(i);
            sum = sum.plus(grad(u).times(w.component(i))
                    .plus(u.times(k.valueOf(grad(u))))
                    .times(0.5));
        }
        return sum;
    }

    void add(Cell k) {
        k.add(this == SKEW ? 0.5 : 1, strong(k), k.v());
        if (this == SKEW) {
            k.add(-0.5, k.u(), grad(k.v()).dot(k.valueOf(k.u())));
        }
    }

    void add(Border e) {
        Term w = e.valueOf(e.u());
        if (this == SKEW) {
            e.add(0.5, e.u().times(w.dot(e.normal())), e.v());
        } else if (this == EMAC) {
            e.add(-0.5, e.u().dot(w), e.v().dot(e.normal()));
        }
    }
}
