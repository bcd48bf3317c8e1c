package org.permea.mesh.fit;

import java.util.Arrays;
import org.permea.core.Progress;
import org.permea.image.Distances;
import org.permea.image.Lines;
import org.permea.image.Shape;
import org.permea.mesh.Vector;

/**
 * The edge that the cells should have at each voxel. It follows the local width of the pore, or of the grain beside
 * it, which is the diameter of the greatest ball that fits there. It is never below one voxel.
 */
final class Sizes {
    /** Cells across a wide pore, at a size of 1. Linear elements lose about the inverse square of this in k. */
    private static final double ACROSS = 12;
    /** At any size, so that a throat keeps vertices inside it and the two walls of a thin grain stay apart. */
    private static final double FEWEST_ACROSS = 3;
    /** Of the edge with the distance, at a size of 1 and at most. */
    private static final double GROWTH = 0.25;

    private static final double FASTEST_GROWTH = 0.6;
    /** A ball counts this far beyond its radius, so that a wall's steps are not taken for narrow places. */
    private static final double SLACK = 1.5;

    private final Materials materials;
    private final float[] edges;

    Sizes(Materials materials, double size, Progress progress) {
        this.materials = materials;
        Shape shape = new Shape(materials.size[0], materials.size[1], materials.size[2]);
        float[] radii = Distances.squared(shape, new double[] {1, 1, 1}, this::isAtBorder, progress);
        for (int voxel = 0; voxel < radii.length; voxel++) {
            radii[voxel] = (float) Math.sqrt(radii[voxel]);
        }
        int[] balls = balls(shape, radii, progress);
        edges = new float[radii.length];
        for (int voxel = 0; voxel < edges.length; voxel++) {
            double width = 2 * radii[balls[voxel]] + 2;
            int material = materials.at(voxel);
            // The boundary layer of a porous phase is thin, however wide the phase is.
            boolean layer = radii[voxel] == 0 && material >= 0 && !materials.isOpen(material);
            double edge = Math.min(size * (layer ? 1 : Math.max(1, width / ACROSS)), width / FEWEST_ACROSS);
            edges[voxel] = materials.isMapped(material) ? 1 : (float) Math.max(1, edge);
        }
        float growth = (float) Math.min(GROWTH * size, FASTEST_GROWTH);
        sweep(shape, progress, (from, to) -> edges[to] = Math.min(edges[to], edges[from] + growth));
    }

    private boolean isAtBorder(int x, int y, int z) {
        return differs(x, y, z, 1, 0, 0)
                || differs(x, y, z, 0, 1, 0)
                || materials.dimension == 3 && differs(x, y, z, 0, 0, 1);
    }

    private boolean differs(int x, int y, int z, int dx, int dy, int dz) {
        int region = materials.region(materials.at(x, y, z));
        return !materials.holds(x - dx, y - dy, z - dz)
                || !materials.holds(x + dx, y + dy, z + dz)
                || materials.region(materials.at(x - dx, y - dy, z - dz)) != region
                || materials.region(materials.at(x + dx, y + dy, z + dz)) != region;
    }

    /** For each voxel the centre of the ball that it is deepest in. Balls are handed on along the axes. */
    private int[] balls(Shape shape, float[] radii, Progress progress) {
        int[] balls = new int[radii.length];
        Arrays.setAll(balls, voxel -> voxel);
        sweep(shape, progress, (from, to) -> {
            int ball = balls[from];
            if (ball != balls[to]
                    && materials.region(materials.at(from)) == materials.region(materials.at(to))
                    && depth(ball, radii, to) > depth(balls[to], radii, to)) {
                balls[to] = ball;
            }
        });
        return balls;
    }

    /** The squared radius less the squared distance from the centre: near a wall the greatest ball has most. */
    private double depth(int ball, float[] radii, int voxel) {
        int nx = materials.size[0];
        int ny = materials.size[1];
        Vector step =
                new Vector(voxel % nx - ball % nx, voxel / nx % ny - ball / nx % ny, voxel / nx / ny - ball / nx / ny);
        return (radii[ball] + SLACK) * (radii[ball] + SLACK) - step.square();
    }

    private interface Handing {
        void on(int from, int to);
    }

    /** From each voxel to the next, forwards and then backwards along every line. */
    private static void sweep(Shape shape, Progress progress, Handing hand) {
        Lines.forEach(shape, progress, (first, stride, length) -> {
            for (int i = 1; i < length; i++) {
                hand.on(first + (i - 1) * stride, first + i * stride);
            }
            for (int i = length - 1; i > 0; i--) {
                hand.on(first + i * stride, first + (i - 1) * stride);
            }
        });
    }

    double at(int voxel) {
        return edges[voxel];
    }

    double at(Draft draft, int vertex) {
        return edges[materials.index(voxel(draft, vertex, 0), voxel(draft, vertex, 1), voxel(draft, vertex, 2))];
    }

    private int voxel(Draft draft, int vertex, int axis) {
        return Math.max(0, Math.min(materials.size[axis] - 1, (int) draft.at[3 * vertex + axis]));
    }
}
