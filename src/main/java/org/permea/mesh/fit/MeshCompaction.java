package org.permea.mesh.fit;

import java.util.HashMap;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.permea.mesh.CellType;

/**
 * Converts a finished editable mesh into compact arrays. A periodic one is unwrapped: a vertex on a face of the image
 * gets a periodic image on the opposite face.
 */
final class MeshCompaction {
    /** Periods along the axes are -1, 0 or 1, and are written as digits in base 3. */
    private static final int[] DIGITS = {1, 3, 9};

    private static final int UNSHIFTED = 13;

    private final EditableMesh mesh;
    private final double[] edges;
    /** The output index plus 1 of each unshifted vertex, and the output index of each periodic image. */
    private final int[] numbers;

    private final Map<Long, Integer> shifted = new HashMap<>();
    private final int[] periodicIdOf;
    private final DoubleStream.Builder coordinates = DoubleStream.builder();
    private final IntList periodicIds = new IntList();

    private MeshCompaction(EditableMesh mesh, double[] edges) {
        this.mesh = mesh;
        this.edges = edges;
        numbers = new int[mesh.vertices];
        periodicIdOf = new int[mesh.vertices];
    }

    static CellArrays of(EditableMesh mesh, double[] edges) {
        MeshCompaction unfolding = new MeshCompaction(mesh, edges);
        SimplexList cells = mesh.cells;
        int[] materials = IntStream.range(0, cells.count())
                .filter(cell -> !cells.isDeleted(cell))
                .toArray();
        int[] corners = new int[materials.length * cells.width];
        for (int i = 0; i < materials.length; i++) {
            int cell = materials[i];
            for (int local = 0; local < cells.width; local++) {
                int vertex = cells.corner(cell, local);
                corners[i * cells.width + local] =
                        unfolding.number(vertex, mesh.materials.periodic ? unfolding.periods(cell, vertex) : UNSHIFTED);
            }
            materials[i] = cells.label(cell);
        }
        return new CellArrays(
                CellType.of(mesh.dimension, true),
                unfolding.coordinates.build().toArray(),
                corners,
                mesh.materials.periodic ? unfolding.periodicIds.toArray() : new int[0],
                materials);
    }

    /** The periods by which a vertex must shift for its cell to be contiguous, with its centre in the image. */
    private int periods(int cell, int vertex) {
        int periods = UNSHIFTED;
        int first = mesh.cells.corner(cell, 0);
        for (int a = 0; a < mesh.dimension; a++) {
            double centre = mesh.coordinates[3 * first + a];
            for (int local = 1; local < mesh.cells.width; local++) {
                centre += mesh.step(first, mesh.cells.corner(cell, local), a) / mesh.cells.width;
            }
            double period = mesh.materials.size[a];
            double gap =
                    mesh.coordinates[3 * first + a] + mesh.step(first, vertex, a) - mesh.coordinates[3 * vertex + a];
            periods += DIGITS[a] * (int) (Math.rint(gap / period) - Math.floor(centre / period));
        }
        return periods;
    }

    private int number(int vertex, int periods) {
        if (periods != UNSHIFTED) {
            return shifted.computeIfAbsent(27L * vertex + periods, unseen -> add(vertex, periods));
        }
        if (numbers[vertex] == 0) {
            numbers[vertex] = 1 + add(vertex, UNSHIFTED);
        }
        return numbers[vertex] - 1;
    }

    private int add(int vertex, int periods) {
        for (int a = 0; a < mesh.dimension; a++) {
            coordinates.add(edges[a]
                    * (mesh.coordinates[3 * vertex + a] + (periods / DIGITS[a] % 3 - 1) * mesh.materials.size[a]));
        }
        periodicIdOf[vertex] = periodicIdOf[vertex] == 0 ? 1 + periodicIds.size() : periodicIdOf[vertex];
        periodicIds.add(periodicIdOf[vertex] - 1);
        return periodicIds.size() - 1;
    }
}
