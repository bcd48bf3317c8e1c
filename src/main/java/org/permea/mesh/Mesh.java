package org.permea.mesh;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.function.ToIntBiFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.permea.core.InputException;
import org.permea.core.Internal;
import org.permea.core.Progress;
import org.permea.core.Workers;

/**
 * A conforming unstructured mesh of one cell type, in either orientation. A side (a half-face) is a face seen from one
 * of its cells, and has the index cell × faces + face. A boundary side has a tag, from 0.
 */
public final class Mesh {
    private final CellType type;
    private final double[] coordinates;
    private final int[] corners;
    private final int[] periodicIds;
    /** For each side the neighbour's side, or on the boundary −1 − tag. */
    private final int[] across;

    private final Optional<CurvedGeometry> geometry;

    /**
     * A mesh whose whole boundary has the tag 0.
     *
     * @param coordinates those of each vertex in turn
     * @param corners the vertices of each cell in turn, in the order of {@link CellType}
     */
    public Mesh(CellType type, double[] coordinates, int[] corners) {
        this(type, coordinates, corners, new int[0]);
    }

    /**
     * A periodic mesh, which must be at least three cells across. Faces whose vertices are periodic images of each
     * other are interior faces.
     *
     * @param periodicIds for each vertex an index, below the number of vertices, that it shares with its periodic
     *     images; empty if the mesh is not periodic
     */
    public Mesh(CellType type, double[] coordinates, int[] corners, int[] periodicIds) {
        this(
                type,
                coordinates,
                corners,
                periodicIds,
                matchedSerially(type, coordinates, checked(type, coordinates, corners), periodicIds),
                Optional.empty());
    }

    private Mesh(
            CellType type,
            double[] coordinates,
            int[] corners,
            int[] periodicIds,
            int[] across,
            Optional<CurvedGeometry> geometry) {
        this.type = type;
        this.coordinates = coordinates;
        this.corners = corners;
        this.periodicIds = periodicIds;
        this.across = across;
        this.geometry = geometry;
    }

    /**
     * A generated mesh, whose faces are matched and tagged in parallel. Its vertex indices are not checked.
     *
     * @param tagOfSide the tag of a side on the boundary, given the mesh
     */
    @Internal
    public static Mesh of(
            CellType type,
            double[] coordinates,
            int[] corners,
            int[] periodicIds,
            ToIntBiFunction<Mesh, Integer> tagOfSide,
            Workers workers) {
        int[] across = FaceMatching.match(type, corners, coordinates.length / type.dimension(), periodicIds, workers);
        Mesh mesh = new Mesh(type, coordinates, corners, periodicIds, across, Optional.empty());
        workers.forRanges(across.length, (from, to) -> {
            for (int side = from; side < to; side++) {
                if (across[side] < 0) {
                    across[side] = -1 - tagOfSide.applyAsInt(mesh, side);
                }
            }
        });
        return mesh;
    }

    private static int[] matchedSerially(CellType type, double[] coordinates, int[] corners, int[] periodicIds) {
        try (Workers workers = new Workers(1, Progress.NONE)) {
            return FaceMatching.match(type, corners, coordinates.length / type.dimension(), periodicIds, workers);
        }
    }

    private static int[] checked(CellType type, double[] coordinates, int[] corners) {
        int vertices = coordinates.length / type.dimension();
        if (corners.length == 0
                || corners.length % type.vertices() != 0
                || Arrays.stream(corners).anyMatch(vertex -> vertex < 0 || vertex >= vertices)) {
            throw new InputException("A mesh needs cells, and each needs " + type.vertices() + " of its " + vertices
                    + " vertices. Check the list of cells.");
        }
        return corners;
    }

    /** The same mesh with a tag for each side on the boundary. */
    public Mesh tagged(IntUnaryOperator tagOfSide) {
        int[] tagged = across.clone();
        boundarySides().forEach(side -> tagged[side] = -1 - tagOfSide.applyAsInt(side));
        return new Mesh(
                type, coordinates, corners, periodicIds, tagged, geometry.filter(QuadraticCells.class::isInstance));
    }

    /** The same mesh, with the edges of one tag curved so that their midpoints lie on a given surface. */
    public Mesh curved(int tag, UnaryOperator<double[]> nearestOnWall) {
        return new Mesh(
                type,
                coordinates,
                corners,
                periodicIds,
                across,
                Optional.of(new CurvedBoundary(this, tag, nearestOnWall)));
    }

