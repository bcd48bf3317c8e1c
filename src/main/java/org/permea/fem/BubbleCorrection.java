package org.permea.fem;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.permea.core.Internal;
import org.permea.core.Workers;
import org.permea.linalg.Vectors;
import org.permea.mesh.Mesh;

/**
 * A first-order solution with the flow that its linear velocity cannot resolve: a hierarchical correction by edge
 * bubbles, which restores the parabolic profile between the vertices.
 *
 * <p>At the exact solution, the Lagrangian L of {@link EdgeBubbleSystem} equals the work of the driving force, and so
 * the integral of the velocity. It is stationary there, so its error is of second order in that of u and p. The bubbles
 * w = A⁻¹ρ maximise it at the given pressure, and raise it by ρᵀw. They are not free of divergence, and so overshoot in
 * narrow throats; Uzawa steps on the pressure take that back.
 *
 * @param probe of the velocity with its bubbles, scaled so that its integral along the axis is the corrected L
 * @param integral of that velocity
 * @param uzawaDecrease what the steps on the pressure took from L
 */
@Internal
public record BubbleCorrection(Probe probe, double[] integral, double uzawaDecrease) {
    /** The bubbles' equations are solved to this fraction of the goal's tolerance. */
    private static final double INNER_TOLERANCE = 0.1;

    /**
     * The first steps remove the local error of the pressure. Further ones would make the bubbles conserve mass without
     * the help of the linear velocity, and so read low.
     */
    private static final int UZAWA_STEPS = 2;

    /**
     * Corrects a flow that has met a goal under a unit mean pressure gradient. It is empty unless the velocity is
     * continuous and of order 1, and the flow viscous.
     */
    public static Optional<BubbleCorrection> of(Flow flow, Goal goal, Workers workers) {
        return appliesTo(flow.problem(), flow.fields()) ? Optional.of(correct(flow, goal, workers)) : Optional.empty();
    }

    static boolean appliesTo(Problem problem, DofLayout fields) {
        return fields.pressure() > 0
                && fields.space(0).element().degree() == 1
                && problem.cells().allMatch(cell -> problem.nu(cell) > 0);
    }

    private static BubbleCorrection correct(Flow flow, Goal goal, Workers workers) {
        int d = flow.mesh().dimension();
        // A method's own cell bubbles are left out, since the edge bubbles carry their flow too.
        List<Space> spaces =
                new ArrayList<>(Collections.nCopies(d + 1, flow.fields().space(0)));
        double[][] linearValues = Vectors.copy(Arrays.copyOf(flow.values(), d + 1));
        if (!flow.fields().space(d).isContinuous()) {
            linearValues[d] = vertexPressure(flow);
        }
        DofLayout linear = new DofLayout(List.copyOf(spaces), d, d + 1);
        EdgeBubbleSystem system = EdgeBubbleSystem.of(flow.problem(), linear, linearValues, workers);
        double tolerance = INNER_TOLERANCE * goal.tolerance();
        double[][] w = system.solve(system.momentumResidual(), tolerance, workers);
        double gain = new Vectors(workers).dot(w, system.momentumResidual());
        double decrease = uzawa(system, w, gain, tolerance, workers);

        spaces.addAll(Collections.nCopies(d, system.space()));
        double[][] values =
                Stream.concat(Arrays.stream(linearValues), Arrays.stream(w)).toArray(double[][]::new);
        Region.Context context = new Region.Context(
                flow.problem(),
                new DofLayout(List.copyOf(spaces), d, d + 1),
                new MeshQuadrature(flow.mesh(), 2),
                values,
                new ElementMatrices(0));
        double[] integral = Flow.sumOverCells(context, k -> k.integral(k.u()), workers);
        // The rest of L is the linear velocity's response to the bubbles, which is taken as a uniform factor.
        double scale = (system.lagrangian() + gain - decrease) / integral[goal.axis()];
        for (int a = 0; a < d; a++) {
            integral[a] *= scale;
            for (double[] field : List.of(values[a], values[d + 1 + a])) {
                Arrays.setAll(field, i -> scale * field[i]);
            }
        }
        return new BubbleCorrection(new Probe(context), integral, decrease);
    }

    /** A discontinuous pressure averaged at the vertices, with its prescribed value on open boundaries. */
    private static double[] vertexPressure(Flow flow) {
        Mesh mesh = flow.mesh();
        Space space = flow.fields().space(0);
        Probe probe = flow.probe();
        double[] pressure = new double[space.size()];
        int[] counts = new int[space.size()];
        for (int cell = 0; cell < mesh.cells(); cell++) {
            double[] atCorners = probe.atCorners(cell)[mesh.dimension()];
            int[] dofs = space.dofs(cell);
            for (int i = 0; i < dofs.length; i++) {
                pressure[dofs[i]] += (atCorners[i] - pressure[dofs[i]]) / ++counts[dofs[i]];
            }
        }
        mesh.boundarySides().forEach(side -> {
            if (flow.problem().condition(side) instanceof Condition.Pressure given) {
                int cell = mesh.cellOf(side);
                for (int i : space.nodesOn(mesh.faceOf(side))) {
                    pressure[space.dofs(cell)[i]] = given.value().applyAsDouble(mesh.point(mesh.corner(cell, i)));
                }
            }
        });
        return pressure;
    }

    /**
     * Minimises L over the pressure by preconditioned conjugate gradients on the Schur complement S = BA⁻¹Bᵀ, and
     * updates w in place. Lowering the pressure by αz lowers L by 2αzᵀd − α²zᵀSz, where d is the divergence of u + w.
     * Returns the whole decrease.
     */
    private static double uzawa(EdgeBubbleSystem system, double[][] w, double gain, double tolerance, Workers workers) {
        Vectors vectors = new Vectors(workers);
        double[] diagonal = system.schurDiagonal();
        double[] z = new double[diagonal.length];
        double before = Double.POSITIVE_INFINITY;
        double decrease = 0;
        for (int step = 0; step < UZAWA_STEPS && decrease < gain; step++) {
            double[] divergence = system.divergenceWith(w, workers);
            double[] preconditioned = new double[z.length];
            Arrays.setAll(preconditioned, i -> divergence[i] / diagonal[i]);
            double slope = DenseVectors.dot(preconditioned, divergence);
            vectors.combine(slope / before, z, 1, preconditioned);
            double[][] force = system.forceOf(z, workers);
            double[][] response = system.solve(force, tolerance, workers);
            double curvature = vectors.dot(force, response);
            if (!(curvature > 0)) {
                break;
            }
            // Bubbles alone cannot remove a smooth divergence, as a heavy stabilisation leaves it, so S is too small
            // for one. A step is therefore cut short where it has taken back all that the bubbles gained.
            double full = slope * slope / curvature;
            double taken = Math.min(full, gain - decrease);
            vectors.combine(1, w, -slope / curvature * (1 - Math.sqrt(1 - taken / full)), response);
            decrease += taken;
            before = slope;
        }
        return decrease;
    }
}
