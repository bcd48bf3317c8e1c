package org.permea.voxel;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.permea.core.Axis;
import org.permea.core.Progress;
import org.permea.linalg.Minres;

/**
 * The solve of a conduction system along one axis. Its goal is the dissipation at a unit drop, which is the sample's
 * conductance. Any other potential dissipates more, so the error is of second order.
 */
final class ConductionSolve {
    private static final String CONTRAST_ADVICE =
            "If all of the flux must cross voxels that conduct over 1e10 times less than others, give those 0.";

    /** Above this, the garbage of the set-up is collected, so that the vectors of MINRES take its place. */
    private static final double MANY_CELLS = 1e6;

    private final ConductionSystem system;
    private final Minres minres;
    private final ConductionSystem.Potential potential;
    private final GoalOrientedMinres iteration;

    private ConductionSolve(VoxelSolver solver, ConductionSystem system, Axis axis) {
        this.system = system;
        double[] planes = system.planeConductances(axis);
        double inSeries = 1 / Arrays.stream(planes).map(plane -> 1 / plane).sum();
        double[] drops = Arrays.stream(planes).map(plane -> inSeries / plane).toArray();
        minres = system.minres(axis, drops);
        potential = new ConductionSystem.Potential(axis, drops, minres.solution()[0]);
        Optional<String> advice = system.problem().isUniform() ? Optional.empty() : Optional.of(CONTRAST_ADVICE);
        iteration = new GoalOrientedMinres(solver, minres, new GoalOrientedMinres.Goal(axis, inSeries, -1, advice), 0);
    }

    /**
     * Solves along each of some axes. An entry off the diagonal is read from two potentials, and is of second order
     * too.
     */
    static ConductionSolution.Tensor along(
            List<Axis> axes,
            VoxelSolver solver,
            ConductionSystem system,
            Predicate<Axis> withField,
            Progress progress) {
        ConductionProblem problem = system.problem();
        if (problem.cells() > MANY_CELLS) {
            System.gc();
        }
        List<ConductionSolution> solutions = new ArrayList<>();
        List<ConductionSystem.Potential> potentials = new ArrayList<>();
        double[][] tensor = new double[problem.dimensions()][problem.dimensions()];
        for (Axis axis : axes) {
            ConductionSolve solve = new ConductionSolve(solver, system, axis);
            ConductionSolution solution = solve.iteration.run(
                    (value, estimate) -> solve.verify(value, estimate, withField.test(axis)),
                    progress.step(axes.size() > 1 ? axis + ": " : "", solutions.size(), axes.size()));
            tensor[axis.ordinal()][axis.ordinal()] = solution.conductivity();
            for (ConductionSystem.Potential other : potentials) {
                double entry = solve.conductivity(
                        system.product(solve.potential, other).total(), other.axis());
                tensor[axis.ordinal()][other.axis().ordinal()] = entry;
                tensor[other.axis().ordinal()][axis.ordinal()] = entry;
            }
            solutions.add(solution);
            potentials.add(solve.potential);
        }
        return new ConductionSolution.Tensor(List.copyOf(solutions), tensor);
    }

    /** The effective conductivity for the product of this potential with one along an axis. */
    private double conductivity(double product, Axis other) {
        ConductionProblem problem = system.problem();
        return product * problem.length(potential.axis()) * problem.length(other) / problem.volume();
    }

    private Optional<ConductionSolution> verify(double conductance, double estimate, boolean withField) {
        double[] currents = system.currents(potential);
        OptionalDouble imbalance = iteration.imbalance(currents, conductance);
        if (imbalance.isEmpty()) {
            return Optional.empty();
        }
        ConductionSystem.Product dissipation = system.product(potential, potential);
        OptionalDouble error = iteration.error(dissipation.total(), conductance, estimate);
        if (error.isEmpty()) {
            return Optional.empty();
        }
        // The conductance is known better than the flux is; this factor makes the mean flux agree with it.
        double scale = dissipation.total() / meanOverLayers(currents);
        return Optional.of(new ConductionSolution(
                conductivity(dissipation.total(), potential.axis()),
                minres.lanczos().iterations(),
                error.getAsDouble(),
                imbalance.getAsDouble(),
                Math.max(0, 1 - dissipation.total() / dissipation.withPlainWalls()),
                withField ? Optional.of(system.field(potential, scale)) : Optional.empty()));
    }

    /** A layer of voxels has the mean current of the planes on its two sides. */
    private double meanOverLayers(double[] currents) {
        return IntStream.range(0, system.problem().voxels().shape().along(potential.axis()))
                .mapToDouble(layer -> (currents[layer] + currents[(layer + 1) % currents.length]) / 2)
                .average()
                .orElseThrow();
    }
}
