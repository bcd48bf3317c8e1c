package org.permea.mesh.fit;

import java.util.Arrays;
import java.util.BitSet;
import org.permea.mesh.Vector;

/**
 * A mesh in the making, in the coordinates of the voxel grid. Its cells are positively oriented and labelled by their
 * material. Its facets are the walls and the interfaces, labelled by their sheet: the pair of regions that they part. A
 * periodic draft is a torus, with one vertex for all copies, and each edge goes the short way round.
 */
final class Draft {
    /** The sheet of a vertex that has no facet. */
    static final int INSIDE = 0;
    /** That of a vertex where sheets meet. */
    static final int JUNCTION = -1;

    final Materials materials;
    final int dimension;
    final Simplices cells;
    final Simplices facets;
    /** Three coordinates for each vertex, in 2D too. */
    double[] at;
    /** Where each vertex was on the grid. */
    float[] home;
    /** For each vertex the axes along which it may not move, as bits. */
    byte[] locks;

    int[] sheets;
    /** Vertices where pores touched at an edge or a corner. They stay, and move only away from that place. */
    final BitSet contacts = new BitSet();

    int vertices;
    /** The voxel's edges, in which angles are measured. */
    private final double[] edges;

    private final double[] halfPeriod = new double[3];

    Draft(Materials materials, double[] edges, int cellCapacity) {
        this.materials = materials;
        this.edges = edges;
        dimension = materials.dimension;
        cells = new Simplices(dimension + 1, cellCapacity);
        facets = new Simplices(dimension, cellCapacity / 16);
        Arrays.setAll(halfPeriod, a -> materials.periodic ? materials.size[a] / 2.0 : Double.POSITIVE_INFINITY);
        at = new double[0];
        home = new float[0];
        locks = new byte[0];
        sheets = new int[0];
    }

    /** A vertex on a face of the image is held in that face. */
    int addVertex(double x, double y, double z) {
        if (vertices == locks.length) {
            int capacity = vertices + vertices / 2 + 64;
            at = Arrays.copyOf(at, 3 * capacity);
            home = Arrays.copyOf(home, 3 * capacity);
            locks = Arrays.copyOf(locks, capacity);
            sheets = Arrays.copyOf(sheets, capacity);
        }
        double[] point = {x, y, z};
        for (int a = 0; a < 3; a++) {
            at[3 * vertices + a] = point[a];
            home[3 * vertices + a] = (float) point[a];
            locks[vertices] |= (byte) (point[a] == 0 || point[a] == materials.size[a] ? 1 << a : 0);
        }
        return vertices++;
    }

    /** Adds a cell, whose first two corners change places if its orientation asks for that. */
    void addCell(int[] corners, int material) {
        if (determinant(corners[0], corners[1], corners[2], corners[dimension]) < 0) {
            int first = corners[0];
            corners[0] = corners[1];
            corners[1] = first;
        }
        cells.add(corners, material);
    }

    boolean isLocked(int vertex, int axis) {
        return (locks[vertex] >> axis & 1) != 0;
    }

    double[] point(int vertex) {
        return Arrays.copyOfRange(at, 3 * vertex, 3 * vertex + 3);
    }

    void place(int vertex, double[] point) {
        System.arraycopy(point, 0, at, 3 * vertex, 3);
    }

    /** The corner of the grid that a vertex came from, or the nearest one before it. */
    int[] corner(int vertex) {
        return new int[] {(int) home[3 * vertex], (int) home[3 * vertex + 1], (int) home[3 * vertex + 2]};
    }

    /** Whether a vertex came from the centre of a voxel, or of one of its faces. */
    boolean isCentre(int vertex) {
        return home[3 * vertex] % 1 != 0 || home[3 * vertex + 1] % 1 != 0;
    }

    /** A difference of coordinates, the short way round. */
    double shortest(double difference, int axis) {
        double half = halfPeriod[axis];
        return difference > half ? difference - 2 * half : difference < -half ? difference + 2 * half : difference;
    }

    double step(int from, int to, int axis) {
        return shortest(at[3 * to + axis] - at[3 * from + axis], axis);
    }

    double homeStep(int from, int to, int axis) {
        return shortest(home[3 * to + axis] - home[3 * from + axis], axis);
    }

    Vector edge(int from, int to) {
        return new Vector(step(from, to, 0), step(from, to, 1), step(from, to, 2));
    }

    /** Of the edges from a to the others. In 2D the last plays no part. */
    double determinant(int a, int b, int c, int d) {
        return edge(a, b).cross(edge(a, c)).dot(dimension == 2 ? Vector.Z : edge(a, d));
    }

    /** A facet's normal, out of its first region, times its area. */
    Vector area(int facet) {
        int first = facets.corner(facet, 0);
        Vector edge = edge(first, facets.corner(facet, 1));
        return dimension == 2
                ? edge.cross(Vector.Z)
                : edge.cross(edge(first, facets.corner(facet, 2))).times(0.5);
    }

    /** A cell's {@link Quality}. */
    double quality(int cell) {
        int first = cells.corner(cell, 0);
        Vector a = physical(first, cells.corner(cell, 1));
        Vector b = physical(first, cells.corner(cell, 2));
        return dimension == 2 ? Quality.of(a, b) : Quality.of(a, b, physical(first, cells.corner(cell, 3)));
    }

    private Vector physical(int from, int to) {
        return new Vector(edges[0] * step(from, to, 0), edges[1] * step(from, to, 1), edges[2] * step(from, to, 2));
    }

    /**
     * The least quality of some cells, or any that is below a bound. That cell comes first in the list from then on.
     */
    double quality(IntList some, double bound) {
        double least = 1;
        int worst = 0;
        for (int i = 0; i < some.size() && least >= bound; i++) {
            double quality = quality(some.get(i));
            if (quality < least) {
                least = quality;
                worst = i;
            }
        }
        some.moveToFront(worst);
        return least;
    }

    /** From a vertex to the mean of the others in some cells, along the axes that it is free on. */
    Vector toCentre(int vertex, IntList some) {
        double x = 0;
        double y = 0;
        double z = 0;
        for (int i = 0; i < some.size(); i++) {
            for (int local = 0; local < cells.width; local++) {
                int other = cells.corner(some.get(i), local);
                x += step(vertex, other, 0);
                y += step(vertex, other, 1);
                z += step(vertex, other, 2);
            }
        }
        return new Vector(x, y, z).without(locks[vertex]).times(1.0 / (some.size() * dimension));
    }

    /** Puts a vertex at a step from a point. */
    void place(int vertex, double[] from, Vector step) {
        at[3 * vertex] = from[0] + step.x();
        at[3 * vertex + 1] = from[1] + step.y();
        at[3 * vertex + 2] = from[2] + step.z();
    }
}
