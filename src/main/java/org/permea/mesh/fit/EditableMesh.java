package org.permea.mesh.fit;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import org.permea.core.Workers;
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
    final Vector spacing;

    private final double[] halfPeriod = new double[3];

    /** The vertices that it starts with are still to be set. */
    EditableMesh(MaterialGrid materials, double[] edges, int vertices, SimplexList cells) {
        this.materials = materials;
        this.vertices = vertices;
        spacing = new Vector(edges[0], edges[1], edges[2]);
        dimension = materials.dimension;
        int capacity = vertices + vertices / 32;
        this.cells = cells;
        facets = new SimplexList(dimension, 0, vertices);
        Arrays.setAll(halfPeriod, a -> materials.size[a] / 2.0);
        coordinates = new double[3 * capacity];
        gridPoints = new float[3 * capacity];
        constrainedAxes = new byte[capacity];
        surfaces = new int[capacity];
    }

    int addVertex(double x, double y, double z) {
        if (vertices == constrainedAxes.length) {
            int capacity = vertices + vertices / 8 + 64;
            coordinates = Arrays.copyOf(coordinates, 3 * capacity);
            gridPoints = Arrays.copyOf(gridPoints, 3 * capacity);
            constrainedAxes = Arrays.copyOf(constrainedAxes, capacity);
            surfaces = Arrays.copyOf(surfaces, capacity);
        }
        setVertex(vertices, x, y, z);
        return vertices++;
    }

    /** A vertex on a face of the image is constrained to that face. */
    void setVertex(int vertex, double x, double y, double z) {
        for (int a = 0; a < 3; a++) {
            double coordinate = a == 0 ? x : a == 1 ? y : z;
            coordinates[3 * vertex + a] = coordinate;
            gridPoints[3 * vertex + a] = (float) coordinate;
            constrainedAxes[vertex] |= (byte) (coordinate == 0 || coordinate == materials.size[a] ? 1 << a : 0);
        }
    }

    boolean isInterior(int vertex) {
        return surfaces[vertex] == INTERIOR;
    }

    boolean isConstrained(int vertex, int axis) {
        return (constrainedAxes[vertex] >> axis & 1) != 0;
    }

    Vector point(int vertex) {
        return new Vector(coordinates[3 * vertex], coordinates[3 * vertex + 1], coordinates[3 * vertex + 2]);
    }

    /** The corner of the grid that a vertex came from, or the nearest one before it. */
    int[] corner(int vertex) {
        return new int[] {
            (int) gridPoints[3 * vertex], (int) gridPoints[3 * vertex + 1], (int) gridPoints[3 * vertex + 2]
        };
    }

    /** Whether a vertex came from the centre of a voxel, or of one of its faces. */
    boolean isCentre(int vertex) {
        float x = gridPoints[3 * vertex];
        float y = gridPoints[3 * vertex + 1];
        return x != (int) x || y != (int) y;
    }

    /** A difference of coordinates, by the minimum image convention. */
    double minimumImage(double difference, int axis) {
        if (!materials.periodic) {
            return difference;
        }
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

    /** A cell's {@link SimplexQuality}. */
    double quality(int cell) {
        int o = cells.corner(cell, 0);
        int a = cells.corner(cell, 1);
        int b = cells.corner(cell, 2);
        int c = cells.corner(cell, dimension);
        double x = spacing.x();
        double y = spacing.y();
        double z = spacing.z();
        return dimension == 2
                ? SimplexQuality.of(x * step(o, a, 0), y * step(o, a, 1), x * step(o, b, 0), y * step(o, b, 1))
                : SimplexQuality.of(
                        x * step(o, a, 0),
                        y * step(o, a, 1),
                        z * step(o, a, 2),
                        x * step(o, b, 0),
                        y * step(o, b, 1),
                        z * step(o, b, 2),
                        x * step(o, c, 0),
                        y * step(o, c, 1),
                        z * step(o, c, 2));
    }

    /** The quality of the worst cell. */
    double minQuality(Workers workers) {
        return Collections.min(workers.map(Workers.pieces(cells.count(), ParallelLoops.RANGE), range -> {
            double smallest = 1;
            int end = Math.min(cells.count(), (range + 1) * ParallelLoops.RANGE);
            for (int cell = range * ParallelLoops.RANGE; cell < end; cell++) {
                smallest = Math.min(smallest, quality(cell));
            }
            return smallest;
        }));
    }

    void move(int vertex, Vector step) {
        coordinates[3 * vertex] += step.x();
        coordinates[3 * vertex + 1] += step.y();
        coordinates[3 * vertex + 2] += step.z();
    }
}
