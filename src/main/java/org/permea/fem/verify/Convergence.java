package org.permea.fem.verify;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.permea.fem.Flow;

/** What a study found, from its coarsest mesh to its finest. */
public record Convergence(Study study, List<Level> levels) {
    /**
     * One mesh's result.
     *
     * @param seconds for assembling and solving, without making the mesh or measuring the errors
     */
    public record Level(
            int divisions, Flow.Effort effort, double seconds, List<Measure> measures, List<String> warnings) {
        /** The spacing of the mesh, in units of the side that is divided. */
        public double h() {
            return 1.0 / divisions;
        }

        public Measure measure(String name) {
            return measures.stream()
                    .filter(measure -> measure.name().equals(name))
                    .findFirst()
                    .orElseThrow();
        }
    }

    /** Those of the finest mesh that has any, since the others' say the same, and why orders are missing. */
    public List<String> warnings() {
        List<String> warnings = new ArrayList<>();
        levels.stream()
                .filter(level -> !level.warnings().isEmpty())
                .reduce((coarse, fine) -> fine)
                .ifPresent(level -> level.warnings()
                        .forEach(text -> warnings.add("At " + level.divisions() + " divisions: " + text)));
        List<String> exact = errorNames().stream()
                .filter(name ->
                        finest().measure(name).isRounding() && order(name).isEmpty())
                .toList();
        if (!exact.isEmpty()) {
            warnings.add("These errors are no more than the linear solve leaves, and so have no order: "
                    + String.join(", ", exact) + ".");
        }
        return warnings;
    }

    public Level finest() {
        return levels.get(levels.size() - 1);
    }

    public List<String> errorNames() {
        return finest().measures().stream()
                .filter(Measure::isError)
                .map(Measure::name)
                .toList();
    }

    /** The order of an error between the two finest meshes. */
    public OptionalDouble order(String name) {
        return order(name, levels.size() - 1);
    }

    /** The order of an error between a level and the one before. There is none for errors of the linear solve. */
    public OptionalDouble order(String name, int level) {
        if (level == 0) {
            return OptionalDouble.empty();
        }
        Level coarse = levels.get(level - 1);
        Level fine = levels.get(level);
        return !coarse.measure(name).isRounding()
                        && fine.measure(name).value() > fine.measure(name).rounding() / 10
                ? OptionalDouble.of(Math.log(coarse.measure(name).value()
                                / fine.measure(name).value())
                        / Math.log(coarse.h() / fine.h()))
                : OptionalDouble.empty();
    }
}
