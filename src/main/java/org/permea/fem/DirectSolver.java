package org.permea.fem;

import java.util.Arrays;
import org.permea.core.Workers;
import org.permea.linalg.BlockSystem;
import org.permea.linalg.Gmres;
import org.permea.linalg.SparseLu;
import org.permea.linalg.SparseMatrix;
import org.permea.linalg.Vectors;

/**
 * The direct solver: the LU factors of W P K P W + (I − P), where K is the matrix, W its scaling and P the Dirichlet
 * projector.
 */
final class DirectSolver implements Gmres.Map {
    private final SparseLu factors;
    private final double[] weights;

    DirectSolver(ScaledSystem equations) {
        Workers workers = equations.workers();
        double[][] stiffness = equations.stiffness();
        weights = Arrays.stream(Vectors.flatten(stiffness))
                .map(entry -> 1 / Math.sqrt(entry))
                .toArray();
        int p = equations.pressure();
        SparseMatrix[][] blocks = Arrays.stream(equations.system().blocks())
                .map(SparseMatrix[]::clone)
                .toArray(SparseMatrix[][]::new);
        blocks[p][p] =
                blocks[p][p].plus(1, SparseMatrix.diagonal(equations.nullSpace().regularisation(stiffness[p])));
        SparseMatrix free = BlockSystem.flatten(equations.constraints().projector(stiffness));
        SparseMatrix scaled = SparseMatrix.diagonal(weights).times(free, workers);
        SparseMatrix identity =
                SparseMatrix.diagonal(Arrays.stream(weights).map(entry -> 1).toArray());
        factors = new SparseLu(scaled.times(BlockSystem.flatten(blocks), workers)
                .times(scaled.transpose(), workers)
                .plus(1, identity.plus(-1, free)));
    }

    @Override
    public double[][] of(double[][] residual) {
        double[] flat = Vectors.flatten(residual);
        Arrays.setAll(flat, i -> weights[i] * flat[i]);
        factors.solve(flat);
        Arrays.setAll(flat, i -> weights[i] * flat[i]);
        double[][] solution = new double[residual.length][];
        for (int field = 0, from = 0; field < residual.length; from += residual[field++].length) {
            solution[field] = Arrays.copyOfRange(flat, from, from + residual[field].length);
        }
        return solution;
    }
}
