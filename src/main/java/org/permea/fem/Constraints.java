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
 * The boundary values of a continuous velocity. On a slanted wall they are not those of any one component, so they
 * are imposed by a projector P onto the free directions of each node, and the matrix is left as it was assembled.
 */
final class Constraints {
    private final List<BoundaryNode.Fixed> nodes;
    /** The first field of each vector that is constrained. */
    private final int[] vectors;

    private final int dimension;

    Constraints(Form form) {
        Fields fields = form.fields();
        dimension = fields.pressure();
        vectors = form.constrainsProjection() ? new int[] {0, dimension + 1} : new int[] {0};
        Map<Integer, BoundaryNode> gathered = new TreeMap<>();
        if (dimension > 0) {
            Space space = fields.space(0);
            Geometry geometry = new Geometry(space.mesh(), 2);
            Rule atNodes = Rule.at(space.element().nodes());
            space.mesh()
                    .boundarySides()
                    .forEach(side -> gather(form.problem, space, geometry, atNodes, side, gathered));
        }
        nodes = gathered.entrySet().stream()
                .map(node -> node.getValue().resolve(node.getKey()))
                .toList();
    }

    private void gather(
            Problem problem, Space space, Geometry geometry, Rule atNodes, int side, Map<Integer, BoundaryNode> all) {
        Mesh mesh = problem.mesh();
        int cell = mesh.cellOf(side);
        int face = mesh.faceOf(side);
        double area = Arrays.stream(
                        geometry.side(side).surface(mesh.type(), face).weights())
                .sum();
        Mapping mapping = geometry.at(cell, atNodes);
        double[][] normals = mapping.surface(mesh.type(), face).normal();
        boolean viscous = problem.nu(cell) > 0;
        int[] unknowns = space.unknowns(cell);
        for (int i : space.nodesOn(face)) {
            double[] normal = Arrays.stream(normals)
                    .mapToDouble(component -> component[i])
                    .toArray();
            BoundaryNode node = all.computeIfAbsent(unknowns[i], unseen -> new BoundaryNode(dimension));
            Condition condition = problem.condition(side);
            if (condition instanceof Condition.Velocity given) {
                double[] value = given.value().apply(mapping.position(i));
                if (viscous) {
                    node.fixVelocity(value);
                } else {
                    node.fixNormal(normal, value, area);
                }
            } else if (condition instanceof Condition.Slip) {
                node.fixNormal(normal, new double[dimension], area);
            } else if (condition instanceof Condition.Pressure && viscous) {
                node.fixTangents(normal, area);
            }
        }
    }

    /** Sets x to Px. */
    void project(double[][] x) {
        double[] old = new double[dimension];
        for (int first : vectors) {
            for (BoundaryNode.Fixed fixed : nodes) {
                for (int a = 0; a < dimension; a++) {
                    old[a] = x[first + a][fixed.node()];
                }
                for (int a = 0; a < dimension; a++) {
                    x[first + a][fixed.node()] = BoundaryNode.dot(fixed.free()[a], old);
                }
            }
        }
    }

    /** Adds the boundary values to x. */
    void lift(double[][] x) {
        for (BoundaryNode.Fixed fixed : nodes) {
            for (int a = 0; a < dimension; a++) {
                x[a][fixed.node()] += fixed.value()[a];
            }
        }
    }

    /** P, for fields of the sizes in a vector. */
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

    /** The diagonal of a block of P, which has nothing else. */
    double[] diagonal(int row, int column, int size) {
        double[] entries = new double[size];
        Arrays.fill(entries, row == column ? 1 : 0);
        for (int first : vectors) {
            if (Math.min(row, column) >= first && Math.max(row, column) < first + dimension) {
                nodes.forEach(fixed -> entries[fixed.node()] = fixed.free()[row - first][column - first]);
            }
        }
        return entries;
    }
}
