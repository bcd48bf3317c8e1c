package org.permea.fem;

import java.util.Arrays;
import java.util.List;
import org.permea.core.Progress;
import org.permea.core.Warning;
import org.permea.core.Workers;
import org.permea.linalg.BlockSystem;
import org.permea.linalg.Condensation;

/** Assembles a form and applies static condensation, and expands a solution of the condensed system into a flow. */
final class Discretisation {
    private final Form form;
    private final DofLayout fields;
    private final Workers workers;
    private final DirichletConstraints constraints;
    private final MassMatrices masses;
    private final PressureNullSpace nullSpace;
    private BlockSystem fullSystem;
    private Condensation condensation;
    private ScaledSystem equations;

    /** Any convection is linearised about zero velocity, and so is absent until {@link #linearise}. */
    Discretisation(Form form, Workers workers, Progress progress) {
        this.form = form;
        this.workers = workers;
        fields = form.fields();
        progress.report("preparing", 0);
        constraints = new DirichletConstraints(form);
        masses = MassMatrices.of(form, workers);
        nullSpace = new PressureNullSpace(form.problem, fields.space(fields.pressure()), masses);
        assemble(fields.zeros(), progress);
    }

    /** Reassembles, with the convection linearised about a solution of the current system. */
    void linearise(double[][] solution) {
        assemble(condensation.expand(solution), Progress.NONE);
    }

    private void assemble(double[][] iterate, Progress progress) {
        fullSystem = Assembly.of(form, iterate, workers, progress);
        condensation = new Condensation(
                fullSystem, fields.uncondensed(), form.problem.mesh().cells(), workers);
        equations = new ScaledSystem(condensation.reduced(), fields.pressure(), constraints, nullSpace, workers);
    }

    ScaledSystem equations() {
        return equations;
    }

    MassMatrices masses() {
        return masses;
    }

    /** The solution with the condensed fields recovered. */
    double[][] expand(double[][] solution) {
        return condensation.expand(solution);
    }

    /** The non-zeros of the condensed matrix, plus those of the full one if they differ. */
    long entries() {
        return entries(equations.system()) + (fields.uncondensed() < fields.count() ? entries(fullSystem) : 0);
    }

    private static long entries(BlockSystem system) {
        return Arrays.stream(system.blocks())
                .flatMap(Arrays::stream)
                .mapToLong(block -> block.values().length)
                .sum();
    }

    Flow flow(double[][] solution, int iterations, int picardSteps, List<Warning> warnings) {
        double[][] values = condensation.expand(solution);
        nullSpace.subtractMean(values[fields.pressure()], values[values.length - 1]);
        Flow.Effort effort =
                new Flow.Effort(equations.system().size(), entries(equations.system()), iterations, picardSteps);
        return new Flow(form.problem, fields, values, fullSystem.residual(values, workers), effort, warnings);
    }
}
