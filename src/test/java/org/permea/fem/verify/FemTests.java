package org.permea.fem.verify;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.OptionalLong;
import java.util.Random;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.provider.Arguments;
import org.permea.core.Progress;
import org.permea.core.Workers;
import org.permea.fem.Condition;
import org.permea.fem.Convection;
import org.permea.fem.Flow;
import org.permea.fem.Method;
import org.permea.fem.Problem;
import org.permea.fem.Solver;
import org.permea.fem.method.Methods;
import org.permea.fem.method.Recipe;
import org.permea.fem.method.Regime;
import org.permea.fem.method.Settings;
import org.permea.mesh.CellType;
import org.permea.mesh.Mesh;
import org.permea.mesh.Meshes;

/** Solves and assertions that the tests of the finite elements share. */
final class FemTests {
    static final Solver SOLVER = new Solver(Solver.Strategy.AUTO, 2);
    /** How far an order may be from the stated one. */
    static final double ORDER_TOLERANCE = 0.2;

    private FemTests() {}

    /** By a name such as {@code lps} or {@code lps/bubbles}. */
    static Recipe recipe(String name) {
        String[] parts = (name + "/ ").split("/");
        return Methods.find(parts[0], parts[1]);
    }

    static Method method(String name, int order) {
        return recipe(name).with(Settings.ofOrder(order));
    }

    /** Every recipe with each of its orders, that is made for a regime on some cells. */
    static Stream<Arguments> pairings(Regime regime, CellType type) {
        return Methods.all().stream()
                .filter(recipe -> recipe.scope().covers(regime, type))
                .flatMap(recipe -> recipe.scope().orders().stream().map(order -> Arguments.of(recipe, order, type)));
    }

    static MeshSeries structured(Integer... divisions) {
        return new MeshSeries(List.of(divisions), true, OptionalLong.empty());
    }

    static MeshSeries perturbed(Integer... divisions) {
        return new MeshSeries(List.of(divisions), true, OptionalLong.of(5));
    }

    static Mesh perturbedBox(CellType type, int divisions) {
        return Meshes.perturbed(Meshes.unitBox(type, divisions), 5);
    }

    static Mesh mapped(Mesh mesh, UnaryOperator<double[]> map) {
        return mesh.at(IntStream.range(0, mesh.vertices())
                .mapToObj(vertex -> map.apply(mesh.point(vertex)))
                .flatMapToDouble(Arrays::stream)
                .toArray());
    }

    static Convergence run(Case problem, Recipe recipe, Settings settings, MeshSeries meshes) {
        return run(problem, problem.viscosity(), recipe, settings, meshes);
    }

    static Convergence run(Case problem, double nu, Recipe recipe, Settings settings, MeshSeries meshes) {
        return new Study(problem, problem.sigma(), nu, Convection.CONVECTIVE, recipe, settings, meshes)
                .run(SOLVER, Progress.NONE);
    }

    static Flow solve(Problem problem, Method method) {
        return SOLVER.solve(problem, method, Progress.NONE);
    }

    /** With the velocity given on the whole boundary. */
    static Problem enclosed(ManufacturedSolution exact, Mesh mesh, double sigma, double nu) {
        return exact.problem(mesh, sigma, nu, Collections.nCopies(6, new Condition.Velocity(exact::velocity)));
    }

    static <T> T measuring(Function<Workers, T> job) {
        try (Workers workers = new Workers(2, Progress.NONE)) {
            return job.apply(workers);
        }
    }

    /** u_l2, u_h1, p_l2 and p_boundary. */
    static double[] errors(Flow flow, ManufacturedSolution exact) {
        return measuring(workers -> ErrorNorms.of(flow, exact, workers)).stream()
                .mapToDouble(Measure::value)
                .toArray();
    }

    static double error(Convergence run, String name) {
        return run.finest().measure(name).value();
    }

    /** The flow out through the boundary of a tag. */
    static double outflow(Flow flow, int tag) {
        return measuring(workers ->
                flow.overBorders(e -> e.integral(e.u().dot(e.normal()).times(e.tag() == tag ? 1 : 0)), workers))[0];
    }

    static void assertExact(Flow flow, ManufacturedSolution exact) {
        double[] errors = errors(flow, exact);
        assertTrue(Arrays.stream(errors).allMatch(error -> error < 1e-9), Arrays.toString(errors));
    }

    static void assertOrder(double stated, Convergence run, String name) {
        assertEquals(stated, run.order(name).orElseThrow(), ORDER_TOLERANCE, name);
    }

    /** For an order that the theory states as a smallest one, and that smooth solutions often beat. */
    static void assertOrderAtLeast(double stated, Convergence run, String name) {
        double order = run.order(name).orElseThrow();
        assertTrue(order >= stated - ORDER_TOLERANCE, name + " has the order " + order + ", not " + stated);
    }

    /** Random polynomials of two total degrees. The pressure has the mean 0 on the unit box. */
    static ManufacturedSolution polynomials(int dimension, int velocityDegree, int pressureDegree) {
        double[] coefficients = new Random(3).doubles(4 * 64, -1, 1).toArray();
        return (x, y, z) -> {
            Jet[] flow = new Jet[dimension + 1];
            for (int field = 0; field <= dimension; field++) {
                flow[field] = Jet.constant(0);
                for (int code = 0; code < (dimension == 2 ? 16 : 64); code++) {
                    int[] powers = {code % 4, code / 4 % 4, code / 16};
                    if (IntStream.of(powers).sum() <= (field < dimension ? velocityDegree : pressureDegree)) {
                        double mean = field < dimension ? 0 : 1.0 / (powers[0] + 1) / (powers[1] + 1) / (powers[2] + 1);
                        Jet monomial = x.pow(powers[0]).times(y.pow(powers[1])).times(z.pow(powers[2]));
                        flow[field] = flow[field].plus(monomial.plus(-mean).times(coefficients[64 * field + code]));
                    }
                }
            }
            return flow;
        };
    }
}
