package org.permea.mesh.fit;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Random;
import java.util.stream.IntStream;
import org.permea.core.Progress;
import org.permea.mesh.Vector;

/** Mesh smoothing: moves vertices to improve the quality of the cells around them. */
final class MeshSmoothing {
    private static final int FOLLOWING_SWEEPS = 2;
    private static final int SEARCH_ROUNDS = 6;
    /** In this many of the first rounds only interior vertices move. */
    private static final int INNER_ROUNDS = 2;

    private static final int TRIALS = 48;
    private static final double FIRST_STRIDE = 0.15;
    /** A displacement below this is negligible: it is not made, and a retreating vertex snaps back to its start. */
    private static final double NEAR = 0.02;

    private final EditableMesh mesh;
    private final Progress progress;
    private final IntList star = new IntList();
    /** Seeded, so that the same image gives the same mesh. */
    private final Random random = new Random(1);

    MeshSmoothing(EditableMesh mesh, Progress progress) {
        this.mesh = mesh;
        this.progress = progress;
    }

    /**
     * Smart Laplacian smoothing: moves each interior vertex to the mean of its neighbours, unless that lowers the
     * minimum quality.
     */
    void smoothLaplacian(BitSet vertices) {
        for (int vertex = vertices.nextSetBit(0); vertex >= 0; vertex = vertices.nextSetBit(vertex + 1)) {
            if (mesh.surfaces[vertex] == EditableMesh.INTERIOR
                    && mesh.cells.addStar(vertex, star.cleared()).size() > 0) {
                progress.throwIfCancelled();
                Vector step = mesh.laplacianStep(vertex, star);
                if (step.square() > NEAR * NEAR) {
                    double[] from = mesh.point(vertex);
                    double before = mesh.quality(star, -1);
                    mesh.place(vertex, from, step);
                    if (mesh.quality(star, before) < before) {
                        mesh.place(vertex, from);
                    }
                }
            }
        }
    }

    /** Adds the vertices of the cells around one to a set. */
    void addNeighbours(int vertex, BitSet near) {
        mesh.cells.addStar(vertex, star.cleared());
        for (int i = 0; i < star.size(); i++) {
            for (int local = 0; local < mesh.cells.width; local++) {
                near.set(mesh.cells.corner(star.get(i), local));
            }
        }
    }

    /**
     * Adapts the interior to the smoothed surfaces, and leaves no cell below a quality. Where optimisation fails, the
     * vertices retreat towards their starting positions, so the bound holds for any image.
     */
    void adaptToSurfaces(SurfaceNet net, double[] start, double minQuality) {
        BitSet near = new BitSet();
        Arrays.stream(net.free).forEach(vertex -> addNeighbours(vertex, near));
        mesh.contacts.stream().forEach(vertex -> addNeighbours(vertex, near));
        for (int sweep = 0; sweep < FOLLOWING_SWEEPS; sweep++) {
            smoothLaplacian(near);
        }
        int[] poor = below(minQuality, IntStream.range(0, mesh.cells.count()));
        for (int round = 0; round < SEARCH_ROUNDS; round++) {
            for (int vertex : verticesOf(poor)) {
                if (mesh.surfaces[vertex] == EditableMesh.INTERIOR || round >= INNER_ROUNDS && net.isFree(vertex)) {
                    search(vertex, net, minQuality);
                }
            }
            poor = below(
                    minQuality,
                    Arrays.stream(verticesOf(poor)).flatMap(this::cellsAround).distinct());
        }
        while (poor.length > 0) {
            int[] moved = Arrays.stream(verticesOf(poor))
                    .filter(vertex -> retreat(vertex, start))
                    .toArray();
            poor = below(
                    minQuality, Arrays.stream(moved).flatMap(this::cellsAround).distinct());
        }
    }

    private int[] below(double minQuality, IntStream cells) {
        progress.throwIfCancelled();
        return cells.filter(cell -> mesh.quality(cell) < minQuality).toArray();
    }

    private int[] verticesOf(int[] cells) {
        BitSet vertices = new BitSet();
        Arrays.stream(cells)
                .flatMap(cell -> Arrays.stream(mesh.cells.corners(cell)))
                .forEach(vertices::set);
        return vertices.stream().toArray();
    }

    private IntStream cellsAround(int vertex) {
        return Arrays.stream(mesh.cells.addStar(vertex, star.cleared()).toArray());
    }

    /**
     * Random search for a position that improves the worst cell. A surface vertex stops as soon as the bound is met.
     */
    private void search(int vertex, SurfaceNet net, double minQuality) {
        progress.throwIfCancelled();
        boolean onWall = net.isFree(vertex);
        double best = mesh.quality(mesh.cells.addStar(vertex, star.cleared()), -1);
        double stride = onWall ? FIRST_STRIDE / 3 : FIRST_STRIDE;
        for (int trial = 0; trial < TRIALS && best < (onWall ? minQuality : 2 * minQuality); trial++) {
            double[] from = mesh.point(vertex);
            Vector step = new Vector(signed(), signed(), signed());
            mesh.place(vertex, from, step.without(mesh.constrainedAxes[vertex]).times(stride));
            if (onWall) {
                net.clamp(vertex);
            }
            double quality = mesh.quality(star, best);
            if (quality > best) {
                best = quality;
            } else {
                mesh.place(vertex, from);
                stride *= 0.95;
            }
        }
    }

    private double signed() {
        return 2 * random.nextDouble() - 1;
    }

    /** Moves a vertex back towards its start. Returns whether it moved. */
    private boolean retreat(int vertex, double[] start) {
        boolean moved = false;
        for (int at = 3 * vertex; at < 3 * vertex + 3; at++) {
            double offset = mesh.coordinates[at] - start[at];
            moved |= offset != 0;
            mesh.coordinates[at] = start[at] + (Math.abs(offset) < NEAR ? 0 : 0.75 * offset);
        }
        return moved;
    }
}
