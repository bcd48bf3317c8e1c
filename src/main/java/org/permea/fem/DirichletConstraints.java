package org.permea.fem;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.permea.linalg.SparseAccumulator;
import org.permea.linalg.SparseMatrix;
import org.permea.mesh.Mesh;

/**
 * The Dirichlet conditions of a continuous velocity. On a slanted wall they constrain no single Cartesian component, so
 * they are imposed by a projector P onto the free directions of each node, and the matrix stays as assembled.
 */
final class DirichletConstraints {
    private final List<BoundaryNode.Constraint> nodes;
    /** The first field of each vector that is constrained. */
    private final int[] vectors;

    private final int dimension;

    DirichletConstraints(Form form) {
        DofLayout fields = form.fields();
        dimension = fields.pressure();
        vectors = form.constrainsProjection() ? new int[] {0, dimension + 1} : new int[] {0};
        Map<Integer, BoundaryNode> gathered = new TreeMap<>();
        if (dimension > 0) {
            Space space = fields.space(0);
            MeshQuadrature quadrature = new MeshQuadrature(space.mesh(), 2);
            QuadratureRule atNodes = QuadratureRule.at(space.element().nodes());
            space.mesh()
                    .boundarySides()
                    .forEach(side -> gather(form.problem, space, quadrature, atNodes, side, gathered));
        }
        nodes = gathered.entrySet().stream()
                .map(node -> node.getValue().resolve(node.getKey()))
                .toList();
    }

    private void gather(
            Problem problem,
            Space space,
            MeshQuadrature quadrature,
            QuadratureRule atNodes,
            int side,
            Map<Integer, BoundaryNode> all) {
        Mesh mesh = problem.mesh();
        int cell = mesh.cellOf(side);
        int face = mesh.faceOf(side);
        double area = Arrays.stream(
                        quadrature.side(side).surface(mesh.type(), face).weights())
                .sum();
        CellMapping mapping = quadrature.at(cell, atNodes);
        double[][] normals = mapping.surface(mesh.type(), face).normal();
        boolean viscous = problem.nu(cell) > 0;
        int[] dofs = space.dofs(cell);
        for (int i : space.nodesOn(face)) {
            double[] normal = Arrays.stream(normals)
                    .mapToDouble(component -> component[i])
                    .toArray();
            BoundaryNode node = all.computeIfAbsent(dofs[i], unseen -> new BoundaryNode(dimension));
            Condition condition = problem.condition(side);
            if (condition instanceof Condition.Velocity given) {
                double[] value = given.value().apply(mapping.position(i));
                if (viscous) {
                    node.constrainVelocity(value);
                } else {
                    node.constrainNormal(normal, value, area);
                }
            } else if (condition instanceof Condition.Slip) {
                node.constrainNormal(normal, new double[dimension], area);
            } else if (condition instanceof Condition.Pressure && viscous) {
                node.constrainTangents(normal, area);
            }
        }
    }

    /** Sets x to Px. */
    void project(double[][] x) {
        double[] old = new double[dimension];
        for (int first : vectors) {
            for (BoundaryNode.Constraint constraint : nodes) {
                for (int a = 0; a < dimension; a++) {
                    old[a] = x[first + a][constraint.node()];
                }
                for (int a = 0; a < dimension; a++) {
                    x[first + a][constraint.node()] =
                            DenseVectors.dot(constraint.free()[a], old);
                }
            }
        }
    }

    /** Adds the Dirichlet values to x (the lifting). */
    void lift(double[][] x) {
        for (BoundaryNode.Constraint constraint : nodes) {
            for (int a = 0; a < dimension; a++) {
                x[a][constraint.node()] += constraint.value()[a];
            }
        }
    }

    /** P as a block matrix, for fields with the sizes of this vector's. */
    SparseMatrix[][] projector(double[][] shape) {
        SparseMatrix[][] blocks = new SparseMatrix[shape.length][shape.length];
        for (int row = 0; row < shape.length; row++) {
            for (int column = 0; column < shape.length; column++) {
                SparseAccumulator block = new SparseAccumulator(shape[row].length, shape[column].length);
                double[] entries = diagonal(row, column, shape[row].length);
                IntStream.range(0, entries.length)
                        .filter(i -> entries[i] != 0)
                        .forEach(i -> block.add(new int[] {i}, new int[] {i}, new double[] {entries[i]}));
                blocks[row][column] = block.build();
            }
        }
        return blocks;
    }

    /** The diagonal of a block of P. Each block is a diagonal matrix. */
    double[] diagonal(int row, int column, int size) {
        double[] entries = new double[size];
        Arrays.fill(entries, row == column ? 1 : 0);
        for (int first : vectors) {
            if (Math.min(row, column) >= first && Math.max(row, column) < first + dimension) {
                nodes.forEach(
                        constraint -> entries[constraint.node()] = constraint.free()[row - first][column - first]);
            }
        }
        return entries;
    }
}
