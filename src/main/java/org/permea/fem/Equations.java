package org.permea.fem;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.permea.core.Workers;
import org.permea.linalg.BlockSystem;
import org.permea.linalg.SparseMatrix;
import org.permea.linalg.Vectors;

/**
 * An assembled and condensed system, with its boundary values and pressure levels. Each equation is weighted by the
 * root of its stiffness, so that a residual's norm means the same in any units, and for every field and medium.
 *
 * @param pressure the number of the pressure's field
 * @param stiffness of each unknown: its diagonal entry, or for a pressure an estimate of the Schur complement's
 */
record Equations(
        BlockSystem system,
        int pressure,
        Constraints constraints,
        PressureLevels levels,
        double[][] stiffness,
        Workers workers) {
    Equations(BlockSystem system, int pressure, Constraints constraints, PressureLevels levels, Workers workers) {
        this(system, pressure, constraints, levels, stiffness(system.blocks(), pressure), workers);
    }

    private static double[][] stiffness(SparseMatrix[][] blocks, int pressure) {
        double[][] stiffness = new double[blocks.length][];
        for (int field = 0; field < blocks.length; field++) {
            stiffness[field] = Arrays.stream(blocks[field][field].diagonal())
                    .map(Math::abs)
                    .toArray();
        }
        // The components of a node share one value, or weighting would turn its directions.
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

    /** The vector that has the boundary values and is otherwise 0. */
    double[][] start() {
        double[][] x = Vectors.zerosLike(system.load());
        constraints.lift(x);
        return x;
    }

    /** The greatest share of the sources in a closed piece that nothing takes away, unless they are negligible. */
    double imbalance(double negligible) {
        double[] sources = system.residual(start(), workers)[pressure];
        double square = IntStream.range(0, sources.length)
                .mapToDouble(i -> sources[i] * sources[i] / stiffness[pressure][i])
                .sum();
        return Math.sqrt(square) > negligible ? levels.balance(sources) : 0;
    }

    /** The weighted residual of a vector that has the boundary values. */
    double[][] residual(double[][] x) {
        double[][] residual = system.residual(x, workers);
        levels.balance(residual[pressure]);
        constraints.project(residual);
        return weigh(residual, false);
    }

    /** The weighted product of the matrix with a vector that has no boundary values. */
    double[][] times(double[][] x) {
        double[][] product = Vectors.zerosLike(x);
        system.addProduct(1, x, product, workers);
        constraints.project(product);
        return weigh(product, false);
    }

    /** A weighted residual as it was before, in new arrays. */
    double[][] unweighted(double[][] residual) {
        return weigh(Vectors.copy(residual), true);
    }

    private double[][] weigh(double[][] r, boolean back) {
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

    double norm(double[][] weighted) {
        return Math.sqrt(new Vectors(workers).dot(weighted, weighted));
    }
}
