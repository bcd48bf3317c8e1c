package org.permea.io;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.permea.core.InputException;
import org.permea.mesh.CellType;
import org.permea.mesh.Measures;

/** The element types of a Gmsh file that Permea reads: those of order 1 and 2. */
enum GmshElement {
    POINT(15, 0, 1, ""),
    LINE(1, 1, 2, ""),
    TRIANGLE(2, 2, 3, ""),
    QUADRANGLE(3, 2, 4, ""),
    TETRAHEDRON(4, 3, 4, ""),
    HEXAHEDRON(5, 3, 8, ""),
    LINE_3(8, 1, 2, "01"),
    TRIANGLE_6(9, 2, 3, "01 12 20"),
    QUADRANGLE_8(16, 2, 4, "01 12 23 30"),
    QUADRANGLE_9(10, 2, 4, "01 12 23 30 0123"),
    TETRAHEDRON_10(11, 3, 4, "01 12 20 30 32 31"),
    HEXAHEDRON_20(17, 3, 8, "01 03 04 12 15 23 26 37 45 47 56 67"),
    HEXAHEDRON_27(12, 3, 8, "01 03 04 12 15 23 26 37 45 47 56 67 0321 0154 0473 1265 2376 4567 01234567");

    final int code;
    final int dimension;
    /** The vertices come first among the nodes. */
    final int vertices;

    final int nodes;
    private final List<String> midNodes;

    /** Each node after the vertices is given by the vertices that it is the centre of, as digits. */
    GmshElement(int code, int dimension, int vertices, String midNodes) {
        this.code = code;
        this.dimension = dimension;
        this.vertices = vertices;
        this.midNodes = midNodes.isEmpty() ? List.of() : List.of(midNodes.split(" "));
        nodes = vertices + this.midNodes.size();
    }

    /** The element of order 1. */
    static GmshElement of(int dimension, int nodes) {
        return Arrays.stream(values())
                .filter(element -> element.dimension == dimension && element.nodes == nodes)
                .findFirst()
                .orElseThrow();
    }

    static GmshElement ofCode(int code) {
        for (GmshElement element : values()) {
            if (element.code == code) {
                return element;
            }
        }
        throw new InputException("it has elements of Gmsh's type " + code
                + ", and Permea takes triangles, quadrangles, tetrahedra or hexahedra. Save it with"
                + " elements of order 1 or 2, and no prisms or pyramids");
    }

    CellType cellType() {
        return CellType.of(dimension, vertices == dimension + 1);
    }

    /** For each point of the cell type's {@code lattice(2)}, the weight of each of this element's nodes in it. */
    double[][] latticeWeights() {
        CellType type = cellType();
        int[] local = Measures.inTurn(type);
        return type.lattice(2).stream()
                .map(type::vertexWeights)
                .map(weights -> weightsOfCentre(IntStream.range(0, vertices)
                        .map(vertex -> weights[local[vertex]] > 0 ? 1 << vertex : 0)
                        .sum()))
                .toArray(double[][]::new);
    }

    /** A serendipity element has no node at the centre of a face or of the cell, so there it is interpolated. */
    private double[] weightsOfCentre(int support) {
        double[] weights = new double[nodes];
        for (int node = 0; node < nodes; node++) {
            if (support(node) == support) {
                weights[node] = 1;
                return weights;
            }
        }
        boolean isFace = Integer.bitCount(support) == 4;
        for (int node = 0; node < nodes; node++) {
            if ((support(node) & ~support) == 0) {
                weights[node] = node >= vertices && isFace ? 0.5 : node >= vertices ? 0.25 : -0.25;
            }
        }
        return weights;
    }

    /** The vertices that a node is the centre of, as bits. */
    private int support(int node) {
        return node < vertices
                ? 1 << node
                : midNodes.get(node - vertices)
                        .chars()
                        .map(digit -> 1 << digit - '0')
                        .sum();
    }
}
