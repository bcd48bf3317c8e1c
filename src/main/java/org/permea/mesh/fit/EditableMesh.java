package org.permea.mesh.fit;

import java.util.Arrays;
import java.util.BitSet;
import org.permea.mesh.Vector;

/**
 * A simplicial mesh under construction, in voxel coordinates. Its cells are positively oriented and labelled by
 * material. Its facets are the walls and the interfaces, labelled by surface: the pair of regions that they separate. A
 * periodic mesh is stored as a torus, with one vertex for all periodic images, and edges follow the minimum image
 * convention.
 */
final class EditableMesh {
    /** The surface label of a vertex that is on no facet. */
    static final int INTERIOR = 0;
    /** The label of a vertex where several surfaces meet. */
    static final int JUNCTION = -1;

    final MaterialGrid materials;
    final int dimension;
    final SimplexList cells;
    final SimplexList facets;
    /** Three coordinates for each vertex, in 2D too. */
    double[] coordinates;
    /** The original position of each vertex on the voxel grid. */
    float[] gridPoints;
    /** For each vertex the axes along which it may not move, as bits. */
    byte[] constrainedAxes;

    int[] surfaces;
    /** The vertices where pores touched diagonally. They are never collapsed, and move only away from the contact. */
    final BitSet contacts = new BitSet();

    int vertices;
    /** The voxel spacing, in which angles are measured. */
    private final double[] edges;

    private final double[] halfPeriod = new double[3];

    EditableMesh(MaterialGrid materials, double[] edges, int cellCapacity) {
        this.materials = materials;
        this.edges = edges;
        dimension = materials.dimension;
        cells = new SimplexList(dimension + 1, cellCapacity);
        facets = new SimplexList(dimension, cellCapacity / 16);
        Arrays.setAll(halfPeriod, a -> materials.periodic ? materials.size[a] / 2.0 : Double.POSITIVE_INFINITY);
        coordinates = new double[0];
        gridPoints = new float[0];
        constrainedAxes = new byte[0];
        surfaces = new int[0];
    }

    /** A vertex on a face of the image is constrained to that face. */
    int addVertex(double x, double y, double z) {
        if (vertices == constrainedAxes.length) {
            int capacity = vertices + vertices / 2 + 64;
            coordinates = Arrays.copyOf(coordinates, 3 * capacity);
            gridPoints = Arrays.copyOf(gridPoints, 3 * capacity);
            constrainedAxes = Arrays.copyOf(constrainedAxes, capacity);
            surfaces = Arrays.copyOf(surfaces, capacity);
        }
        double[] point = {x, y, z};
        for (int a = 0; a < 3; a++) {
            coordinates[3 * vertices + a] = point[a];
            gridPoints[3 * vertices + a] = (float) point[a];
            constrainedAxes[vertices] |= (byte) (point[a] == 0 || point[a] == materials.size[a] ? 1 << a : 0);
        }
        return vertices++;
    }

    /** Adds a cell, swapping its first two corners if it would be inverted. */
    void addCell(int[] corners, int material) {
        if (determinant(corners[0], corners[1], corners[2], corners[dimension]) < 0) {
            int first = corners[0];
            corners[0] = corners[1];
            corners[1] = first;
        }
        cells.add(corners, material);
    }

    boolean isConstrained(int vertex, int axis) {
        return (constrainedAxes[vertex] >> axis & 1) != 0;
    }

    double[] point(int vertex) {
        return Arrays.copyOfRange(coordinates, 3 * vertex, 3 * vertex + 3);
    }

    void place(int vertex, double[] point) {
        System.arraycopy(point, 0, coordinates, 3 * vertex, 3);
    }

    /** The corner of the grid that a vertex came from, or the nearest one before it. */
    int[] corner(int vertex) {
        return new int[] {
            (int) gridPoints[3 * vertex], (int) gridPoints[3 * vertex + 1], (int) gridPoints[3 * vertex + 2]
        };
    }

    /** Whether a vertex came from the centre of a voxel, or of one of its faces. */
    boolean isCentre(int vertex) {
        return gridPoints[3 * vertex] % 1 != 0 || gridPoints[3 * vertex + 1] % 1 != 0;
    }

    /** A difference of coordinates, by the minimum image convention. */
    double minimumImage(double difference, int axis) {
        double half = halfPeriod[axis];
        return difference > half ? difference - 2 * half : difference < -half ? difference + 2 * half : difference;
    }

    double step(int from, int to, int axis) {
        return minimumImage(coordinates[3 * to + axis] - coordinates[3 * from + axis], axis);
    }

    double gridStep(int from, int to, int axis) {
        return minimumImage(gridPoints[3 * to + axis] - gridPoints[3 * from + axis], axis);
    }

    Vector edge(int from, int to) {
        return new Vector(step(from, to, 0), step(from, to, 1), step(from, to, 2));
    }

    /** The determinant of the edges from a to the other vertices. In 2D, d is ignored. */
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

    /** A cell's {@link SimplexQuality}. */
    double quality(int cell) {
        int first = cells.corner(cell, 0);
        Vector a = physical(first, cells.corner(cell, 1));
        Vector b = physical(first, cells.corner(cell, 2));
        return dimension == 2
                ? SimplexQuality.of(a, b)
                : SimplexQuality.of(a, b, physical(first, cells.corner(cell, 3)));
    }

    private Vector physical(int from, int to) {
        return new Vector(edges[0] * step(from, to, 0), edges[1] * step(from, to, 1), edges[2] * step(from, to, 2));
    }

    /**
     * The minimum quality of some cells; it returns early at the first below a bound. The worst cell is moved to the
     * front of the list, so that the next call meets it first.
     */
    double quality(IntList some, double bound) {
        double smallest = 1;
        int worst = 0;
        for (int i = 0; i < some.size() && smallest >= bound; i++) {
            double quality = quality(some.get(i));
            if (quality < smallest) {
                smallest = quality;
                worst = i;
            }
        }
        some.moveToFront(worst);
        return smallest;
    }

    /** The Laplacian smoothing step: from a vertex to the mean of its neighbours in some cells, along its free axes. */
    Vector laplacianStep(int vertex, IntList some) {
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
        return new Vector(x, y, z).without(constrainedAxes[vertex]).times(1.0 / (some.size() * dimension));
    }

    /** Places a vertex at a displacement from a point. */
    void place(int vertex, double[] from, Vector step) {
        coordinates[3 * vertex] = from[0] + step.x();
        coordinates[3 * vertex + 1] = from[1] + step.y();
        coordinates[3 * vertex + 2] = from[2] + step.z();
    }
}
