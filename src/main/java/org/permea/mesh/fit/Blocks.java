package org.permea.mesh.fit;

import java.util.Arrays;
import org.permea.mesh.Vector;

/**
 * A decomposition of the image into equal blocks, coloured by the parity of their position along each axis. A block's
 * halo reaches half a block beyond it, so those of one colour do not overlap, across a period either.
 */
final class Blocks {
    static final int COLOURS = 8;
    /** In voxels, in 2D and in 3D: several cells wide, and small enough to give many threads work in each colour. */
    private static final int[] WIDTH = {48, 10};

    private final MaterialGrid materials;
    private final double width;
    /** Along each axis: 1, or an even number. */
    private final int[] counts = new int[3];

    /** A block with its halo: the points closer to its centre than its reach, along each axis. */
    record Halo(Vector centre, Vector reach) {
        /** Judged by where a vertex came from, which no thread changes. */
        boolean contains(EditableMesh mesh, int vertex) {
            float[] points = mesh.gridPoints;
            return Math.abs(mesh.minimumImage(points[3 * vertex] - centre.x(), 0)) < reach.x()
                    && Math.abs(mesh.minimumImage(points[3 * vertex + 1] - centre.y(), 1)) < reach.y()
                    && Math.abs(mesh.minimumImage(points[3 * vertex + 2] - centre.z(), 2)) < reach.z();
        }
    }

    Blocks(MaterialGrid materials) {
        this(materials, WIDTH[materials.dimension - 2]);
    }

    private Blocks(MaterialGrid materials, double width) {
        this.materials = materials;
        this.width = width;
        Arrays.setAll(counts, a -> Math.max(1, 2 * (int) (materials.size[a] / width / 2)));
    }

    /** Blocks that are half as wide again. Repeated, this ends in a single block. */
    Blocks wider() {
        return new Blocks(materials, 1.5 * width);
    }

    int count() {
        return counts[0] * counts[1] * counts[2];
    }

    private int position(int block, int axis) {
        return block / (axis == 0 ? 1 : axis == 1 ? counts[0] : counts[0] * counts[1]) % counts[axis];
    }

    int colour(int block) {
        return position(block, 0) % 2 + 2 * (position(block, 1) % 2) + 4 * (position(block, 2) % 2);
    }

    /** The first voxel of a block along an axis. */
    int from(int block, int axis) {
        return (int) ((long) position(block, axis) * materials.size[axis] / counts[axis]);
    }

    /** The voxel after its last. */
    int to(int block, int axis) {
        return (int) ((position(block, axis) + 1L) * materials.size[axis] / counts[axis]);
    }

    /** The block that a vertex came from. */
    int of(EditableMesh mesh, int vertex) {
        int block = 0;
        for (int a = 2; a >= 0; a--) {
            int position = (int) ((double) mesh.gridPoints[3 * vertex + a] * counts[a] / materials.size[a]);
            block = block * counts[a] + Math.min(position, counts[a] - 1);
        }
        return block;
    }

    Halo halo(int block) {
        double[] centre = new double[3];
        double[] reach = new double[3];
        for (int a = 0; a < 3; a++) {
            double side = (double) materials.size[a] / counts[a];
            centre[a] = (position(block, a) + 0.5) * side;
            // A little short, so that rounding cannot put a point in two halos.
            reach[a] = counts[a] > 2 ? 0.999 * side : Double.POSITIVE_INFINITY;
        }
        return new Halo(new Vector(centre[0], centre[1], centre[2]), new Vector(reach[0], reach[1], reach[2]));
    }
}
