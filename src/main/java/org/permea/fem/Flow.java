package org.permea.fem;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.permea.core.Internal;
import org.permea.core.Warning;
import org.permea.core.Warnings;
import org.permea.core.Workers;
import org.permea.mesh.Mesh;

/**
 * A finite element solution: the velocity and the pressure. In a component with no open boundary, the pressure unknown
 * has the mean 0.
 */
public final class Flow {
    private static final int REGIONS_PER_TASK = 256;

    private final Problem problem;
    private final DofLayout fields;
    private final double[][] values;
    /** The residual of each equation. At a Dirichlet node it is the reaction: the fluid's force on that node. */
    private final double[][] reactions;

    private final Effort effort;
    private final Warnings warnings;

    /**
     * The size and the iteration counts of a solve.
     *
     * @param unknowns the degrees of freedom of the solved system: Dirichlet ones included, condensed ones not
     * @param entries the non-zeros of its matrix
     * @param iterations of GMRES, over all steps
     * @param picardSteps 0 without convection
     */
    public record Effort(int unknowns, long entries, int iterations, int picardSteps) {}

    Flow(
            Problem problem,
            DofLayout fields,
            double[][] values,
            double[][] reactions,
            Effort effort,
            List<Warning> warnings) {
        this.problem = problem;
        this.fields = fields;
        this.values = values;
        this.reactions = reactions;
        this.effort = effort;
        this.warnings = new Warnings(warnings);
    }

    /** The mesh that the method solved on, which may be a refinement of the problem's. */
    public Mesh mesh() {
        return problem.mesh();
    }

    Problem problem() {
        return problem;
    }

    DofLayout fields() {
        return fields;
    }

    /** By field and degree of freedom. The arrays are shared. */
    double[][] values() {
        return values;
    }

    public Effort effort() {
        return effort;
    }

    /** The messages of {@link #codedWarnings}. */
    public List<String> warnings() {
        return warnings.messages();
    }

    @Internal
    public Warnings codedWarnings() {
        return warnings;
    }

    /** Sums integrals over the cells, by a quadrature rule of degree 2k + 3 for elements of degree k. */
    public double[] overCells(Function<Cell, double[]> integrals, Workers workers) {
        return sumOverCells(context(2 * fields.degree() + 3), integrals, workers);
    }

    static double[] sumOverCells(Region.Context context, Function<Cell, double[]> integrals, Workers workers) {
        return sum(
                context.problem().cells().toArray(),
                cell -> integrals.apply(new Cell(context, context.quadrature().cell(cell))),
                workers);
    }

    /** Sums integrals over the boundary faces, by a quadrature rule of the same degree. */
    public double[] overBorders(Function<Border, double[]> integrals, Workers workers) {
        Region.Context context = context(2 * fields.degree() + 3);
        return sum(mesh().boundarySides().toArray(), side -> integrals.apply(new Border(context, side)), workers);
    }

    /** An evaluator whose integrals use the quadrature rule of the assembly. */
    public Probe probe() {
        return new Probe(context(2 * fields.degree()));
    }

    private Region.Context context(int degree) {
        return new Region.Context(problem, fields, new MeshQuadrature(mesh(), degree), values, new ElementMatrices(0));
    }

    private static double[] sum(int[] regions, IntFunction<double[]> integrals, Workers workers) {
        List<double[]> parts = workers.map(
                Workers.pieces(regions.length, REGIONS_PER_TASK),
                task -> Arrays.stream(
                                regions,
                                task * REGIONS_PER_TASK,
                                Math.min(regions.length, (task + 1) * REGIONS_PER_TASK))
                        .mapToObj(integrals)
                        .reduce(Flow::plus)
                        .orElseThrow());
        return parts.stream().reduce(Flow::plus).orElseThrow();
    }

    private static double[] plus(double[] a, double[] b) {
        double[] sum = new double[a.length];
        Arrays.setAll(sum, i -> a[i] + b[i]);
        return sum;
    }

    /** The pressure at the vertex nearest to a point. Where it jumps there, this is its mean over the cells. */
    public double pressureNear(double... point) {
        Mesh mesh = mesh();
        int vertex = IntStream.range(0, mesh.vertices())
                .reduce((a, b) -> squareDistance(b, point) < squareDistance(a, point) ? b : a)
                .orElseThrow();
        Probe probe = probe();
        int corners = mesh.type().vertices();
        return IntStream.range(0, mesh.cells() * corners)
                .filter(at -> mesh.corner(at / corners, at % corners) == vertex)
                .mapToDouble(at -> probe.atCorners(at / corners)[mesh.dimension()][at % corners])
                .average()
                .orElseThrow();
    }

    private double squareDistance(int vertex, double[] point) {
        double[] step = mesh().point(vertex);
        Arrays.setAll(step, a -> step[a] - point[a]);
        return DenseVectors.dot(step, step);
    }

    /**
     * The fluid's force on a body whose surface has a tag of its own. It comes from the weak form, tested with a
     * function that is 1 on the body, which is far more accurate than integrating the stress.
     */
    public double[] forceOn(int tag) {
        Mesh mesh = mesh();
        Space space = fields.space(0);
        if (fields.pressure() == 0) {
            throw new IllegalStateException("a force needs a continuous velocity");
        }
        int[] nodes = mesh.boundarySides()
                .filter(side -> mesh.tag(side) == tag)
                .flatMap(side ->
                        Arrays.stream(space.nodesOn(mesh.faceOf(side))).map(i -> space.dofs(mesh.cellOf(side))[i]))
                .distinct()
                .toArray();
        return IntStream.range(0, mesh.dimension())
                .mapToDouble(a -> Arrays.stream(nodes)
                        .mapToDouble(node -> reactions[a][node])
                        .sum())
                .toArray();
    }
}
