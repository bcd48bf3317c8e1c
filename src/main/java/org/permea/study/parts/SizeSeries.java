package org.permea.study.parts;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.permea.core.Axis;

/**
 * A study of the representative elementary volume (REV): porosity and permeability in subvolumes of growing size.
 *
 * @param spread the relative difference within which a quantity counts as converged
 */
public record SizeSeries(List<Level> levels, List<Axis> axes, double spread) {
    /** Fewer subvolumes say too little of their spread. */
    public static final int FEWEST = 4;

    /** The parts are in the order of the boxes. */
    public record Level(SubVolumes where, List<Part> parts) {
        public Spread of(ToDoubleFunction<Part> quantity) {
            double[] values = parts.stream().mapToDouble(quantity).toArray();
            double mean = Arrays.stream(values).average().orElseThrow();
            double squares = Arrays.stream(values)
                    .map(value -> (value - mean) * (value - mean))
                    .sum();
            return new Spread(mean, Math.sqrt(squares / (values.length - 1)));
        }
    }

    /** The standard deviation is NaN for a single value. Neither is finite if a subvolume had no solid. */
    public record Spread(double mean, double deviation) {}

    public ToDoubleFunction<Part> k(Axis axis) {
        int place = axes.indexOf(axis);
        return part -> part.k()[place];
    }

    /**
     * The smallest edge from which on the subvolumes agree with each other, and their mean with that of the largest. It
     * must have enough of them to tell, and not be the largest itself.
     */
    public OptionalInt settles(ToDoubleFunction<Part> quantity) {
        double last = levels.get(levels.size() - 1).of(quantity).mean();
        OptionalInt edge = OptionalInt.empty();
        for (int k = levels.size() - 1; k >= 0; k--) {
            Level level = levels.get(k);
            Spread found = level.of(quantity);
            if (!(Math.abs(found.mean() / last - 1) <= spread) || found.deviation() > spread * found.mean()) {
                break;
            }
            if (level.parts().size() >= FEWEST && k < levels.size() - 1) {
                edge = OptionalInt.of(level.where().edge());
            }
        }
        return edge;
    }

    /** The edge at which the porosity and k along every axis have converged. */
    public OptionalInt representative() {
        List<OptionalInt> each = Stream.<ToDoubleFunction<Part>>concat(
                        Stream.of(Part::porosity), axes.stream().map(this::k))
                .map(this::settles)
                .toList();
        return each.contains(OptionalInt.empty())
                ? OptionalInt.empty()
                : each.stream().mapToInt(OptionalInt::getAsInt).max();
    }
}
