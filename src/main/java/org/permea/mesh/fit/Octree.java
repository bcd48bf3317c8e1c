package org.permea.mesh.fit;

import java.util.Arrays;
import org.permea.core.Progress;

/**
 * The voxels that are not solid, merged into cubes, or in 2D squares, whose edges are powers of 2. A cube is made only
 * where a ring of cubes of half its edge and of the same material would fit around it. So the tree is 2:1 balanced, and
 * all that touch a wall, an interface or a face of the image are single voxels.
 */
final class Octree {
    private final MaterialGrid materials;
    /** For each voxel, the logarithm of its cube's edge. */
    private final byte[] levels;

    /** Visits a cube, given by its first voxel and its edge length. */
    interface Visitor {
        void visit(int[] origin, int edge);
    }

    Octree(MaterialGrid materials, SizingField sizes, Progress progress) {
        this.materials = materials;
        levels = new byte[materials.voxels()];
        boolean grown = true;
        for (int level = 1; grown; level++) {
            grown = false;
            int edge = 1 << level;
            for (int z = 0; z < materials.size[2]; z += edge) {
                for (int y = 0; y < materials.size[1]; y += edge) {
                    progress.throwIfCancelled();
                    for (int x = 0; x < materials.size[0]; x += edge) {
                        int voxel = materials.index(x, y, z);
                        if (materials.at(voxel) >= 0 && sizes.at(voxel) >= edge && fits(x, y, z, level)) {
                            fill(x, y, z, level);
                            grown = true;
                        }
                    }
                }
            }
        }
    }

    private boolean fits(int x, int y, int z, int level) {
        int material = materials.at(x, y, z);
        int half = 1 << level - 1;
        for (int i = 0; i < 1 << 2 * materials.dimension; i++) {
            int nearX = x + half * ((i & 3) - 1);
            int nearY = y + half * ((i >> 2 & 3) - 1);
            int nearZ = materials.dimension == 2 ? 0 : z + half * ((i >> 4) - 1);
            if (!materials.contains(nearX, nearY, nearZ)
                    || materials.at(nearX, nearY, nearZ) != material
                    || levels[materials.index(nearX, nearY, nearZ)] < level - 1) {
                return false;
            }
        }
        return true;
    }

    private void fill(int x, int y, int z, int level) {
        int edge = 1 << level;
        for (int row = 0; row < (materials.dimension == 2 ? edge : edge * edge); row++) {
            int first = materials.index(x, y + row % edge, z + row / edge);
            Arrays.fill(levels, first, first + edge, (byte) level);
        }
    }

    /** The edge length of the cube that contains a voxel. */
    int edgeAt(int[] voxel) {
        return 1 << levels[materials.index(voxel[0], voxel[1], voxel[2])];
    }

    long cubes() {
        long[] count = {0};
        forEach(Progress.NONE, (origin, edge) -> count[0]++);
        return count[0];
    }

    void forEach(Progress progress, Visitor visitor) {
        for (int z = 0, voxel = 0; z < materials.size[2]; z++) {
            for (int y = 0; y < materials.size[1]; y++) {
                progress.throwIfCancelled();
                for (int x = 0; x < materials.size[0]; x++, voxel++) {
                    int edge = 1 << levels[voxel];
                    if (materials.at(voxel) >= 0 && ((x | y | z) & edge - 1) == 0) {
                        visitor.visit(new int[] {x, y, z}, edge);
                    }
                }
            }
        }
    }
}
