package org.permea.mesh.fit;

import java.util.BitSet;
import org.permea.core.Progress;

/** Collapses the edges that are shorter than the {@link SizingField} asks for, the shortest first and evenly spread. */
final class Coarsening {
    /** Relative to the target size: an edge below the first is collapsed, and none above the second is created. */
    private static final double SHORT = 0.75;

    private static final double LONG = 1.6;
    /** Below this target size the lattice is already coarse enough. */
    private static final double MIN_SIZE = 1.2;
    /** Each pass takes edges up to this much longer than the one before. */
    private static final double GROWTH = 1.25;

    private static final int EDGES_TRIED = 3;
    private static final int MAX_PASSES = 24;
    /** Coarsening ends when a pass removes less than this fraction of the vertices. */
    private static final double MIN_REMOVED = 0.01;

    private final EditableMesh mesh;
    private final SizingField sizes;
    private final EdgeCollapse collapse;
    private final MeshSmoothing smoothing;
    private final IntList star = new IntList();
    private final IntList tried = new IntList();
    /** The vertices merged in this pass, and the candidates for the next. */
    private final BitSet merged = new BitSet();

    private BitSet candidates = new BitSet();

    private Coarsening(EditableMesh mesh, SizingField sizes, double minQuality, Progress progress) {
        this.mesh = mesh;
        this.sizes = sizes;
        collapse = new EdgeCollapse(mesh, minQuality);
        smoothing = new MeshSmoothing(mesh, progress);
    }

    static void coarsen(EditableMesh mesh, SizingField sizes, double minQuality, Progress progress) {
        Coarsening coarsening = new Coarsening(mesh, sizes, minQuality, progress);
        coarsening.candidates.set(0, mesh.vertices);
        int left = mesh.vertices;
        for (int pass = 0; pass < MAX_PASSES; pass++) {
            progress.report("coarsening", 1 - Math.pow(0.7, pass));
            int removed = coarsening.pass(Math.pow(GROWTH, pass + 1), progress);
            left -= removed;
            if (removed <= MIN_REMOVED * left && pass > 1) {
                return;
            }
        }
    }

    private int pass(double longest, Progress progress) {
        BitSet now = candidates;
        BitSet changed = new BitSet();
        candidates = new BitSet();
        merged.clear();
        for (int vertex = now.nextSetBit(0); vertex >= 0; vertex = now.nextSetBit(vertex + 1)) {
            double size = sizes.at(mesh, vertex);
            if (size >= MIN_SIZE && collapse.isCollapsible(vertex)) {
                progress.throwIfCancelled();
                if (tryEdges(vertex, Math.min(longest, SHORT * size), LONG * size)) {
                    merged.set(vertex);
                    smoothing.addNeighbours(vertex, changed);
                } else if (longest < SHORT * size) {
                    candidates.set(vertex);
                }
            }
        }
        smoothing.smoothLaplacian(changed);
        candidates.or(changed);
        return merged.cardinality();
    }

    private boolean tryEdges(int vertex, double below, double longest) {
        mesh.cells.addStar(vertex, star.cleared());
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

    /** The nearest untried neighbour within a distance that the vertex may merge with, or −1. */
    private int nearest(int vertex, double below) {
        int nearest = -1;
        double smallest = below * below;
        for (int i = 0; i < star.size(); i++) {
            for (int local = 0; local < mesh.cells.width; local++) {
                int other = mesh.cells.corner(star.get(i), local);
                if (other != vertex && mesh.surfaces[other] == mesh.surfaces[vertex] && !merged.get(other)) {
                    double square = mesh.edge(vertex, other).square();
                    if (square < smallest && !tried.has(other) && collapse.shareConstraints(vertex, other)) {
                        smallest = square;
                        nearest = other;
                    }
                }
            }
        }
        return nearest;
    }
}
