package org.permea.fem;

import static org.permea.fem.Term.div;
import static org.permea.fem.Term.grad;

import java.util.Arrays;
import java.util.List;
import org.permea.core.Progress;
import org.permea.core.Workers;
import org.permea.linalg.BlockSystem;
import org.permea.linalg.SparseMatrix;
import org.permea.linalg.Vectors;
import org.permea.mesh.Mesh;

/**
 * The residual equations of a first-order solution (u, p), in the space of the quadratic functions that vanish at the
 * vertices. All velocity components share one matrix.
 *
 * @param stiffness A: σ(w, v) + ν(∇w, ∇v) for one component
 * @param divergence B: (∇·w, q), with a block for each component
 * @param momentumResidual ρ, by component
 * @param continuityResidual (∇·u, q)
 * @param lagrangian L(u, p) = 2(f, u) − 2⟨p_boundary, u·n⟩ + 2(p, ∇·u) − σ‖u‖² − ν‖∇u‖²
 */
record EdgeBubbleSystem(
        Space space,
        DirichletConstraints constraints,
        SparseMatrix stiffness,
        List<SparseMatrix> divergence,
        double[][] momentumResidual,
        double[] continuityResidual,

        double lagrangian) {
    private static final int MAX_ITERATIONS = 500;

    /** Takes the layout and the values of a solution with no cell-local fields. */
    static EdgeBubbleSystem of(Problem problem, DofLayout fields, double[][] values, Workers workers) {
        Mesh mesh = problem.mesh();
        int degree = quadratureDegree(problem);
        Region.Context solution =
                new Region.Context(problem, fields, new MeshQuadrature(mesh, degree), values, new ElementMatrices(0));
        int p = fields.pressure();
        Space space = Space.edgeBubbles(mesh);
        // One task integrates a cell and its boundary faces, so no two threads write to the same entry.
        double[] lagrangian = new double[mesh.cells()];
        Form form = new Form(problem, space, fields.space(p))
                .overCells(k -> lagrangian[k.mapping().cell()] += addCell(k, new Cell(solution, k.mapping())))
                .overBorders(e -> {
                    if (e.condition() instanceof Condition.Pressure given) {
                        Term traction = e.normal().times(e.knownScalar(given.value()));
                        e.add(1, traction, e.v());
                        Border known = new Border(solution, e.side);
                        lagrangian[e.mapping.cell()] -=
                                2 * known.integral(known.u().dot(traction))[0];
                    }
                });
        BlockSystem system = Assembly.of(form, form.fields().zeros(), degree, workers, Progress.NONE);
        return new EdgeBubbleSystem(
                space,
                new DirichletConstraints(form),
                system.blocks()[0][0],
                List.of(Arrays.copyOf(system.blocks()[p], p)),
                Arrays.copyOf(system.load(), p),
                system.load()[p],
                Arrays.stream(lagrangian).sum());
    }

    /** Stokes flow on straight simplices has no product above degree 2, and that rule has far fewer points. */
    private static int quadratureDegree(Problem problem) {
        Mesh mesh = problem.mesh();
        return mesh.type().isSimplex() && problem.cells().allMatch(c -> problem.sigma(c) == 0 && !mesh.isCurved(c))
                ? 2
                : 4;
    }

    /** Adds a cell's terms, and returns its part of the Lagrangian. */
    private static double addCell(Cell k, Cell solution) {
        Term u = solution.valueOf(solution.u());
        Term gradient = solution.valueOf(grad(solution.u()));
        Term divergence = solution.valueOf(div(solution.u()));
        Term p = solution.valueOf(solution.p());
        Term w = k.u().component(0);
        k.add(k.sigma(), w, w);
        k.add(k.nu(), grad(w), grad(w));
        k.add(1, div(k.u()).minus(divergence), k.q());

        k.add(1, u.times(k.sigma()).minus(k.f()), k.v());
        k.add(k.nu(), gradient, grad(k.v()));
        k.add(-1, p, div(k.v()));
        return 2 * k.integral(u.dot(k.f()).plus(p.times(divergence)))[0]
                - k.sigma() * Arrays.stream(k.squareIntegral(u)).sum()
                - k.nu() * Arrays.stream(k.squareIntegral(gradient)).sum();
    }

    /** (∇·(u + w), q) for bubbles w. */
    double[] divergenceWith(double[][] w, Workers workers) {
        double[] sum = continuityResidual.clone();
        for (int a = 0; a < w.length; a++) {
            divergence.get(a).addProduct(1, w[a], sum, workers);
        }
        return sum;
    }

    /** Bᵀp: the load that a pressure puts on the bubbles. */
    double[][] forceOf(double[] pressure, Workers workers) {
        double[][] force = Vectors.zerosLike(momentumResidual);
        for (int a = 0; a < force.length; a++) {
            divergence.get(a).transpose().addProduct(1, pressure, force[a], workers);
        }
        return force;
    }

    /** The diagonal of B diag(A)⁻¹ Bᵀ, which preconditions the Schur complement in open pore and tight phases alike. */
    double[] schurDiagonal() {
        double[] diagonal = stiffness.diagonal();
        double[] schur = new double[continuityResidual.length];
        for (SparseMatrix block : divergence) {
            for (int row = 0; row < schur.length; row++) {
                for (int k = block.start()[row]; k < block.start()[row + 1]; k++) {
                    schur[row] += block.values()[k] * block.values()[k] / diagonal[block.columns()[k]];
                }
            }
        }
        return schur;
    }

    /**
     * Solves Aw = load with w = 0 on Dirichlet boundaries, by conjugate gradients with Jacobi preconditioning. The
     * condition number of hierarchical bubbles does not grow with the mesh, so few iterations suffice.
     *
     * @param tolerance it stops when an iteration adds less than this fraction to the energy of w
     */
    double[][] solve(double[][] load, double tolerance, Workers workers) {
        Vectors vectors = new Vectors(workers);
        double[] diagonal = stiffness.diagonal();
        double[][] w = Vectors.zerosLike(load);
        double[][] direction = Vectors.zerosLike(load);
        double[][] scratch = Vectors.zerosLike(load);
        double[][] residual = Vectors.copy(load);
        double before = Double.POSITIVE_INFINITY;
        double energy = 0;
        for (int iteration = 0; iteration < MAX_ITERATIONS; iteration++) {
            constraints.project(residual);
            workers.forEach(load.length, a -> Arrays.setAll(scratch[a], i -> residual[a][i] / diagonal[i]));
            double square = vectors.dot(residual, scratch);
            if (square == 0) {
                break;
            }
            vectors.combine(square / before, direction, 1, scratch);
            for (int a = 0; a < load.length; a++) {
                Arrays.fill(scratch[a], 0);
                stiffness.addProduct(1, direction[a], scratch[a], workers);
            }
            double step = square / vectors.dot(direction, scratch);
            vectors.combine(1, w, step, direction);
            vectors.combine(1, residual, -step, scratch);
            energy += step * square;
            if (step * square <= tolerance * energy) {
                break;
            }
            before = square;
        }
        return w;
    }
}
