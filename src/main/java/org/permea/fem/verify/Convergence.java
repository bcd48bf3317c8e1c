package org.permea.fem.verify;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.permea.core.Internal;
import org.permea.core.Warning;
import org.permea.core.WarningCode;
import org.permea.core.Warnings;
import org.permea.fem.Flow;

/** The results of a convergence study, from its coarsest mesh to its finest. */
public record Convergence(Study study, List<Level> levels) {
    /**
     * One mesh's result.
     *
     * @param h the spacing of the mesh, in units of the side that is divided
     * @param seconds for assembling and solving, without making the mesh or measuring the errors
     */
    public record Level(
            int divisions,
            double h,
            Flow.Effort effort,
            double seconds,
            List<Measure> measures,
            Warnings codedWarnings) {
        /** For a structured mesh, with warnings that have no codes. */
        public Level(int divisions, Flow.Effort effort, double seconds, List<Measure> measures, List<String> warnings) {
            this(divisions, 1.0 / divisions, effort, seconds, measures, Warnings.uncoded(warnings));
        }

        /** The messages of {@link #codedWarnings}. */
        public List<String> warnings() {
            return codedWarnings.messages();
        }

        public Measure measure(String name) {
            return measures.stream()
                    .filter(measure -> measure.name().equals(name))
                    .findFirst()
                    .orElseThrow();
        }
    }

    /** The messages of {@link #codedWarnings}. */
    public List<String> warnings() {
        return codedWarnings().messages();
    }

    /**
     * The warnings of the finest mesh that has any, since the others repeat them, and the reason for any missing order.
     */
    @Internal
    public Warnings codedWarnings() {
        List<Warning> warnings = new ArrayList<>();
        levels.stream()
                .filter(level -> !level.warnings().isEmpty())
                .reduce((coarse, fine) -> fine)
                .ifPresent(level -> level.codedWarnings()
                        .list()
                        .forEach(
                                warning -> warnings.add(warning.prefixed("At " + level.divisions() + " divisions: "))));
        List<String> exact = errorNames().stream()
                .filter(name ->
                        finest().measure(name).isRoundOff() && order(name).isEmpty())
                .toList();
        if (!exact.isEmpty()) {
            warnings.add(WarningCode.ROUND_OFF_ERRORS.with(
                    "These errors are at the round-off level of the linear solve, and so have no order: "
                            + String.join(", ", exact) + "."));
        }
        return new Warnings(warnings);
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

    /** The observed order of convergence of an error between the two finest meshes. */
    public OptionalDouble order(String name) {
        return order(name, levels.size() - 1);
    }

    /** The order of an error between a level and the one before. It is empty for errors at round-off level. */
    public OptionalDouble order(String name, int level) {
        if (level == 0) {
            return OptionalDouble.empty();
        }
        Level coarse = levels.get(level - 1);
        Level fine = levels.get(level);
        return !coarse.measure(name).isRoundOff()
                        && fine.measure(name).value() > fine.measure(name).rounding() / 10
                ? OptionalDouble.of(Math.log(coarse.measure(name).value()
                                / fine.measure(name).value())
                        / Math.log(coarse.h() / fine.h()))
                : OptionalDouble.empty();
    }
}
