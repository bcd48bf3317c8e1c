package org.permea.image;

import java.util.ArrayList;
import java.util.List;
import org.permea.core.InputException;
import org.permea.core.Numbers;
import org.permea.core.PermeabilityUnit;

/**
 * A label of an image that is microporous.
 *
 * @param permeability in m²; 0 makes the label solid
 */
public record Phase(double label, double permeability) {
    private static final int MAX_COUNT = 100;

    /** Reads {@code 128:1e-15,200:3e-17}. */
    public static List<Phase> parse(String text) {
        List<Phase> phases = new ArrayList<>();
        for (String part : text.split(",", -1)) {
            String[] halves = part.split(":", -1);
            if (halves.length != 2
                    || Numbers.parse(halves[0]).isEmpty()
                    || Numbers.parse(halves[1]).isEmpty()) {
                throw new InputException("The phases '" + text + "' cannot be read. Give each label its permeability in"
                        + " m2, with a point for decimals: 128:1.5e-15,200:3e-17.");
            }
            Phase phase = new Phase(Segmentation.stored(Double.parseDouble(halves[0])), Double.parseDouble(halves[1]));
            if (phase.permeability != 0 && !PermeabilityUnit.isPlausible(phase.permeability)) {
                throw new InputException("The permeability of phase " + phase.name() + " is " + halves[1].strip()
                        + ", which is " + PermeabilityUnit.IMPLAUSIBLE + ". Give it in m2, or 0 for solid.");
            }
            if (phases.size() == MAX_COUNT || phases.stream().anyMatch(other -> other.label == phase.label)) {
                throw new InputException("The phases name the label " + phase.name() + " twice, or over " + MAX_COUNT
                        + " labels. Name each once, and use a permeability map for more.");
            }
            phases.add(phase);
        }
        return List.copyOf(phases);
    }

    public String name() {
        return Levels.text(label);
    }
}
