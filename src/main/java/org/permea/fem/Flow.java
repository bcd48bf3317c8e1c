package org.permea.fem;

import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.permea.core.Workers;
import org.permea.mesh.Mesh;

/** A computed velocity and pressure. In a region with no open boundary, the pressure's unknown has the mean 0. */
public final class Flow {
    private static final int REGIONS_PER_TASK = 256;

    private final Problem problem;
    private final Fields fields;
    private final double[][] values;
    /** What is left of each equation. At a node whose velocity is prescribed, it is the fluid's force on it. */
    private final double[][] reactions;

    private final Effort effort;
    private final List<String> warnings;

    /**
     * What a solve cost.
     *
     * @param unknowns in the system that was solved: with those on the boundary, and without those condensed
     * @param entries in that system's matrix
     * @param iterations of GMRES, over all steps
     * @param picardSteps 0 without convection
     */
    public record Effort(int unknowns, long entries, int iterations, int picardSteps) {}

    Flow(
            Problem problem,
            Fields fields,
            double[][] values,
            double[][] reactions,
            Effort effort,
            List<String> warnings) {
        this.problem = problem;
        this.fields = fields;
        this.values = values;
        this.reactions = reactions;
        this.effort = effort;
        this.warnings = List.copyOf(warnings);
    }

    /** The mesh that the method worked on. */
    public Mesh mesh() {
        return problem.mesh();
    }

    public Effort effort() {
        return effort;
    }

    public List<String> warnings() {
        return warnings;
    }

    /** Sums integrals over the cells, by a rule of three degrees more than the square of the solution has. */
    public double[] overCells(Function<Cell, double[]> integrals, Workers workers) {
        return sum(
                IntStream.range(0, mesh().cells()).toArray(),
                (pass, cell) -> integrals.apply(new Cell(pass, pass.geometry().cell(cell))),
                workers);
    }

    /** Sums integrals over the faces of the boundary, by a rule of the same degree. */
    public double[] overBorders(Function<Border, double[]> integrals, Workers workers) {
        return sum(mesh().boundarySides().toArray(), (pass, side) -> integrals.apply(new Border(pass, side)), workers);
    }

    /** Its integrals are by the rule that the equations had. */
    public Probe probe() {
        return new Probe(pass(2 * fields.degree()));
    }

    private Region.Pass pass(int degree) {
        return new Region.Pass(problem, fields, new Geometry(mesh(), degree), values, new Contributions(0));
    }

    private double[] sum(int[] regions, BiFunction<Region.Pass, Integer, double[]> integrals, Workers workers) {
        Region.Pass pass = pass(2 * fields.degree() + 3);
        List<double[]> parts = workers.map(
                Workers.pieces(regions.length, REGIONS_PER_TASK),
                task -> Arrays.stream(
                                regions,
                                task * REGIONS_PER_TASK,
                                Math.min(regions.length, (task + 1) * REGIONS_PER_TASK))
                        .mapToObj(region -> integrals.apply(pass, region))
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
        return BoundaryNode.dot(step, step);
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
                        Arrays.stream(space.nodesOn(mesh.faceOf(side))).map(i -> space.unknowns(mesh.cellOf(side))[i]))
                .distinct()
                .toArray();
        return IntStream.range(0, mesh.dimension())
                .mapToDouble(a -> Arrays.stream(nodes)
                        .mapToDouble(node -> reactions[a][node])
                        .sum())
                .toArray();
    }
}
