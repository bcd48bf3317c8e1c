package org.permea.io;

import java.util.Arrays;
import org.permea.core.InputException;

/** The elements of the first order in a Gmsh file. */
enum GmshElement {
    POINT(15, 0, 1),
    LINE(1, 1, 2),
    TRIANGLE(2, 2, 3),
    QUADRANGLE(3, 2, 4),
    TETRAHEDRON(4, 3, 4),
    HEXAHEDRON(5, 3, 8);

    final int code;
    final int dimension;
    final int nodes;

    GmshElement(int code, int dimension, int nodes) {
        this.code = code;
        this.dimension = dimension;
        this.nodes = nodes;
    }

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
                + ", and Permea takes straight triangles, quadrangles, tetrahedra or hexahedra. Save it with"
                + " elements of order 1, and no prisms or pyramids");
    }
}
