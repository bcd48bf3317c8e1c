package org.permea.mesh.fit;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.permea.core.Workers;
import org.permea.mesh.Vector;

/** Mesh smoothing: moves vertices to improve the quality of the cells around them. */
final class MeshSmoothing {
    /** A Laplacian step that leaves at least this quality is taken without looking at the quality before it. */
    private static final double[] GOOD = {SimplexQuality.ofAngle(40), SimplexQuality.ofAngle(28)};

    private static final int SEARCH_ROUNDS = 6;
    /** In this many of the first rounds only interior vertices move. */
    private static final int INNER_ROUNDS = 2;

    private static final int TRIALS = 16;
    private static final double FIRST_STRIDE = 0.15;
    /** Of the stride, after each trial that fails. */
    private static final double SHRINKING = 0.85;
    /** A displacement below this is negligible: it is not made, and a retreating vertex snaps back to its start. */
    private static final double NEAR = 0.02;

    private final EditableMesh mesh;
    private final SurfaceNet net;
    private final double minQuality;
    private final VertexSweep sweep;
    private final Workers workers;

    /** Takes the quality that no cell may stay below. */
    MeshSmoothing(EditableMesh mesh, SurfaceNet net, double minQuality, VertexSweep sweep, Workers workers) {
        this.mesh = mesh;
        this.net = net;
        this.minQuality = minQuality;
        this.sweep = sweep;
        this.workers = workers;
    }

    /**
     * Smart Laplacian smoothing: moves an interior vertex to the mean of its neighbours, unless that lowers the minimum
     * quality to one that is not good.
     */
    static void smoothLaplacian(VertexStar star) {
        Vector step = star.laplacianStep();
        if (step.square() > NEAR * NEAR) {
            double after = star.quality(step, Double.NEGATIVE_INFINITY);
            if (after >= GOOD[star.mesh.dimension - 2] || star.quality(Vector.ZERO, after) <= after) {
                star.move(step);
            }
        }
    }

    /** The same for the interior ones among some vertices. */
    static void smoothLaplacian(EditableMesh mesh, boolean[] vertices, VertexSweep sweep) {
        sweep.run(vertices, star -> vertex -> {
            if (mesh.isInterior(vertex)) {
                if (!star.gather(vertex)) {
                    return false;
                }
                smoothLaplacian(star);
            }
            return true;
        });
    }

    /**
     * Adapts the interior to the smoothed surfaces, and leaves no cell below the quality. Where optimisation fails, the
     * vertices retreat towards their starting positions, so the bound holds for any image.
     */
    void adaptToSurfaces(double[] start) {
        smoothLaplacian(mesh, nearMovedVertices(), sweep);
        boolean[] poor = new boolean[mesh.vertices];
        ParallelLoops.forEach(workers, mesh.cells.count(), cell -> markIfPoor(cell, poor));
        boolean[] left = poor;
        for (int round = 0; round < SEARCH_ROUNDS; round++) {
            left = optimise(left, round, round >= INNER_ROUNDS);
        }
        // The cells that fill the gap at a diagonal contact can be poor even at the start.
        left = retreat(left, start);
        for (int round = 0; round < SEARCH_ROUNDS; round++) {
            left = optimise(left, round, false);
        }
    }

    /** The vertices that share a cell with one that the smoothing of the surfaces may have moved. */
    private boolean[] nearMovedVertices() {
        boolean[] moved = new boolean[mesh.vertices];
        ParallelLoops.forEach(
                workers, moved.length, vertex -> moved[vertex] = net.isFree(vertex) || mesh.contacts.get(vertex));
        boolean[] near = new boolean[mesh.vertices];
        ParallelLoops.forEach(workers, mesh.cells.count(), cell -> {
            if (mesh.cells.markedCorners(cell, moved) != 0) {
                mesh.cells.markCorners(cell, near);
            }
        });
        return near;
    }

    /** Improves the cells around some vertices. The vertices that it returns include those of all that stay poor. */
    private boolean[] optimise(boolean[] vertices, int round, boolean withSurfaces) {
        boolean[] poor = new boolean[mesh.vertices];
        sweep.run(vertices, star -> vertex -> {
            if (!star.gather(vertex)) {
                return false;
            }
            double quality = star.quality(Vector.ZERO, Double.NEGATIVE_INFINITY);
            if (quality < minQuality && (mesh.isInterior(vertex) || withSurfaces && net.isFree(vertex))) {
                // Seeded, so that the same image gives the same mesh.
                quality = search(star, quality, new SplittableRandom((long) vertex * SEARCH_ROUNDS + round));
            }
            if (quality < minQuality) {
                markPoorCells(vertex, poor);
            }
            return true;
        });
        return poor;
    }

    private void markPoorCells(int vertex, boolean[] marks) {
        IntList cells = mesh.cells.addStar(vertex, new IntList());
        for (int i = 0; i < cells.size(); i++) {
            markIfPoor(cells.get(i), marks);
        }
    }

    private void markIfPoor(int cell, boolean[] marks) {
        if (mesh.quality(cell) < minQuality) {
            mesh.cells.markCorners(cell, marks);
        }
    }

    /**
     * Random search for a position that improves the worst cell, whose quality it takes and returns. A surface vertex
     * stops as soon as the bound is met.
     */
    private double search(VertexStar star, double quality, SplittableRandom random) {
        int vertex = star.centre();
        boolean onWall = !mesh.isInterior(vertex);
        double best = quality;
        double stride = onWall ? FIRST_STRIDE / 3 : FIRST_STRIDE;
        for (int trial = 0; trial < TRIALS && best < (onWall ? minQuality : 2 * minQuality); trial++) {
            Vector wanted = new Vector(signed(random), signed(random), signed(random))
                    .without(mesh.constrainedAxes[vertex])
                    .times(stride);
            Vector step = onWall ? net.bounded(vertex, wanted) : wanted;
            double after = star.quality(step, best);
            if (after > best) {
                best = after;
                star.move(step);
            } else {
                stride *= SHRINKING;
            }
        }
        return best;
    }

    private static double signed(SplittableRandom random) {
        return 2 * random.nextDouble() - 1;
    }

    /**
     * Moves the vertices of the poor cells around some vertices, and of folded walls, back until there are none or they
     * cannot move. Returns those that it has looked at.
     */
    private boolean[] retreat(boolean[] suspects, double[] start) {
        int[] moved = ParallelLoops.select(
                workers, mesh.vertices, vertex -> suspects[vertex] || mesh.surfaces[vertex] == EditableMesh.JUNCTION);
        boolean[] seen = new boolean[mesh.vertices];
        while (moved.length > 0) {
            int[] poor = verticesToRetreat(moved);
            Arrays.sort(poor);
            IntList next = new IntList();
            for (int i = 0; i < poor.length; i++) {
                seen[poor[i]] = true;
                if ((i == 0 || poor[i] != poor[i - 1]) && retreat(poor[i], start)) {
                    next.add(poor[i]);
                }
            }
            moved = next.toArray();
        }
        return seen;
    }

    private int[] verticesToRetreat(int[] around) {
        return ParallelLoops.collect(workers, around.length, (from, to, found) -> {
            IntList cells = new IntList();
            for (int i = from; i < to; i++) {
                mesh.cells.addStar(around[i], cells);
                WallFolds.findFolded(mesh, around[i], found);
            }
            for (int i = 0; i < cells.size(); i++) {
                if (mesh.quality(cells.get(i)) < minQuality) {
                    for (int vertex : mesh.cells.corners(cells.get(i))) {
                        found.add(vertex);
                    }
                }
            }
        });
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
