package org.permea.fem.method;

import java.util.Optional;
import java.util.concurrent.atomic.DoubleAccumulator;
import java.util.function.Function;
import org.permea.core.Numbers;
import org.permea.core.WarningCode;
import org.permea.fem.Cell;
import org.permea.fem.Form;
import org.permea.fem.Term;

/**
 * Residual terms that are proved stable only for δνC²/h² below a bound, where C is the constant of the inverse
 * inequality. C is computed in each cell. A default δ is capped at half of the bound there, and a user's δ that is
 * above the bound gives a warning.
 */
final class StabilityBound {
    private StabilityBound() {}

    /** Adds δ(residual, test) in each cell. */
    static Form add(Form form, Settings s, double bound, Function<Cell, Term> test) {
        DoubleAccumulator worst = new DoubleAccumulator(Math::max, 0);
        return form.overCells(k -> {
                    double delta = k.delta(s.delta());
                    double constant = k.nu() > 0 ? k.inverseConstant() : 0;
                    double limit = bound * k.scales().h() * k.scales().h() / (k.nu() * constant);
                    if (s.isDefault()) {
                        delta = Math.min(delta, limit / 2);
                    } else if (delta > limit) {
                        worst.accumulate(constant);
                    }
                    k.add(delta, k.residual(), test.apply(k));
                })
                .codedWarning(() -> Optional.of(worst.get())
                        .filter(constant -> constant > 0)
                        .map(constant -> WarningCode.STABILITY_BOUND.with("The parameter " + Numbers.format(s.delta())
                                + " is above the method's stability bound, which is "
                                + Numbers.format(bound / constant, 2)
                                + " on this mesh. Use a smaller one, or douglas-wang, which has no bound.")));
    }
}
