package org.permea.linalg;

import java.util.ArrayList;
import java.util.List;
import org.permea.core.Workers;

/**
 * One cycle of GMRES (Saad and Schultz) for Kx = b, from x = 0. It is preconditioned on the right, so the residual that
 * it minimises is the true one. The caller takes the steps, and restarts it.
 */
public final class Gmres {
    /** A linear map of block vectors. */
    public interface Map {
        /** The image of x, in new arrays. */
        double[][] of(double[][] x);
    }

    private final Map operator;
    private final Map preconditioner;
    private final Vectors vectors;
    private final List<double[][]> basis = new ArrayList<>();
    /** The columns of the Hessenberg matrix, made triangular by the rotations. */
    private final List<double[]> triangle = new ArrayList<>();

    private final List<Rotation> rotations = new ArrayList<>();
    private double residual;

    /** A Givens rotation, and the entry that it left in the rotated right-hand side. */
    private record Rotation(double cosine, double sine, double load) {}

    /** Overwrites {@code b}, which it uses as work space. */
    public Gmres(Map operator, Map preconditioner, double[][] b, Workers workers) {
        this.operator = operator;
        this.preconditioner = preconditioner;
        vectors = new Vectors(workers);
        residual = extendBasis(b);
    }

    private double extendBasis(double[][] direction) {
        double norm = Math.sqrt(vectors.dot(direction, direction));
        vectors.combine(norm > 0 ? 1 / norm : 0, direction, 0, direction);
        basis.add(direction);
        return norm;
    }

    /** One iteration. There is none to take once the residual is exactly 0. */
    public void step() {
        int last = steps();
        double[][] direction = operator.of(preconditioner.of(basis.get(last)));
        double[] column = new double[last + 1];
        for (int i = 0; i <= last; i++) {
            column[i] = vectors.dot(direction, basis.get(i));
            vectors.combine(1, direction, -column[i], basis.get(i));
        }
        double below = extendBasis(direction);
        for (int i = 0; i < last; i++) {
            Rotation rotation = rotations.get(i);
            double upper = rotation.cosine() * column[i] + rotation.sine() * column[i + 1];
            column[i + 1] = rotation.cosine() * column[i + 1] - rotation.sine() * column[i];
            column[i] = upper;
        }
        double pivot = Math.hypot(column[last], below);
        rotations.add(new Rotation(column[last] / pivot, below / pivot, residual * column[last] / pivot));
        residual *= -below / pivot;
        column[last] = pivot;
        triangle.add(column);
    }

    public int steps() {
        return triangle.size();
    }

    /** The norm of b − Kx by the recurrence, which rounding can take below the true one. */
    public double residualNorm() {
        return Math.abs(residual);
    }

    /** The current iterate. */
    public double[][] solution() {
        double[] weights = rotations.stream().mapToDouble(Rotation::load).toArray();
        double[][] sum = Vectors.zerosLike(basis.get(0));
        for (int j = steps() - 1; j >= 0; j--) {
            double[] column = triangle.get(j);
            weights[j] /= column[j];
            for (int i = 0; i < j; i++) {
                weights[i] -= column[i] * weights[j];
            }
            vectors.combine(1, sum, weights[j], basis.get(j));
        }
        return preconditioner.of(sum);
    }
}
