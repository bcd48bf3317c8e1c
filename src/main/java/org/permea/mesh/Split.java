package org.permea.mesh;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A uniform refinement: every cell of the coarse mesh, the macro cell, is cut into the same number of children, which
 * are numbered consecutively. Tags and curved boundaries carry over.
 */
public record Split(Mesh coarse, Mesh mesh) {
    // Indices into the lattice of order 2. Those of the tetrahedron are Bey's, which keep the shapes from decaying.
    private static final int[][] TRIANGLES = {{0, 1, 3}, {1, 2, 4}, {3, 4, 5}, {1, 4, 3}};
    private static final int[][] TETRAHEDRA = {
        {0, 1, 3, 6}, {1, 2, 4, 7}, {3, 4, 5, 8}, {6, 7, 8, 9}, {1, 3, 6, 7}, {1, 3, 4, 7}, {3, 6, 7, 8}, {3, 4, 7, 8}
    };

    /** Regular (red) refinement, which halves every edge. */
    public static Split regular(Mesh coarse) {
        CellType type = coarse.type();
        int[][] pattern = type.dimension() == 2 ? TRIANGLES : TETRAHEDRA;
        if (!type.isSimplex()) {
            // Read in base 3, the bits of a vertex's number are its place in the lattice of the first child.
            int[] first = IntStream.range(0, type.vertices())
                    .map(v -> Integer.parseInt(Integer.toBinaryString(v), 3))
                    .toArray();
            pattern = Arrays.stream(first)
                    .mapToObj(
                            shift -> Arrays.stream(first).map(at -> at + shift).toArray())
                    .toArray(int[][]::new);
        }
        return of(coarse, type.lattice(2), pattern);
    }

    /** Barycentric refinement: a simplex gets one child on each face, and a box is refined regularly. */
    public static Split aboutCentres(Mesh coarse) {
        CellType type = coarse.type();
        if (!type.isSimplex()) {
            return regular(coarse);
        }
        int centre = type.vertices();
        List<double[]> points = new ArrayList<>(type.lattice(1));
        points.add(IntStream.range(0, type.dimension())
                .mapToDouble(a -> 1.0 / centre)
                .toArray());
        int[][] pattern = IntStream.range(0, centre)
                .mapToObj(child -> IntStream.range(0, centre)
                        .map(v -> v == child ? centre : v)
                        .toArray())
                .toArray(int[][]::new);
        return of(coarse, points, pattern);
    }

    private static Split of(Mesh coarse, List<double[]> points, int[][] pattern) {
        CellType type = coarse.type();
        int dimension = type.dimension();
        SharedPoints shared = SharedPoints.of(coarse, points, vertex -> vertex);
        double[] coordinates = new double[shared.count() * dimension];
        int[] flat = Arrays.stream(pattern).flatMapToInt(Arrays::stream).toArray();
        int[] corners = new int[Math.multiplyExact(coarse.cells(), flat.length)];
        for (int cell = 0; cell < coarse.cells(); cell++) {
            for (int i = 0; i < points.size(); i++) {
                int vertex = shared.numbers()[cell * points.size() + i];
                System.arraycopy(coarse.point(cell, points.get(i)), 0, coordinates, vertex * dimension, dimension);
            }
            for (int i = 0; i < flat.length; i++) {
                corners[cell * flat.length + i] = shared.numbers()[cell * points.size() + flat[i]];
            }
        }
        int[] periodicIds = new int[coarse.isPeriodic() ? shared.count() : 0];
        if (coarse.isPeriodic()) {
            int[] joined = SharedPoints.of(coarse, points).numbers();
            IntStream.range(0, joined.length).forEach(at -> periodicIds[shared.numbers()[at]] = joined[at]);
        }
        Mesh plain = new Mesh(type, coordinates, corners, periodicIds);
        Mesh fine = plain.tagged(side -> {
            int[] child = pattern[plain.cellOf(side) % pattern.length];
            int outer = IntStream.range(0, type.faces())
                    .filter(face -> Arrays.stream(type.faceVertices(plain.faceOf(side)))
                            .allMatch(v -> type.level(face, points.get(child[v])) == 0))
                    .findFirst()
                    .orElseThrow();
            return coarse.tag(plain.cellOf(side) / pattern.length * type.faces() + outer);
        });
        List<List<double[]>> children = Arrays.stream(pattern)
                .map(child -> Arrays.stream(child).mapToObj(points::get).toList())
                .toList();
        return new Split(
                coarse,
                coarse.geometry()
                        .map(curved -> curved.refine(coarse, fine, children))
                        .orElse(fine));
    }

    /** The number of children of each macro cell. */
    public int children() {
        return mesh.cells() / coarse.cells();
    }

    public int macroCellOf(int cell) {
        return cell / children();
    }

    /** Whether a side between two cells lies inside a macro cell. */
    public boolean isInside(int side) {
        return macroCellOf(mesh.cellOf(side)) == macroCellOf(mesh.cellOf(mesh.across(side)));
    }

    /** The cells of each macro cell. */
    public List<int[]> macroCells() {
        return IntStream.range(0, coarse.cells())
                .mapToObj(macro -> IntStream.range(macro * children(), (macro + 1) * children())
                        .toArray())
                .toList();
    }
}
