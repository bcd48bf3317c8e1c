package org.permea.fem.method;

import java.util.Optional;
import java.util.concurrent.atomic.DoubleAccumulator;
import java.util.function.Function;
import org.permea.core.Numbers;
import org.permea.fem.Cell;
import org.permea.fem.Form;
import org.permea.fem.Term;

/**
 * Residual terms that are proved stable only for δ ≤ h²/(νC²), where C is the constant of the inverse inequality
 * (John, Knobloch and Wilbrandt, (3.39)). C is computed in each cell, and a δ past the bound gives a warning.
 */
final class StabilityBound {
    private StabilityBound() {}

    /** Adds δ(residual, test) in each cell. */
    static Form add(Form form, Settings s, Function<Cell, Term> test) {
        DoubleAccumulator worst = new DoubleAccumulator(Math::max, 0);
        return form.overCells(k -> {
                    double delta = k.scales().delta(s.delta());
                    double constant = k.nu() > 0 ? k.inverseConstant() : 0;
                    if (delta * k.nu() * constant > k.scales().h() * k.scales().h()) {
                        worst.accumulate(constant);
                    }
                    k.add(delta, k.residual(), test.apply(k));
                })
                .warning(() -> Optional.of(worst.get())
                        .filter(constant -> constant > 0)
                        .map(constant -> "The parameter " + Numbers.format(s.delta())
                                + " is past the method's stability bound, which is " + Numbers.format(1 / constant, 2)
                                + " on this mesh. Use a smaller one, or douglas-wang, which has no bound."));
    }
}
