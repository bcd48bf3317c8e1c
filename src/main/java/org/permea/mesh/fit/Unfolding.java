package org.permea.mesh.fit;

import java.util.HashMap;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.permea.mesh.CellType;

/** Turns a finished draft into a mesh. On a torus, a vertex on a face of the image gets a twin on the opposite one. */
final class Unfolding {
    /** Periods along the axes are -1, 0 or 1, and are written as digits in base 3. */
    private static final int[] DIGITS = {1, 3, 9};

    private static final int UNSHIFTED = 13;

    private final Draft draft;
    private final double[] edges;
    /** The mesh's number, plus 1, for each vertex where it is in the draft, and for those that are a period away. */
    private final int[] numbers;

    private final Map<Long, Integer> shifted = new HashMap<>();
    private final int[] twinOf;
    private final DoubleStream.Builder coordinates = DoubleStream.builder();
    private final IntList twins = new IntList();

    private Unfolding(Draft draft, double[] edges) {
        this.draft = draft;
        this.edges = edges;
        numbers = new int[draft.vertices];
        twinOf = new int[draft.vertices];
    }

    static Cells of(Draft draft, double[] edges) {
        Unfolding unfolding = new Unfolding(draft, edges);
        Simplices cells = draft.cells;
        int[] materials = IntStream.range(0, cells.count())
                .filter(cell -> !cells.isGone(cell))
                .toArray();
        int[] corners = new int[materials.length * cells.width];
        for (int i = 0; i < materials.length; i++) {
            int cell = materials[i];
            for (int local = 0; local < cells.width; local++) {
                int vertex = cells.corner(cell, local);
                corners[i * cells.width + local] = unfolding.number(
                        vertex, draft.materials.periodic ? unfolding.periods(cell, vertex) : UNSHIFTED);
            }
            materials[i] = cells.label(cell);
        }
        return new Cells(
                CellType.of(draft.dimension, true),
                unfolding.coordinates.build().toArray(),
                corners,
                draft.materials.periodic ? unfolding.twins.toArray() : new int[0],
                materials);
    }

    /** How far a vertex must go for its cell to be in one piece, with its centre in the image. */
    private int periods(int cell, int vertex) {
        int periods = UNSHIFTED;
        int first = draft.cells.corner(cell, 0);
        for (int a = 0; a < draft.dimension; a++) {
            double centre = draft.at[3 * first + a];
            for (int local = 1; local < draft.cells.width; local++) {
                centre += draft.step(first, draft.cells.corner(cell, local), a) / draft.cells.width;
            }
            double period = draft.materials.size[a];
            double gap = draft.at[3 * first + a] + draft.step(first, vertex, a) - draft.at[3 * vertex + a];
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
        for (int a = 0; a < draft.dimension; a++) {
            coordinates.add(
                    edges[a] * (draft.at[3 * vertex + a] + (periods / DIGITS[a] % 3 - 1) * draft.materials.size[a]));
        }
        twinOf[vertex] = twinOf[vertex] == 0 ? 1 + twins.size() : twinOf[vertex];
        twins.add(twinOf[vertex] - 1);
        return twins.size() - 1;
    }
}
