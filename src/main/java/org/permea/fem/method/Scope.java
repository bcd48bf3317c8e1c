package org.permea.fem.method;

import java.util.List;
import org.permea.mesh.CellType;

/** The polynomial orders, flow regimes and cell shapes that a method supports. */
public record Scope(List<Integer> orders, List<Regime> regimes, boolean boxes) {
    static final Scope ANY = new Scope(List.of(1, 2, 3), List.of(Regime.values()), true);
    static final Scope STOKES = ANY.in(Regime.STOKES);
    static final Scope DARCY = ANY.in(Regime.DARCY);

    private Scope in(Regime regime) {
        return new Scope(orders, List.of(regime), boxes);
    }

    Scope ofOrders(Integer... only) {
        return new Scope(List.of(only), regimes, boxes);
    }

    Scope onSimplices() {
        return new Scope(orders, regimes, false);
    }

    public boolean covers(Regime regime, CellType type) {
        return regimes.contains(regime) && (boxes || type.isSimplex());
    }
}
