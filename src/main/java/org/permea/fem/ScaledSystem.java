package org.permea.fem;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.permea.core.Workers;
import org.permea.linalg.BlockSystem;
import org.permea.linalg.SparseMatrix;
import org.permea.linalg.Vectors;

/**
 * An assembled and condensed system, with its Dirichlet constraints and its pressure null space. Each equation is
 * divided by the square root of its diagonal (Jacobi scaling), so that the residual norm is independent of the units,
 * the field and the medium.
 *
 * @param pressure the index of the pressure field
 * @param stiffness of each degree of freedom: its diagonal entry, or for a pressure an estimate of the Schur
 *     complement's
 */
record ScaledSystem(
        BlockSystem system,
        int pressure,
        DirichletConstraints constraints,
        PressureNullSpace nullSpace,
        double[][] stiffness,
        Workers workers) {
    ScaledSystem(
            BlockSystem system,
            int pressure,
            DirichletConstraints constraints,
            PressureNullSpace nullSpace,
            Workers workers) {
        this(system, pressure, constraints, nullSpace, stiffness(system.blocks(), pressure), workers);
    }

    private static double[][] stiffness(SparseMatrix[][] blocks, int pressure) {
        double[][] stiffness = new double[blocks.length][];
        for (int field = 0; field < blocks.length; field++) {
            stiffness[field] = Arrays.stream(blocks[field][field].diagonal())
                    .map(Math::abs)
                    .toArray();
        }
        // The components of a node share one value, so that the scaling commutes with the Dirichlet projector.
        for (int a = 1; a < pressure; a++) {
            double[] other = stiffness[a];
            Arrays.setAll(stiffness[0], i -> Math.max(stiffness[0][i], other[i]));
            stiffness[a] = stiffness[0];
        }
        for (int a = 0; a < pressure; a++) {
            SparseMatrix gradient = blocks[a][pressure];
            for (int i = 0; i < gradient.height(); i++) {
                for (int k = gradient.start()[i]; k < gradient.start()[i + 1]; k++) {
                    stiffness[pressure][gradient.columns()[k]] +=
                            gradient.values()[k] * gradient.values()[k] / stiffness[0][i];
                }
            }
        }
        return stiffness;
    }

    /** The initial guess: the Dirichlet values, and 0 elsewhere. */
    double[][] initialGuess() {
        double[][] x = Vectors.zerosLike(system.load());
        constraints.lift(x);
        return x;
    }

    /** The largest ratio of net to gross source in an enclosed component; 0 if the sources are negligible. */
    double imbalance(double negligible) {
        double[] sources = system.residual(initialGuess(), workers)[pressure];
        double square = IntStream.range(0, sources.length)
                .mapToDouble(i -> sources[i] * sources[i] / stiffness[pressure][i])
                .sum();
        return Math.sqrt(square) > negligible ? nullSpace.removeNetSource(sources) : 0;
    }

    /** The scaled residual of a vector that satisfies the Dirichlet conditions. */
    double[][] residual(double[][] x) {
        double[][] residual = system.residual(x, workers);
        nullSpace.removeNetSource(residual[pressure]);
        constraints.project(residual);
        return scale(residual, false);
    }

    /** The scaled product of the matrix with a vector whose Dirichlet values are 0. */
    double[][] times(double[][] x) {
        double[][] product = Vectors.zerosLike(x);
        system.addProduct(1, x, product, workers);
        constraints.project(product);
        return scale(product, false);
    }

    /** A copy of a residual with the scaling undone. */
    double[][] unscaled(double[][] residual) {
        return scale(Vectors.copy(residual), true);
    }

    private double[][] scale(double[][] r, boolean back) {
        workers.forEach(r.length, field -> {
            for (int i = 0; i < r[field].length; i++) {
                double root = Math.sqrt(stiffness[field][i]);
                r[field][i] *= back ? root : 1 / root;
            }
        });
        return r;
    }

    double residualNorm(double[][] x) {
        return norm(residual(x));
    }

    double norm(double[][] scaled) {
        return Math.sqrt(new Vectors(workers).dot(scaled, scaled));
    }
}
