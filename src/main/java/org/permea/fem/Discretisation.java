package org.permea.fem;

import java.util.Arrays;
import java.util.List;
import org.permea.core.Progress;
import org.permea.core.Workers;
import org.permea.linalg.BlockSystem;
import org.permea.linalg.Condensation;

/** The way from a form to its condensed equations, and from their solution back to a flow. */
final class Discretisation {
    private final Form form;
    private final Fields fields;
    private final Workers workers;
    private final Constraints constraints;
    private final Masses masses;
    private final PressureLevels levels;
    private BlockSystem whole;
    private Condensation condensation;
    private Equations equations;

    /** Any convection is taken about no flow, and so is left out until {@link #linearise}. */
    Discretisation(Form form, Workers workers, Progress progress) {
        this.form = form;
        this.workers = workers;
        fields = form.fields();
        progress.report("preparing", 0);
        constraints = new Constraints(form);
        masses = Masses.of(form, workers);
        levels = new PressureLevels(form.problem, fields.space(fields.pressure()), masses);
        assemble(fields.zeros(), progress);
    }

    /** Assembles anew, with convection made linear about a solution of the equations so far. */
    void linearise(double[][] solution) {
        assemble(condensation.expand(solution), Progress.NONE);
    }

    private void assemble(double[][] iterate, Progress progress) {
        whole = Assembly.of(form, iterate, workers, progress);
        condensation =
                new Condensation(whole, fields.kept(), form.problem.mesh().cells(), workers);
        equations = new Equations(condensation.reduced(), fields.pressure(), constraints, levels, workers);
    }

    Equations equations() {
        return equations;
    }

    Masses masses() {
        return masses;
    }

    /** With the fields that were condensed. */
    double[][] expand(double[][] solution) {
        return condensation.expand(solution);
    }

    /** Those of the matrix that is solved, and of the one that it was condensed from. */
    long entries() {
        return entries(equations.system()) + (fields.kept() < fields.count() ? entries(whole) : 0);
    }

    private static long entries(BlockSystem system) {
        return Arrays.stream(system.blocks())
                .flatMap(Arrays::stream)
                .mapToLong(block -> block.values().length)
                .sum();
    }

    Flow flow(double[][] solution, int iterations, int picardSteps, List<String> warnings) {
        double[][] values = condensation.expand(solution);
        levels.centre(values[fields.pressure()], values[values.length - 1]);
        Flow.Effort effort =
                new Flow.Effort(equations.system().size(), entries(equations.system()), iterations, picardSteps);
        return new Flow(form.problem, fields, values, whole.residual(values, workers), effort, warnings);
    }
}
