package org.permea.mesh.fit;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.LongAdder;
import org.permea.core.Workers;

/**
 * The voxels that are not solid, merged into cubes, or in 2D squares, whose edges are powers of 2. A cube is made only
 * where a ring of cubes of half its edge and of the same material would fit around it; that of a cube of edge 2 may
 * also hold solid. So the tree is 2:1 balanced, all that touch an interface or a face of the image are single voxels,
 * and none above an edge of 2 touches a wall.
 */
final class Octree {
    /** The largest ratio of a cube's edge to the target size, in 2D and in 3D. The edges to its centre are shorter. */
    private static final double[] EDGE_OVER_SIZE = {1.6, 1.43};

    private final MaterialGrid materials;
    private final SizingField sizes;
    /** For each voxel, the logarithm of its cube's edge. */
    private final byte[] levels;

    /** For the first voxel of each cube of edge 2, whether there is solid around it. */
    private final boolean[] atWall;

    private final LongAdder cubes = new LongAdder();

    Octree(MaterialGrid materials, SizingField sizes, Workers workers) {
        this.materials = materials;
        this.sizes = sizes;
        levels = new byte[materials.voxels()];
        atWall = new boolean[levels.length];
        cubes.add(materials.meshedVoxels);
        int level = 1;
        while (grow(level, workers)) {
            level++;
        }
    }

    /** Makes the cubes of one level, and returns whether there are any. */
    private boolean grow(int level, Workers workers) {
        int edge = 1 << level;
        int rows = Workers.pieces(materials.size[1], edge);
        List<Boolean> grown = workers.map(
                rows * Workers.pieces(materials.size[2], edge),
                row -> growRow(row % rows * edge, row / rows * edge, level));
        return grown.contains(true);
    }

    private boolean growRow(int y, int z, int level) {
        int edge = 1 << level;
        double minSize = edge / EDGE_OVER_SIZE[materials.dimension - 2];
        int count = 0;
        for (int x = 0; x < materials.size[0]; x += edge) {
            int voxel = materials.index(x, y, z);
            if (materials.at(voxel) >= 0 && sizes.at(voxel) >= minSize && fits(x, y, z, level)) {
                fill(x, y, z, level);
                count++;
            }
        }
        cubes.add(count * (1L - (1 << materials.dimension)));
        return count > 0;
    }

    private boolean fits(int x, int y, int z, int level) {
        int material = materials.at(x, y, z);
        int half = 1 << level - 1;
        int depth = materials.dimension == 2 ? 0 : half;
        if (!materials.contains(x - half, y - half, z - depth)
                || !materials.contains(x + 2 * half, y + 2 * half, z + 2 * depth)) {
            return false;
        }
        boolean wall = false;
        for (int row = 0; row < (depth == 0 ? 4 : 16); row++) {
            int j = row % 4 - 1;
            int k = depth == 0 ? 0 : row / 4 - 1;
            for (int i = -1, near = materials.index(x - half, y + half * j, z + half * k); i <= 2; i++, near += half) {
                boolean inRing = (i | j | k) >> 1 != 0;
                if (level == 1 & inRing & materials.at(near) == MaterialGrid.SOLID) {
                    wall = true;
                } else if (materials.at(near) != material || levels[near] < level - 1) {
                    return false;
                }
            }
        }
        atWall[materials.index(x, y, z)] = wall;
        return true;
    }

    private void fill(int x, int y, int z, int level) {
        int edge = 1 << level;
        for (int row = 0; row < (materials.dimension == 2 ? edge : edge * edge); row++) {
            int first = materials.index(x, y + (row & edge - 1), z + (row >> level));
            Arrays.fill(levels, first, first + edge, (byte) level);
        }
    }

    /** The edge length of the cube that contains a voxel. */
    int edgeAt(int voxel) {
        return 1 << levels[voxel];
    }

    /** Whether a cube, given by its first voxel, touches a wall. */
    boolean touchesWall(int voxel) {
        return atWall[voxel];
    }

    long countCubes() {
        return cubes.sum();
    }

    /** The cubes whose first voxel is in a block: the three coordinates of that voxel, and then the edge. */
    int[] cubes(Blocks blocks, int block) {
        IntList found = new IntList();
        int fromX = blocks.from(block, 0);
        int[] to = {blocks.to(block, 0), blocks.to(block, 1), blocks.to(block, 2)};
        for (int z = blocks.from(block, 2); z < to[2]; z++) {
            for (int y = blocks.from(block, 1); y < to[1]; y++) {
                listRow(fromX, to[0], y, z, found);
            }
        }
        return found.toArray();
    }

    private void listRow(int from, int to, int y, int z, IntList found) {
        for (int x = from, row = materials.index(0, y, z); x < to; x++) {
            int edge = edgeAt(row + x);
            if (((x | y | z) & edge - 1) == 0 && materials.at(row + x) >= 0) {
                found.add(x, y, z);
                found.add(edge);
            }
        }
    }
}
