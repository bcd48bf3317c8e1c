package org.permea.voxel;

import java.util.Arrays;
import org.permea.linalg.Minres;
import org.permea.linalg.Vectors;

/**
 * The stabilised equal-order system Kx = b, for viscosity 1 and a unit force f along the flow axis:
 *
 * <pre>
 * (∇u, ∇v) + Σβ u·v + (∇p, v) = (f, v)
 * (u, ∇q) − δ(∇p, ∇q)         = −δ(f, ∇q)
 * </pre>
 *
 * A vector has one array for each velocity component and then one for the pressure. Fixed unknowns keep their place.
 * Their rows are computed like any other and never matter, as the preconditioner maps them to 0.
 */
final class StokesSystem implements Minres.Operator {
    private final Discretisation grid;
    private final int dimensions;
    private final Brick brick;
    private final double[] stiffness = new double[8];
    private final double[] mass = new double[8];
    private final Vectors vectors;

    StokesSystem(Discretisation grid) {
        this.grid = grid;
        dimensions = grid.problem().dimensions();
        brick = grid.problem().brick();
        Arrays.setAll(stiffness, brick::stiffness);
        Arrays.setAll(mass, brick::mass);
        vectors = new Vectors(grid.sections().workers());
    }

    double[][] rightHandSide() {
        int axis = grid.flowAxis();
        double[][] b = new double[dimensions + 1][];
        for (int component = 0; component < dimensions; component++) {
            b[component] = component == axis
                    ? grid.lumpedMass(grid.velocity())
                    : new double[grid.velocity().count()];
        }
        double source = -Stabilisation.FACTOR * brick.derivative(axis) * brick.volume() / 8;
        b[dimensions] = grid.pressure()
                .load(grid.sections(), 1 << axis, source, grid.stabilisation().squaredEdge());
        return b;
    }

    /** δ(f, f). With bᵀx it makes the integral of the flux u + δ(f − ∇p) along the flow axis. */
    double offset() {
        float[] squaredEdge = grid.stabilisation().squaredEdge();
        double sum = grid.sections().workers().sum(squaredEdge.length, (from, to) -> {
            double part = 0;
            for (int s = from; s < to; s++) {
                part += squaredEdge[s];
            }
            return part;
        });
        return Stabilisation.FACTOR * sum * brick.volume();
    }

    /** 2bᵀx − xᵀKx, from the unknowns themselves. */
    double functional(double[][] x) {
        double[][] y = rightHandSide();
        multiply(2, y, -1, x);
        return vectors.dot(x, y);
    }

    @Override
    public void multiply(double alpha, double[][] y, double beta, double[][] x) {
        for (int component = 0; component < dimensions; component++) {
            startWithFriction(alpha, y[component], beta, x[component]);
        }
        vectors.combine(alpha, y[dimensions], 0, x[dimensions]);
        grid.sections().forEachSlab((first, end) -> {
            double[] p = new double[8 * Nodes.BATCH];
            double[] q = new double[8 * Nodes.BATCH];
            double[] u = new double[8 * Nodes.BATCH];
            for (int from = first; from < end - 1; from += Nodes.BATCH) {
                int to = Math.min(from + Nodes.BATCH, end - 1);
                grid.pressure().gather(x[dimensions], from, to, p);
                stabilise(beta, p, q, from, to);
                for (int component = 0; component < dimensions; component++) {
                    grid.velocity().gather(x[component], from, to, u);
                    couple(beta, component, u, p, q, from, to);
                    grid.velocity().scatter(u, from, to, y[component]);
                }
                grid.pressure().scatter(q, from, to, y[dimensions]);
            }
        });
    }

    private void startWithFriction(double alpha, double[] y, double beta, double[] x) {
        float[] friction = grid.friction();
        grid.sections().workers().forRanges(y.length, (from, to) -> {
            for (int i = from; i < to; i++) {
                y[i] = alpha * y[i] + beta * friction[i] * x[i];
            }
        });
    }

    /** Sets q to the modes of −δ(∇p, ∇q). */
    private void stabilise(double scale, double[] p, double[] q, int from, int to) {
        Stabilisation stabilisation = grid.stabilisation();
        for (int s = from; s < to; s++) {
            double weight = -scale * stabilisation.delta(s);
            int at = 8 * (s - from);
            for (int mode = 0; mode < 8; mode++) {
                q[at + mode] = weight * stiffness[mode] * p[at + mode];
            }
        }
    }

    /** Adds the modes of (u, ∂q) to q, and replaces those of u by (∇u, ∇v) + (∂p, v), for one component. */
    private void couple(double scale, int component, double[] u, double[] p, double[] q, int from, int to) {
        float[] ones = grid.ones();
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
                double present = ones[s];
                double value = present * u[at + sum];
                q[at + difference] += gradient * value;
                u[at + sum] = viscousSum * value + present * gradient * p[at + difference];
                u[at + difference] *= present * viscousDifference;
            }
        }
    }
}
