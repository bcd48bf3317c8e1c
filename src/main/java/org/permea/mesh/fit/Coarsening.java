package org.permea.mesh.fit;

import java.util.BitSet;
import org.permea.core.Progress;

/** Collapses the edges that are shorter than the {@link Sizes} ask for, the shortest first, and spread evenly. */
final class Coarsening {
    /** In wanted edges: an edge below the first is collapsed, and none is made above the second. */
    private static final double SHORT = 0.75;

    private static final double LONG = 1.6;
    /** Below this size the lattice is as coarse as is wanted. */
    private static final double LEAST_SIZE = 1.2;
    /** Each pass takes edges up to this much longer than the one before. */
    private static final double GROWTH = 1.25;

    private static final int EDGES_TRIED = 3;
    private static final int MOST_PASSES = 24;
    /** It ends when a pass removes less than this share of the vertices. */
    private static final double FEW = 0.01;

    private final Draft draft;
    private final Sizes sizes;
    private final Collapse collapse;
    private final Relaxation relaxation;
    private final IntList star = new IntList();
    private final IntList tried = new IntList();
    /** Vertices that have been merged in this pass, and those that are worth a try in the next. */
    private final BitSet merged = new BitSet();

    private BitSet waiting = new BitSet();

    private Coarsening(Draft draft, Sizes sizes, double floor, Progress progress) {
        this.draft = draft;
        this.sizes = sizes;
        collapse = new Collapse(draft, floor);
        relaxation = new Relaxation(draft, progress);
    }

    static void coarsen(Draft draft, Sizes sizes, double floor, Progress progress) {
        Coarsening coarsening = new Coarsening(draft, sizes, floor, progress);
        coarsening.waiting.set(0, draft.vertices);
        int left = draft.vertices;
        for (int pass = 0; pass < MOST_PASSES; pass++) {
            progress.report("coarsening", 1 - Math.pow(0.7, pass));
            int removed = coarsening.pass(Math.pow(GROWTH, pass + 1), progress);
            left -= removed;
            if (removed <= FEW * left && pass > 1) {
                return;
            }
        }
    }

    private int pass(double longest, Progress progress) {
        BitSet now = waiting;
        BitSet changed = new BitSet();
        waiting = new BitSet();
        merged.clear();
        for (int vertex = now.nextSetBit(0); vertex >= 0; vertex = now.nextSetBit(vertex + 1)) {
            double size = sizes.at(draft, vertex);
            if (size >= LEAST_SIZE && collapse.isLoose(vertex)) {
                progress.throwIfCancelled();
                if (tryEdges(vertex, Math.min(longest, SHORT * size), LONG * size)) {
                    merged.set(vertex);
                    relaxation.addNeighbours(vertex, changed);
                } else if (longest < SHORT * size) {
                    waiting.set(vertex);
                }
            }
        }
        relaxation.centre(changed);
        waiting.or(changed);
        return merged.cardinality();
    }

    private boolean tryEdges(int vertex, double below, double longest) {
        draft.cells.addStar(vertex, star.cleared());
        tried.cleared();
        for (int attempt = 0; attempt < EDGES_TRIED; attempt++) {
            int other = nearest(vertex, below);
            if (other < 0) {
                return false;
            }
            if (collapse.merge(vertex, other, longest)) {
                return true;
            }
            tried.add(other);
        }
        return false;
    }

    /** The nearest neighbour within a distance that is worth a try, or −1. */
    private int nearest(int vertex, double below) {
        int nearest = -1;
        double least = below * below;
        for (int i = 0; i < star.size(); i++) {
            for (int local = 0; local < draft.cells.width; local++) {
                int other = draft.cells.corner(star.get(i), local);
                if (other != vertex && draft.sheets[other] == draft.sheets[vertex] && !merged.get(other)) {
                    double square = draft.edge(vertex, other).square();
                    if (square < least && !tried.has(other) && collapse.areAlike(vertex, other)) {
                        least = square;
                        nearest = other;
                    }
                }
            }
        }
        return nearest;
    }
}
