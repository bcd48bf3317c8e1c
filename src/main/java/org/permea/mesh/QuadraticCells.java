package org.permea.mesh;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;

/**
 * Isoparametric cells of order 2, as a mesh file gives them.
 *
 * @param offsets for each cell, the displacement from the straight cell at each node of {@code lattice(2)} in turn;
 *     empty for a straight cell
 */
record QuadraticCells(List<double[]> lattice, double[][] offsets) implements CurvedGeometry {
    /** A displacement below this fraction of the cell's diameter is the rounding of a straight edge's midpoint. */
    private static final double STRAIGHT = 1e-9;

    private static final double[] NONE = {};

    /** Takes, for each cell, the position of each node of {@code lattice(2)}. */
    static QuadraticCells of(Mesh straight, IntFunction<List<double[]>> nodes) {
        List<double[]> lattice = straight.type().lattice(2);
        int d = straight.dimension();
        double[][] offsets = new double[straight.cells()][];
        for (int cell = 0; cell < offsets.length; cell++) {
            List<double[]> positions = nodes.apply(cell);
            double[] offset = new double[lattice.size() * d];
            for (int node = 0; node < lattice.size(); node++) {
                double[] onStraight = straight.straightPoint(cell, lattice.get(node));
                for (int a = 0; a < d; a++) {
                    offset[node * d + a] = positions.get(node)[a] - onStraight[a];
                }
            }
            double bound = STRAIGHT * straight.diameter(straight.corners(cell));
            offsets[cell] = Arrays.stream(offset).anyMatch(step -> Math.abs(step) > bound) ? offset : NONE;
        }
        return new QuadraticCells(lattice, offsets);
    }

    @Override
    public boolean isCurved(Mesh mesh, int cell) {
        return offsets[cell].length > 0;
    }

    @Override
    public void displace(Mesh mesh, int cell, double[] reference, double[] point) {
        CellType type = mesh.type();
        for (int node = 0; node < lattice.size(); node++) {
            // The node's Lagrange function has a factor for each face: 1, 2λ or λ(2λ − 1), by the node's own λ.
            double shape = 1;
            for (int face = 0; face < type.faces(); face++) {
                double own = type.level(face, lattice.get(node));
                double level = type.level(face, reference);
                shape *= own == 0 ? 1 : own == 1 ? level * (2 * level - 1) : 2 * level;
            }
            for (int a = 0; a < point.length; a++) {
                point[a] += shape * offsets[cell][node * point.length + a];
            }
        }
    }

    /** A quadratic map restricted to a child is quadratic, so the children fill their parent exactly. */
    @Override
    public Mesh refine(Mesh coarse, Mesh fine, List<List<double[]>> children) {
        List<List<double[]>> nodes = children.stream()
                .map(child -> lattice.stream()
                        .map(node -> inParent(coarse.type(), child, node))
                        .toList())
                .toList();
        return fine.withQuadraticCells(cell -> nodes.get(cell % nodes.size()).stream()
                .map(node -> coarse.point(cell / nodes.size(), node))
                .toList());
    }

    private static double[] inParent(CellType type, List<double[]> child, double[] reference) {
        double[] weights = type.vertexWeights(reference);
        double[] point = new double[reference.length];
        for (int v = 0; v < weights.length; v++) {
            for (int a = 0; a < point.length; a++) {
                point[a] += weights[v] * child.get(v)[a];
            }
        }
        return point;
    }
}
