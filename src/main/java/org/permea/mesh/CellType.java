package org.permea.mesh;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A reference cell: the unit simplex, or the unit box with its vertices in lexicographic order (x fastest). Each face
 * has a level, the affine function that is 0 on the face and 1 at the other vertices. On a simplex these are the
 * barycentric coordinates, and on either shape every Lagrange shape function is a product of them.
 */
public enum CellType {
    TRIANGLE(2, true),
    QUADRILATERAL(2, false),
    TETRAHEDRON(3, true),
    HEXAHEDRON(3, false);

    private final int dimension;
    private final boolean simplex;
    private final int[][] faceVertices;

    CellType(int dimension, boolean simplex) {
        this.dimension = dimension;
        this.simplex = simplex;
        faceVertices = IntStream.range(0, faces())
                .mapToObj(face -> IntStream.range(0, vertices())
                        .filter(vertex -> level(face, vertex(vertex)) == 0)
                        .toArray())
                .toArray(int[][]::new);
    }

    public static CellType of(int dimension, boolean simplex) {
        return Arrays.stream(values())
                .filter(type -> type.dimension == dimension && type.simplex == simplex)
                .findFirst()
                .orElseThrow();
    }

    public int dimension() {
        return dimension;
    }

    public boolean isSimplex() {
        return simplex;
    }

    public int vertices() {
        return simplex ? dimension + 1 : 1 << dimension;
    }

    /** Face a, below the dimension, is where coordinate a is 0. */
    public int faces() {
        return simplex ? dimension + 1 : 2 * dimension;
    }

    public double[] vertex(int vertex) {
        double[] point = new double[dimension];
        Arrays.setAll(point, a -> simplex ? (vertex == a + 1 ? 1 : 0) : vertex >> a & 1);
        return point;
    }

    /** The local vertices of a face in increasing order, which on a box is again lexicographic. The array is shared. */
    public int[] faceVertices(int face) {
        return faceVertices[face];
    }

    /** The derivative of a face's level along an axis. */
    public int slope(int face, int axis) {
        if (face < dimension) {
            return face == axis ? 1 : 0;
        }
        return simplex || face - dimension == axis ? -1 : 0;
    }

    public double level(int face, double[] point) {
        double level = face < dimension ? 0 : 1;
        for (int a = 0; a < dimension; a++) {
            level += slope(face, a) * point[a];
        }
        return level;
    }

    /** The Lagrange shape functions of order 1 at a point. */
    public double[] vertexWeights(double[] point) {
        double[] weights = new double[vertices()];
        for (int v = 0; v < weights.length; v++) {
            weights[v] = 1;
            for (int face = 0; face < faces(); face++) {
                weights[v] *= Arrays.binarySearch(faceVertices[face], v) < 0 ? level(face, point) : 1;
            }
        }
        return weights;
    }

    /** The points of the cell whose coordinates are multiples of 1/order, x first. Order 1 gives the vertices. */
    public List<double[]> lattice(int order) {
        List<double[]> points = new ArrayList<>();
        for (int code = 0; code < Math.pow(order + 1, dimension); code++) {
            int[] steps = {code % (order + 1), code / (order + 1) % (order + 1), code / (order + 1) / (order + 1)};
            if (!simplex || steps[0] + steps[1] + steps[2] <= order) {
                points.add(IntStream.range(0, dimension)
                        .mapToDouble(a -> (double) steps[a] / order)
                        .toArray());
            }
        }
        return points;
    }

    /** Whether two vertices are the ends of an edge. */
    boolean joins(int a, int b) {
        return simplex ? a != b : Integer.bitCount(a ^ b) == 1;
    }
}
