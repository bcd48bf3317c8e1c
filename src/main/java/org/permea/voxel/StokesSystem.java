package org.permea.voxel;

import java.util.Arrays;
import org.permea.linalg.Minres;
import org.permea.linalg.Vectors;

/**
 * The stabilised equal-order system Kx = b, for viscosity 1 and a force f, with each element's {@link Coefficients}
 * and each vertex's {@link Friction} β:
 *
 * <pre>
 * ν(∇u, ∇v) + Σβ u·v + c(∇p, v) = c(f, v)
 * c(u, ∇q) − δ(∇p, ∇q)          = −δ(f, ∇q)
 * </pre>
 *
 * A vector has one array for each velocity component, of which Darcy flow has none, and then one for the pressure.
 * Fixed unknowns keep their place. Their rows are computed like any other and never matter, as the preconditioner maps
 * them to 0.
 */
final class StokesSystem implements Minres.Operator {
    private final Discretisation grid;
    private final int components;
    private final Brick brick;
    private final double[] stiffness = new double[8];
    private final double[][] stiffnessAlong = new double[3][8];
    private final double[] mass = new double[8];
    private final Vectors vectors;

    StokesSystem(Discretisation grid) {
        this.grid = grid;
        components = grid.problem().components();
        brick = grid.problem().brick();
        Arrays.setAll(stiffness, brick::stiffness);
        Arrays.setAll(stiffnessAlong, brick::stiffnessAlong);
        Arrays.setAll(mass, brick::mass);
        vectors = new Vectors(grid.sections().workers());
    }

    double[][] rightHandSide(Drive drive) {
        int axis = drive.axis();
        Coefficients along = grid.along(axis);
        double share = brick.volume() / 8;
        double[][] b = new double[components + 1][];
        for (int component = 0; component < components; component++) {
            b[component] = component == axis
                    ? grid.velocity().load(grid.sections(), 0, s -> share * along.coupling()[s] * force(drive, s))
                    : new double[grid.velocity().count()];
        }
        double source = -brick.derivative(axis) * share;
        b[components] =
                grid.pressure().load(grid.sections(), 1 << axis, s -> source * along.delta(s) * force(drive, s));
        return b;
    }

    private double force(Drive drive, int element) {
        return drive.force()[grid.layer(element, drive.axis())];
    }

    /** δ(f, f). With bᵀx it makes the integral of the flux cu + δ(f − ∇p) along the force. */
    double offset(Drive drive) {
        Coefficients along = grid.along(drive.axis());
        return brick.volume()
                * grid.sections().workers().sum(grid.sections().count(), (from, to) -> {
                    double part = 0;
                    for (int s = from; s < to; s++) {
                        part += along.delta(s) * force(drive, s) * force(drive, s);
                    }
                    return part;
                });
    }

    /**
     * b₁ᵀx₂ + b₂ᵀx₁ − x₁ᵀKx₂, from the unknowns themselves. It differs from b₁ᵀK⁻¹b₂ only by the product of the two
     * residuals.
     */
    double functional(Drive first, double[][] ofFirst, Drive second, double[][] ofSecond) {
        double[][] y = rightHandSide(second);
        double crossed = vectors.dot(ofSecond, first == second ? y : rightHandSide(first));
        multiply(1, y, -1, ofSecond);
        return vectors.dot(ofFirst, y) + crossed;
    }

    @Override
    public void multiply(double alpha, double[][] y, double beta, double[][] x) {
        for (int component = 0; component < components; component++) {
            startWithFriction(alpha, y[component], beta, x[component], grid.friction(component));
        }
        vectors.combine(alpha, y[components], 0, x[components]);
        grid.sections().forEachSlab((first, end) -> {
            double[] p = new double[8 * Nodes.BATCH];
            double[] q = new double[8 * Nodes.BATCH];
            double[] u = new double[8 * Nodes.BATCH];
            for (int from = first; from < end - 1; from += Nodes.BATCH) {
                int to = Math.min(from + Nodes.BATCH, end - 1);
                grid.pressure().gather(x[components], from, to, p);
                stabilise(beta, p, q, from, to);
                for (int component = 0; component < components; component++) {
                    grid.velocity().gather(x[component], from, to, u);
                    couple(beta, component, u, p, q, from, to);
                    grid.velocity().scatter(u, from, to, y[component]);
                }
                grid.pressure().scatter(q, from, to, y[components]);
            }
        });
    }

    private void startWithFriction(double alpha, double[] y, double beta, double[] x, float[] friction) {
        grid.sections().workers().forRanges(y.length, (from, to) -> {
            for (int i = from; i < to; i++) {
                y[i] = alpha * y[i] + beta * friction[i] * x[i];
            }
        });
    }

    /** Sets q to the modes of −δ(∇p, ∇q). */
    private void stabilise(double scale, double[] p, double[] q, int from, int to) {
        Arrays.fill(q, 0);
        for (int axis = 0; axis < (grid.isIsotropic() ? 1 : grid.problem().dimensions()); axis++) {
            double[] factors = grid.isIsotropic() ? stiffness : stiffnessAlong[axis];
            Nodes.addScaled(-scale / 12, grid.along(axis).twelveDelta(), factors, p, q, from, to);
        }
    }

    /** Adds the modes of c(u, ∂q) to q, and replaces those of u by ν(∇u, ∇v) + c(∂p, v), for one component. */
    private void couple(double scale, int component, double[] u, double[] p, double[] q, int from, int to) {
        float[] viscosity = grid.along(component).viscosity();
        float[] coupling = grid.along(component).coupling();
        int along = 1 << component;
        for (int sum = 0; sum < 8; sum++) {
            if ((sum & along) != 0) {
                continue;
            }
            int difference = sum + along;
            double gradient = scale * mass[sum] * brick.derivative(component);
            double viscousSum = scale * stiffness[sum];
            double viscousDifference = scale * stiffness[difference];
            for (int s = from; s < to; s++) {
                int at = 8 * (s - from);
                double coupled = gradient * coupling[s];
                double nu = viscosity[s];
                double value = u[at + sum];
                q[at + difference] += coupled * value;
                u[at + sum] = nu * viscousSum * value + coupled * p[at + difference];
                u[at + difference] *= nu * viscousDifference;
            }
        }
    }
}