    /**
     * The same mesh with cells of order 2. Neighbours must agree on the nodes that they share.
     *
     * @param nodes for each cell, the position of each node of {@code type().lattice(2)}
     */
    @Internal
    public Mesh withQuadraticCells(IntFunction<List<double[]>> nodes) {
        return new Mesh(type, coordinates, corners, periodicIds, across, Optional.of(QuadraticCells.of(this, nodes)));
    }

    /** The same cells on other coordinates, which must leave a curved wall where it is. */
    public Mesh at(double[] moved) {
        return new Mesh(type, moved, corners, periodicIds, across, geometry);
    }

    public CellType type() {
        return type;
    }

    public int dimension() {
        return type.dimension();
    }

    public int cells() {
        return corners.length / type.vertices();
    }

    public int vertices() {
        return coordinates.length / dimension();
    }

    public int corner(int cell, int local) {
        return corners[cell * type.vertices() + local];
    }

    public int[] corners(int cell) {
        return Arrays.copyOfRange(corners, cell * type.vertices(), (cell + 1) * type.vertices());
    }

    /** A copy of the connectivity: the vertices of each cell in turn. */
    public int[] allCorners() {
        return corners.clone();
    }

    public boolean isPeriodic() {
        return periodicIds.length > 0;
    }

    /** An index that a vertex shares with its periodic images. */
    public int twin(int vertex) {
        return isPeriodic() ? periodicIds[vertex] : vertex;
    }

    public double coordinate(int vertex, int axis) {
        return coordinates[vertex * dimension() + axis];
    }

    public double[] point(int vertex) {
        return Arrays.copyOfRange(coordinates, vertex * dimension(), (vertex + 1) * dimension());
    }

    /** Where a point of the reference cell lies in a cell, which may be curved. */
    public double[] point(int cell, double[] reference) {
        double[] point = straightPoint(cell, reference);
        if (isCurved(cell)) {
            geometry.orElseThrow().displace(this, cell, reference, point);
        }
        return point;
    }

    double[] straightPoint(int cell, double[] reference) {
        double[] weights = type.vertexWeights(reference);
        double[] point = new double[dimension()];
        for (int v = 0; v < weights.length; v++) {
            for (int a = 0; a < point.length; a++) {
                point[a] += weights[v] * coordinate(corner(cell, v), a);
            }
        }

        return point;
    }

    /** Whether the cell needs a quadratic map. */
    public boolean isCurved(int cell) {
        return geometry.isPresent() && geometry.get().isCurved(this, cell);
    }

    Optional<CurvedGeometry> geometry() {
        return geometry;
    }

    public int sides() {
        return across.length;
    }

    public int cellOf(int side) {
        return side / type.faces();
    }

    public int faceOf(int side) {
        return side % type.faces();
    }

    /** The same face as the neighbour sees it; negative on the boundary. */
    public int across(int side) {
        return across[side];
    }

    /** Negative for a side that is not on the boundary. */
    public int tag(int side) {
        return -1 - across[side];
    }

    public IntStream boundarySides() {
        // A filter on a stream of all sides would take several times as long.
        IntStream.Builder sides = IntStream.builder();
        for (int side = 0; side < across.length; side++) {
            if (across[side] < 0) {
                sides.add(side);
            }
        }
        return sides.build();
    }

    public int[] sideVertices(int side) {
        int[] vertices = type.faceVertices(faceOf(side)).clone();
        Arrays.setAll(vertices, i -> corner(cellOf(side), vertices[i]));
        return vertices;
    }

    /** The mean of a side's vertices. */
    public double[] sideCentre(int side) {
        int[] vertices = sideVertices(side);
        double[] centre = new double[dimension()];
        for (int vertex : vertices) {
            Arrays.setAll(centre, a -> centre[a] + coordinate(vertex, a) / vertices.length);
        }
        return centre;
    }

    /** The largest distance between two of some vertices. */
    public double diameter(int... vertices) {
        double largest = 0;
        for (int i = 1; i < vertices.length; i++) {
            for (int j = 0; j < i; j++) {
                double square = 0;
                for (int a = 0; a < dimension(); a++) {
                    double step = coordinate(vertices[i], a) - coordinate(vertices[j], a);
                    square += step * step;
                }
                largest = Math.max(largest, square);
            }
        }
        return Math.sqrt(largest);
    }

    /** The longest side of the mesh's bounding box. */
    public double extent() {
        return IntStream.range(0, dimension())
                .mapToObj(a -> IntStream.range(0, vertices())
                        .mapToDouble(vertex -> coordinate(vertex, a))
                        .summaryStatistics())
                .mapToDouble(range -> range.getMax() - range.getMin())
                .max()
                .orElseThrow();
    }
}
