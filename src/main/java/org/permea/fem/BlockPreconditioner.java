package org.permea.fem;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.permea.core.Workers;
import org.permea.linalg.Gmres;
import org.permea.linalg.Multigrid;
import org.permea.linalg.SparseMatrix;
import org.permea.linalg.Vectors;

/**
 * A block triangular preconditioner of multigrid cycles: first the pressure, then each other field on the updated
 * residual. The inverse of the Schur complement is the sum of a viscous part, (M/ν + C)⁻¹, and a Darcy part, (GᵀWG +
 * C)⁻¹. Here M is the pressure's mass matrix, C its stabilisation, G its gradient, and W the velocity that a unit force
 * gives at each node. That is 1/σ in a porous medium and the Poiseuille profile in a channel, so one formula serves
 * every regime.
 */
final class BlockPreconditioner implements Gmres.Map {
    /** A component whose diagonal entry in the Dirichlet projector is below this is fully constrained. */
    private static final double CONSTRAINED = 1e-9;

    private final ScaledSystem equations;
    private final Workers workers;
    private final int pressure;
    /** One cycle per field, where the pressure's is the viscous part of the Schur complement; then its Darcy part. */
    private final List<Multigrid.Cycle> cycles = new ArrayList<>();

    BlockPreconditioner(ScaledSystem equations, MassMatrices masses) {
        this.equations = equations;
        workers = equations.workers();
        pressure = equations.pressure();
        SparseMatrix[][] blocks = equations.system().blocks();
        SparseMatrix stabilisation = blocks[pressure][pressure].symmetricPart(i -> false);
        cycles.addAll(workers.map(
                blocks.length,
                field ->
                        cycle(field == pressure ? stabilisation.plus(1, masses.pressure()) : constrainedBlock(field))));
        SparseMatrix darcy = stabilisation;
        for (int a = 0; a < pressure; a++) {
            SparseMatrix gradient = blocks[a][pressure];
            SparseMatrix flow =
                    SparseMatrix.diagonal(conductance(a, masses.velocity())).times(gradient, workers);
            darcy = darcy.plus(1, gradient.transpose().times(flow, workers));
        }
        cycles.add(
                cycle(darcy.plus(1, SparseMatrix.diagonal(equations.nullSpace().regularisation(darcy.diagonal())))));
    }

    private Multigrid.Cycle cycle(SparseMatrix matrix) {
        return new Multigrid(matrix, workers).cycle();
    }

    private double[] projectorDiagonal(int field) {
        return equations.constraints().diagonal(field, field, equations.stiffness()[field].length);
    }

    /** A field's diagonal block with its constrained rows eliminated, and with a penalty on partly constrained ones. */
    private SparseMatrix constrainedBlock(int field) {
        double[] projectorDiagonal = projectorDiagonal(field);
        SparseMatrix block = equations.system().blocks()[field][field];
        double[] extra = block.diagonal();
        Arrays.setAll(extra, i -> extra[i] * (1 - projectorDiagonal[i]));
        return block.plus(1, SparseMatrix.diagonal(extra)).symmetricPart(i -> projectorDiagonal[i] < CONSTRAINED);
    }

    /** W over the lumped mass, for one component. */
    private double[] conductance(int field, SparseMatrix mass) {
        double[] force = new double[mass.height()];
        mass.addProduct(1, Arrays.stream(force).map(entry -> 1).toArray(), force, workers);
        double[] velocity = new double[force.length];
        cycles.get(field).apply(force, velocity);
        cycles.get(field).improve(force, velocity);
        // Row sums would be 0 or negative at the vertices of P2, so the diagonal is scaled up to the whole mass.
        double[] diagonal = mass.diagonal();
        double lumping = Arrays.stream(force).sum() / Arrays.stream(diagonal).sum();
        double[] projectorDiagonal = projectorDiagonal(field);
        double[] stiffness = equations.stiffness()[field];
        Arrays.setAll(
                velocity, i -> projectorDiagonal[i] * Math.max(velocity[i] / diagonal[i], 1 / stiffness[i]) / lumping);
        return velocity;
    }

    @Override
    public double[][] of(double[][] residual) {
        double[][] z = Vectors.zerosLike(residual);
        double[] darcy = new double[z[pressure].length];
        workers.forEach(
                2,
                part -> cycles.get(part == 0 ? pressure : z.length)
                        .apply(residual[pressure], part == 0 ? z[pressure] : darcy));
        new Vectors(workers).combine(1, z[pressure], 1, darcy);
        double[][] rest = residual.clone();
        workers.forEach(z.length, field -> {
            if (field != pressure) {
                rest[field] = residual[field].clone();
                equations.system().blocks()[field][pressure].addProduct(-1, z[pressure], rest[field], workers);
            }
        });
        equations.constraints().project(rest);
        workers.forEach(z.length, field -> {
            if (field != pressure) {
                cycles.get(field).apply(rest[field], z[field]);
            }
        });
        return z;
    }
}
