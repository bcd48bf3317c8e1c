package org.permea.fem;

import static org.permea.fem.Term.div;
import static org.permea.fem.Term.grad;

/**
 * The forms of the convective term (John, Knobloch and Wilbrandt, 3.7.2), made linear about the last iterate w. They
 * agree only where the velocity is free of divergence. Boundary terms keep the meaning of an open boundary in each.
 */
public enum Convection {
    /** ((w·∇)u, v). */
    CONVECTIVE,
    /** ½((w·∇)u, v) − ½((w·∇)v, u). */
    SKEW,
    /** (2D(u)w + (∇·w)u, v), for which the pressure's unknown is p − ½|u|². */
    EMAC;

    /** The term in the strong form. */
    Term strong(Cell k) {
        Term w = k.valueOf(k.u());
        Term along = grad(k.u()).dot(w);
        return this != EMAC
                ? along
                : along.plus(grad(k.u()).transposed().dot(w)).plus(k.u().times(k.valueOf(div(k.u()))));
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
