package org.permea.study;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.permea.core.Axis;
import org.permea.core.Progress;
import org.permea.core.Workers;
import org.permea.fem.BubbleCorrection;
import org.permea.fem.Condition;
import org.permea.fem.Footprint;
import org.permea.fem.Goal;
import org.permea.fem.Medium;
import org.permea.fem.Problem;
import org.permea.fem.Solver;
import org.permea.fem.method.Recipe;
import org.permea.fem.method.Settings;
import org.permea.mesh.CellType;
import org.permea.mesh.Mesh;
import org.permea.mesh.PoreMesh;
import org.permea.voxel.Boundary;
import org.permea.voxel.Drag;

/**
 * Solves for the permeability of a mesh by one of the finite element methods. Lengths are the mesh's, the viscosity
 * is 1, and so is the mean gradient of the pressure.
 *
 * @param tolerance the relative error that the linear solve may leave in k
 */
public record MeshSolver(Recipe recipe, Settings settings, double tolerance, int maxIterations, int threads) {
    private static final double SOLVING_SHARE = 0.9;
    /** The memory for the velocity in each cell and at each vertex, in addition to the solve's. */
    private static final double FIELD_BYTES_PER_CELL = 40;

    /** A drag at which a method has all of its terms, and so its widest stencil. */
    private static final double STRONG_DRAG = 1e3;

    /** The memory that a solve needs per cell. Rejects a method that does not support the flow. */
    double bytesPerCell(CellType type, FlowModel model, boolean porous) {
        boolean drag = porous || Double.isFinite(model.depthMetres());
        return FIELD_BYTES_PER_CELL
                + Footprint.bytesPerCell(recipe.with(settings), type, drag ? STRONG_DRAG : 0, model.viscous() ? 1 : 0);
    }

    /** All cells of the mesh must be on a path along the axis, or if it is periodic along any axis. */
    MeshFlow solve(PoreMesh pores, FlowModel model, Axis axis, Progress progress) {
        Problem problem = problem(pores, model, axis);
        if (!recipe.hasDiscontinuousVelocity()) {
            PermeabilityJumps.reject(problem, pores.names().equals(List.of("map")), recipe);
        }
        Goal goal = new Goal(axis.ordinal(), tolerance, maxIterations);
        Goal.Met met = new Solver(Solver.Strategy.AUTO, threads)
                .solve(problem, recipe.with(settings), goal, progress.part("", 0, SOLVING_SHARE));
        progress.report("integrating the flow", SOLVING_SHARE);
        try (Workers workers = new Workers(threads, progress)) {
            return new MeshFlow(pores, axis, met, BubbleCorrection.of(met.flow(), goal, workers), threads, progress);
        }
    }

    private static Problem problem(PoreMesh pores, FlowModel model, Axis axis) {
        Mesh mesh = pores.mesh();
        double area = Math.pow(pores.bounds().unit(), 2);
        double plates = Drag.ofPlates(model.depthMetres(), area);
        model.boundary()
                .requireDrag(plates > 0
                        || !pores.isAllOpen()
                        || mesh.boundarySides().anyMatch(side -> mesh.tag(side) == PoreMesh.WALL));
        double length = pores.bounds().lengths()[axis.ordinal()];
        List<Condition> conditions = IntStream.rangeClosed(0, PoreMesh.WALL)
                .mapToObj(tag -> switch (PoreMesh.Role.of(tag, axis)) {
                    case INLET -> new Condition.Pressure(x -> length);
                    case OUTLET -> new Condition.Pressure(x -> 0);
                    case SIDE -> model.boundary() == Boundary.SEALED ? Condition.WALL : Condition.SLIP;
                    case WALL -> Condition.WALL;
                })
                .toList();
        float[] squareMetres = pores.squareMetres();
        double[] force = new double[mesh.dimension()];
        force[axis.ordinal()] = mesh.isPeriodic() ? 1 : 0;
        return new Problem(
                mesh,
                new Medium(cell -> area / squareMetres[cell] + plates, cell -> model.viscous() ? 1 : 0),
                conditions,
                x -> force,
                x -> 0,
                Optional.empty());
    }

    /** Such as {@code lps (patches) of order 2}. */
    @Override
    public String toString() {
        return recipe + " of order " + settings.order();
    }
}
