package org.permea.sample;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.permea.core.Numbers;
import org.permea.core.Warning;
import org.permea.core.WarningCode;
import org.permea.image.specimen.PhaseShape;

/**
 * Weighs the evidence that the phase which a default took as pore is the solid.
 *
 * @param porosity of the specimen itself, without what lies around it
 * @param foreground why the image's author seems to have marked the other phase
 */
record SwapCheck(double porosity, Optional<String> foreground, PhaseShape shape) {

    /** The reasons to think that the phases are swapped; none unless they outweigh the reasons against. */
    List<String> reasons() {
        List<String> reasons = new ArrayList<>();
        int weight = porosity < PhaseShape.LOW_POROSITY ? -1 : 0;
        if (porosity > 0.5 && shape != PhaseShape.SINGLE_BODY) {
            reasons.add("the pores take over half of the sample");
            weight++;
        }
        if (foreground.isPresent()) {
            reasons.add(foreground.get());
            weight++;
        }
        switch (shape) {
            case CONVEX_PORES -> {
                reasons.add("the pores are shaped like grains");
                weight += 2;
            }
            case CONVEX_SOLID -> weight -= 2;
            case FRAMEWORK -> weight--;
            default -> {}
        }
        return weight > 0 ? reasons : List.of();
    }

    /**
     * @param reported the porosity of the run
     * @param taken what was taken as pore
     * @param other what would be pore instead
     */
    Optional<Warning> warning(double reported, String taken, String other, String cure) {
        List<String> reasons = reasons();
        return reasons.isEmpty()
                ? Optional.empty()
                : Optional.of(WarningCode.PHASES_SWAPPED.with("Pore and solid may be swapped, since "
                        + String.join(", and ", reasons) + ". The porosity is " + Numbers.format(reported, 3) + " with "
                        + taken + " as pore, and would be " + Numbers.format(1 - reported, 3) + " with " + other + ". "
                        + cure));
    }
}
