package org.permea.fem.verify;

import java.util.ArrayList;
import java.util.List;
import org.permea.core.ConvergenceException;
import org.permea.core.InputException;
import org.permea.core.Numbers;
import org.permea.core.Progress;
import org.permea.core.Workers;
import org.permea.fem.Convection;
import org.permea.fem.Flow;
import org.permea.fem.Problem;
import org.permea.fem.Solver;
import org.permea.fem.method.Methods;
import org.permea.fem.method.Recipe;
import org.permea.fem.method.Regime;
import org.permea.fem.method.Settings;
import org.permea.mesh.Mesh;

/**
 * A convergence study: one case, solved by one method on a series of meshes.
 *
 * @param settings with the method's defaults filled in
 * @param convection the form that the cylinder is solved in
 */
public record Study(
        Case problem,
        double sigma,
        double viscosity,
        Convection convection,
        Recipe recipe,
        Settings settings,
        MeshSeries meshes) {
    /** Rejects a study that cannot be run, so that a sweep fails before its first solve. */
    public Study {
        problem.require(sigma, viscosity);
        meshes.requireFit(problem);
        Methods.requireFit(recipe, Regime.of(sigma, viscosity), problem.cells(meshes.simplices()));
        settings = recipe.complete(settings, problem.cells(true).dimension());
    }

    /** The values that distinguish this study from the others of a sweep. */
    public String label() {
        return "viscosity " + Numbers.format(viscosity)
                + (settings.parameter().isPresent()
                        ? ", parameter " + Numbers.format(settings.parameter().getAsDouble())
                        : "");
    }

    public Convergence run(Solver solver, Progress progress) {
        List<Convergence.Level> levels = new ArrayList<>();
        double whole = meshes.divisions().stream().mapToDouble(this::work).sum();
        double done = 0;
        for (int divisions : meshes.divisions()) {
            double before = done;
            done += work(divisions) / whole;
            try {
                levels.add(level(divisions, solver, progress.part(divisions + " divisions: ", before, done)));
            } catch (ConvergenceException e) {
                throw new ConvergenceException(
                        "At " + divisions + " divisions, with " + label() + ": " + e.getMessage());
            } catch (OutOfMemoryError e) {
                throw InputException.outOfMemory("Ask for fewer than " + divisions + " divisions", e);
            }
        }
        return new Convergence(this, List.copyOf(levels));
    }

    private Convergence.Level level(int divisions, Solver solver, Progress progress) {
        Problem linear = problem.problem(meshes.mesh(problem, divisions), sigma, viscosity);
        long start = System.nanoTime();
        Flow flow = solver.solve(
                problem == Case.CYLINDER ? linear.with(convection) : linear, recipe.with(settings), progress);
        double seconds = (System.nanoTime() - start) / 1e9;
        progress.report("measuring errors", 1);
        try (Workers workers = new Workers(solver.threads(), progress)) {
            Mesh mesh = linear.mesh();
            boolean enclosed = mesh.boundarySides()
                    .noneMatch(side -> linear.conditions().get(mesh.tag(side)).isOpen());
            List<Measure> measures = problem.measures(
                    flow, sigma, viscosity, enclosed && meshes.grid().isPresent(), workers);
            return new Convergence.Level(
                    divisions, meshes.spacing(divisions), flow.effort(), seconds, measures, flow.codedWarnings());
        }
    }

    private double work(int divisions) {
        return Math.pow(divisions, problem.cells(true).dimension());
    }
}
