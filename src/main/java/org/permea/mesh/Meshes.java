package org.permea.mesh;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.permea.core.Internal;
import org.permea.linalg.Groups;

/** Structured mesh generators, and small operations on any mesh. */
public final class Meshes {
    /**
     * Kuhn's triangulation: each simplex is a path of edges from a box's first vertex to its last, so neighbours
     * conform.
     */
    private static final int[] TRIANGLES = {0, 1, 3, 0, 2, 3};

    private static final int[] TETRAHEDRA = {0, 1, 3, 7, 0, 1, 5, 7, 0, 2, 3, 7, 0, 2, 6, 7, 0, 4, 5, 7, 0, 4, 6, 7};
    /** The largest shift of a coordinate, in shortest edges. Much more could invert a tetrahedron. */
    private static final double SHIFT = 0.15;

    private Meshes() {}

    /** The unit square or cube in equal boxes. The tag is 2a where coordinate a is 0, and 2a + 1 where it is 1. */
    public static Mesh unitBox(CellType type, int divisions) {
        int dimension = type.dimension();
        int row = divisions + 1;
        int[] strides = {1, row, row * row};
        double[] coordinates = new double[dimension * Math.toIntExact((long) Math.pow(row, dimension))];
        Arrays.setAll(coordinates, i -> (double) (i / dimension / strides[i % dimension] % row) / divisions);
        int[] offsets = IntStream.range(0, 1 << dimension)
                .map(v -> (v & 1) + (v >> 1 & 1) * row + (v >> 2) * row * row)
                .toArray();
        int[] boxes = IntStream.range(0, coordinates.length / dimension)
                .filter(vertex -> IntStream.range(0, dimension).allMatch(a -> vertex / strides[a] % row < divisions))
                .flatMap(vertex -> Arrays.stream(offsets).map(offset -> vertex + offset))
                .toArray();
        Mesh mesh = ofBoxes(type, coordinates, boxes);
        return mesh.tagged(side -> {
            double[] centre = mesh.sideCentre(side);
            return IntStream.range(0, 2 * dimension)
                    .filter(tag -> centre[tag / 2] == tag % 2)
                    .findFirst()
                    .orElseThrow();
        });
    }

    /** A mesh of these boxes, or of their simplices. Neighbouring boxes must have their axes in like directions. */
    public static Mesh ofBoxes(CellType type, double[] coordinates, int[] boxes) {
        return new Mesh(type, coordinates, cut(type, boxes));
    }

    /** The connectivity of the cells that such boxes are cut into. */
    public static int[] cut(CellType type, int[] boxes) {
        if (!type.isSimplex()) {
            return boxes;
        }
        int[] pattern = type.dimension() == 2 ? TRIANGLES : TETRAHEDRA;
        int perBox = 1 << type.dimension();
        int[] corners = new int[Math.multiplyExact(boxes.length / perBox, pattern.length)];
        Arrays.setAll(corners, i -> boxes[i / pattern.length * perBox + pattern[i % pattern.length]]);
        return corners;
    }

    /** The submesh of whole connected components of a mesh that is not periodic. Tags carry over. */
    static Mesh components(Mesh mesh, int[] cells) {
        int width = mesh.type().vertices();
        int[] numbers = new int[mesh.vertices()];
        int[] corners = new int[cells.length * width];
        DoubleStream.Builder coordinates = DoubleStream.builder();
        for (int i = 0, count = 0; i < corners.length; i++) {
            int vertex = mesh.corner(cells[i / width], i % width);
            if (numbers[vertex] == 0) {
                numbers[vertex] = ++count;
                Arrays.stream(mesh.point(vertex)).forEach(coordinates);
            }
            corners[i] = numbers[vertex] - 1;
        }
        Mesh part = new Mesh(mesh.type(), coordinates.build().toArray(), corners)
                .tagged(side -> mesh.tag(cells[mesh.cellOf(side)] * mesh.type().faces() + mesh.faceOf(side)));
        return withCurvesOf(mesh, part, cell -> cells[cell], 1);
    }

    /** The same mesh with every coordinate multiplied by a factor. */
    @Internal
    public static Mesh scaled(Mesh mesh, double factor) {
        int d = mesh.dimension();
        double[] coordinates = new double[mesh.vertices() * d];
        Arrays.setAll(coordinates, i -> factor * mesh.coordinate(i / d, i % d));
        return withCurvesOf(mesh, mesh.at(coordinates), cell -> cell, factor);
    }

    /** Gives each cell of a copy the scaled shape of its cell in the original, if that has curved cells. */
    private static Mesh withCurvesOf(Mesh original, Mesh copy, IntUnaryOperator originalCell, double factor) {
        List<double[]> lattice = original.type().lattice(2);
        return original.geometry().isEmpty()
                ? copy
                : copy.withQuadraticCells(cell -> lattice.stream()
                        .map(node -> Arrays.stream(original.point(originalCell.applyAsInt(cell), node))
                                .map(x -> factor * x)
                                .toArray())
                        .toList());
    }

    /** The mesh with each inner vertex shifted at random. The same seed gives the same mesh. */
    public static Mesh perturbed(Mesh mesh, long seed) {
        double[] reach = new double[mesh.vertices()];
        Arrays.fill(reach, mesh.extent());
        for (int cell = 0; cell < mesh.cells(); cell++) {
            int[] corners = mesh.corners(cell);
            for (int a : corners) {
                for (int b : corners) {
                    reach[a] = a == b ? reach[a] : Math.min(reach[a], SHIFT * mesh.diameter(a, b));
                }
            }
        }
        mesh.boundarySides()
                .flatMap(side -> Arrays.stream(mesh.sideVertices(side)))
                .forEach(v -> reach[v] = 0);
        Random random = new Random(seed);
        int dimension = mesh.dimension();
        double[] moved = new double[dimension * mesh.vertices()];
        for (int i = 0; i < moved.length; i++) {
            moved[i] = mesh.coordinate(i / dimension, i % dimension)
                    + reach[i / dimension] * (2 * random.nextDouble() - 1);
        }
        return mesh.at(moved);
    }

    /** Each cell as a patch of its own. */
    public static List<int[]> singles(Mesh mesh) {
        return IntStream.range(0, mesh.cells())
                .mapToObj(cell -> new int[] {cell})
                .toList();
    }

    /** The vertex patches: the cells around each vertex that has any. */
    public static List<int[]> stars(Mesh mesh) {
        int perCell = mesh.type().vertices();
        Groups byVertex = Groups.byLabel(mesh.allCorners(), mesh.vertices());
        return IntStream.range(0, byVertex.count())
                .mapToObj(vertex ->
                        Arrays.stream(byVertex.of(vertex)).map(i -> i / perCell).toArray())
                .filter(star -> star.length > 0)
                .toList();
    }
}
