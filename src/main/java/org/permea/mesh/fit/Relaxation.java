package org.permea.mesh.fit;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Random;
import java.util.stream.IntStream;
import org.permea.core.Progress;
import org.permea.mesh.Vector;

/** Moves vertices to better the cells round them. */
final class Relaxation {
    private static final int FOLLOWING_SWEEPS = 2;
    private static final int SEARCH_ROUNDS = 6;
    /** In this many of those the walls stay as they are. */
    private static final int INNER_ROUNDS = 2;

    private static final int TRIALS = 48;
    private static final double FIRST_STRIDE = 0.15;
    /** A vertex that has gone back to within this of where it started goes all the way. */
    private static final double NEAR = 0.02;

    private final Draft draft;
    private final Progress progress;
    private final IntList star = new IntList();
    /** Of a fixed seed, so that the same image gives the same mesh. */
    private final Random random = new Random(1);

    Relaxation(Draft draft, Progress progress) {
        this.draft = draft;
        this.progress = progress;
    }

    /** Moves each of some vertices to the centre of its cells, if that betters the worst and changes no wall. */
    void centre(BitSet vertices) {
        for (int vertex = vertices.nextSetBit(0); vertex >= 0; vertex = vertices.nextSetBit(vertex + 1)) {
            if (draft.sheets[vertex] == Draft.INSIDE
                    && draft.cells.addStar(vertex, star.cleared()).size() > 0) {
                progress.throwIfCancelled();
                Vector step = draft.toCentre(vertex, star);
                if (step.square() > NEAR * NEAR) {
                    double[] from = draft.point(vertex);
                    double before = draft.quality(star, -1);
                    draft.place(vertex, from, step);
                    if (draft.quality(star, before) < before) {
                        draft.place(vertex, from);
                    }
                }
            }
        }
    }

    /** Adds the vertices of the cells round one to a set. */
    void addNeighbours(int vertex, BitSet near) {
        draft.cells.addStar(vertex, star.cleared());
        for (int i = 0; i < star.size(); i++) {
            for (int local = 0; local < draft.cells.width; local++) {
                near.set(draft.cells.corner(star.get(i), local));
            }
        }
    }

    /**
     * Makes the cells follow the smoothed walls, and leaves none below a quality. Where no search finds such cells,
     * their vertices go back towards where they started, so the bound holds for any image.
     */
    void follow(Net net, double[] start, double floor) {
        BitSet near = new BitSet();
        Arrays.stream(net.free).forEach(vertex -> addNeighbours(vertex, near));
        draft.contacts.stream().forEach(vertex -> addNeighbours(vertex, near));
        for (int sweep = 0; sweep < FOLLOWING_SWEEPS; sweep++) {
            centre(near);
        }
        int[] poor = below(floor, IntStream.range(0, draft.cells.count()));
        for (int round = 0; round < SEARCH_ROUNDS; round++) {
            for (int vertex : verticesOf(poor)) {
                if (draft.sheets[vertex] == Draft.INSIDE || round >= INNER_ROUNDS && net.isFree(vertex)) {
                    search(vertex, net, floor);
                }
            }
            poor = below(
                    floor,
                    Arrays.stream(verticesOf(poor)).flatMap(this::cellsRound).distinct());
        }
        while (poor.length > 0) {
            int[] moved = Arrays.stream(verticesOf(poor))
                    .filter(vertex -> retreat(vertex, start))
                    .toArray();
            poor = below(floor, Arrays.stream(moved).flatMap(this::cellsRound).distinct());
        }
    }

    private int[] below(double floor, IntStream cells) {
        progress.throwIfCancelled();
        return cells.filter(cell -> draft.quality(cell) < floor).toArray();
    }

    private int[] verticesOf(int[] cells) {
        BitSet vertices = new BitSet();
        Arrays.stream(cells)
                .flatMap(cell -> Arrays.stream(draft.cells.corners(cell)))
                .forEach(vertices::set);
        return vertices.stream().toArray();
    }

    private IntStream cellsRound(int vertex) {
        return Arrays.stream(draft.cells.addStar(vertex, star.cleared()).toArray());
    }

    /** Tries steps at random, and keeps those that better the worst cell. A wall moves no more than it must. */
    private void search(int vertex, Net net, double floor) {
        progress.throwIfCancelled();
        boolean onWall = net.isFree(vertex);
        double best = draft.quality(draft.cells.addStar(vertex, star.cleared()), -1);
        double stride = onWall ? FIRST_STRIDE / 3 : FIRST_STRIDE;
        for (int trial = 0; trial < TRIALS && best < (onWall ? floor : 2 * floor); trial++) {
            double[] from = draft.point(vertex);
            Vector step = new Vector(signed(), signed(), signed());
            draft.place(vertex, from, step.without(draft.locks[vertex]).times(stride));
            if (onWall) {
                net.clamp(vertex);
            }
            double quality = draft.quality(star, best);
            if (quality > best) {
                best = quality;
            } else {
                draft.place(vertex, from);
                stride *= 0.95;
            }
        }
    }

    private double signed() {
        return 2 * random.nextDouble() - 1;
    }

    /** Returns whether the vertex had any way to go. */
    private boolean retreat(int vertex, double[] start) {
        boolean moved = false;
        for (int at = 3 * vertex; at < 3 * vertex + 3; at++) {
            double offset = draft.at[at] - start[at];
            moved |= offset != 0;
            draft.at[at] = start[at] + (Math.abs(offset) < NEAR ? 0 : 0.75 * offset);
        }
        return moved;
    }
}
