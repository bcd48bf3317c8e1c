package org.permea.mesh.fit;

import java.util.Arrays;
import org.permea.core.Progress;
import org.permea.image.Distances;
import org.permea.image.Lines;
import org.permea.image.Shape;
import org.permea.mesh.Vector;

/**
 * The sizing field: the target edge length at each voxel. It follows the local thickness of the pore, or of the grain
 * beside it, which is the diameter of the largest inscribed ball. It is never below one voxel.
 */
final class SizingField {
    /** Cells across a wide pore, at a size of 1. Linear elements lose about the inverse square of this in k. */
    private static final double CELLS_ACROSS = 12;
    /**
     * The fewest cells across at any size, so that a throat has interior vertices and the walls of a thin grain stay
     * apart.
     */
    private static final double MIN_CELLS_ACROSS = 3;
    /** The gradation: the growth of the edge length per unit distance, at a size of 1 and at most. */
    private static final double GRADATION = 0.25;

    private static final double MAX_GRADATION = 0.6;
    /** A ball counts this far beyond its radius, so that a wall's steps are not taken for narrow places. */
    private static final double SLACK = 1.5;

    private final MaterialGrid materials;
    private final float[] edges;

    SizingField(MaterialGrid materials, double size, Progress progress) {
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
            double edge = Math.min(size * (layer ? 1 : Math.max(1, width / CELLS_ACROSS)), width / MIN_CELLS_ACROSS);
            edges[voxel] = materials.isMapped(material) ? 1 : (float) Math.max(1, edge);
        }
        float growth = (float) Math.min(GRADATION * size, MAX_GRADATION);
        sweep(shape, progress, (from, to) -> edges[to] = Math.min(edges[to], edges[from] + growth));
    }

    private boolean isAtBorder(int x, int y, int z) {
        return differs(x, y, z, 1, 0, 0)
                || differs(x, y, z, 0, 1, 0)
                || materials.dimension == 3 && differs(x, y, z, 0, 0, 1);
    }

    private boolean differs(int x, int y, int z, int dx, int dy, int dz) {
        int region = materials.region(materials.at(x, y, z));
        return !materials.contains(x - dx, y - dy, z - dz)
                || !materials.contains(x + dx, y + dy, z + dz)
                || materials.region(materials.at(x - dx, y - dy, z - dz)) != region
                || materials.region(materials.at(x + dx, y + dy, z + dz)) != region;
    }

    /** For each voxel, the centre of the inscribed ball that it is deepest in, propagated by sweeps along the axes. */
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

    /** The squared radius minus the squared distance from the centre. Near a wall the largest ball wins. */
    private double depth(int ball, float[] radii, int voxel) {
        int nx = materials.size[0];
        int ny = materials.size[1];
        Vector step =
                new Vector(voxel % nx - ball % nx, voxel / nx % ny - ball / nx % ny, voxel / nx / ny - ball / nx / ny);
        return (radii[ball] + SLACK) * (radii[ball] + SLACK) - step.square();
    }

    private interface Propagation {
        void on(int from, int to);
    }

    /** From each voxel to the next, forwards and then backwards along every line. */
    private static void sweep(Shape shape, Progress progress, Propagation propagation) {
        Lines.forEach(shape, progress, (first, stride, length) -> {
            for (int i = 1; i < length; i++) {
                propagation.on(first + (i - 1) * stride, first + i * stride);
            }
            for (int i = length - 1; i > 0; i--) {
                propagation.on(first + i * stride, first + (i - 1) * stride);
            }
        });
    }

    double at(int voxel) {
        return edges[voxel];
    }

    double at(EditableMesh mesh, int vertex) {
        return edges[materials.index(voxel(mesh, vertex, 0), voxel(mesh, vertex, 1), voxel(mesh, vertex, 2))];
    }

    private int voxel(EditableMesh mesh, int vertex, int axis) {
        return Math.max(0, Math.min(materials.size[axis] - 1, (int) mesh.coordinates[3 * vertex + axis]));
    }
}
