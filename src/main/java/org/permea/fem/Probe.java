package org.permea.fem;

import java.util.Arrays;
import java.util.List;
import org.permea.mesh.Mesh;

/** Evaluates and integrates a finite element solution cell by cell. It is thread-safe. */
public final class Probe {
    /** Linear elements of diameter h in a slit miss a flux of about this times h² and the pressure gradient. */
    private static final double MISSED = 0.04;

    private final Region.Context context;
    private final QuadratureRule corners;

    /**
     * Integrals over one cell.
     *
     * @param dissipation σu² + ν(∇u)²
     * @param unresolved the dissipation that the momentum equation's residual would drive at scales below the cell's
     */
    public record Sums(double volume, double[] velocity, double speed, double dissipation, double unresolved) {}

    Probe(Region.Context context) {
        this.context = context;
        corners = QuadratureRule.at(context.problem().mesh().type().lattice(1));
    }

    public Sums over(int cell) {
        Cell k = new Cell(context, context.quadrature().cell(cell));
        double[][] velocity = k.values(k.u());
        double[] weights = k.weights();
        double[] integral = new double[velocity.length];
        double volume = 0;
        double speed = 0;
        for (int q = 0; q < weights.length; q++) {
            double square = 0;
            for (int a = 0; a < velocity.length; a++) {
                integral[a] += weights[q] * velocity[a][q];
                square += velocity[a][q] * velocity[a][q];
            }
            volume += weights[q];
            speed += weights[q] * Math.sqrt(square);
        }
        int order = context.fields().velocityOrder();
        return new Sums(
                volume,
                integral,
                speed,
                k.sigma() * square(k, k.u()) + k.nu() * square(k, Term.grad(k.u())),
                k.scales().delta(MISSED / (order * order)) * square(k, k.residual()) + fluxJumps(cell, volume, order));
    }

    /**
     * With a discontinuous velocity and a continuous pressure the momentum residual is 0, and the error shows as jumps
     * of the normal velocity. In 1D, linear cells of length h with a jump j miss the dissipation σhj²/12.
     */
    private double fluxJumps(int cell, double volume, int order) {
        if (context.fields().pressure() > 0 || !context.fields().space(0).isContinuous()) {
            return 0;
        }
        Problem problem = context.problem();
        Mesh mesh = problem.mesh();
        double sum = 0;
        for (int side = cell * mesh.type().faces(); mesh.cellOf(side) == cell; side++) {
            if (mesh.across(side) >= 0) {
                Face e = new Face(context, side);
                double height = (mesh.type().isSimplex() ? mesh.dimension() : 1)
                        * volume
                        / Arrays.stream(e.weights()).sum();
                double sigma = Math.min(problem.sigma(cell), problem.sigma(mesh.cellOf(mesh.across(side))));
                // Each of the two cells takes half.
                sum += sigma * height * e.squareIntegral(e.jump(e.u()).dot(e.normal()))[0] / (24 * order * order);
            }
        }
        return sum;
    }

    private static double square(Cell k, Term term) {
        return Arrays.stream(k.squareIntegral(term)).sum();
    }

    /** The volume flux out of a cell through one of its faces. */
    public double through(int side) {
        Border e = new Border(context, side);
        return e.integral(e.u().dot(e.normal()))[0];
    }

    /** The velocity's components and then the pressure, each at the corners of a cell. */
    public double[][] atCorners(int cell) {
        return at(cell, corners);
    }

    /** The same at some points of the reference cell. */
    public double[][] at(int cell, List<double[]> reference) {
        return at(cell, QuadratureRule.at(reference));
    }

    private double[][] at(int cell, QuadratureRule points) {
        Cell k = new Cell(context, context.quadrature().at(cell, points));
        return k.values(Term.stack(k.u(), k.pressure()));
    }
}
