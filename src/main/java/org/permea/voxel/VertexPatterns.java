package org.permea.voxel;

import org.permea.core.DisjointSets;

/** The 256 ways in which the eight voxels round a vertex can be pore. Bit dx + 2dy + 4dz stands for one voxel. */
final class VertexPatterns {
    /** For each axis, the voxels on the low side of the vertex. */
    private static final int[] LOW_SIDE = {0x55, 0x33, 0x0f};
    /** The friction on a vertex of a smooth wall, by its number of solid voxels. With more of them it is pinned. */
    private static final double[] FRICTION = {0, 1.5, 3, 8};

    private final byte[] group = new byte[256 * 8];
    private final byte[] groups = new byte[256];
    private final double[] friction = new double[256];

    VertexPatterns(Brick brick, Walls walls) {
        for (int pattern = 0; pattern < 256; pattern++) {
            findGroups(pattern);
            int solid = 8 - Integer.bitCount(pattern);
            boolean drags = walls == Walls.SMOOTH && solid < FRICTION.length && groups[pattern] == 1;
            if (solid > 0) {
                friction[pattern] = drags ? FRICTION[solid] * wallLength(pattern, brick) : Double.POSITIVE_INFINITY;
            }
        }
    }

    private void findGroups(int pattern) {
        DisjointSets sets = new DisjointSets(8);
        for (int voxel = 0; voxel < 8; voxel++) {
            for (int axis = 0; axis < 3; axis++) {
                if (isPore(pattern, voxel) && isPore(pattern, voxel ^ 1 << axis)) {
                    sets.join(voxel, voxel ^ 1 << axis);
                }
            }
        }
        for (int voxel = 0; voxel < 8; voxel++) {
            if (isPore(pattern, voxel)) {
                int first = sets.find(voxel);
                group[8 * pattern + voxel] = first == voxel ? groups[pattern]++ : group[8 * pattern + first];
            }
        }
    }

    /** Friction is wall area over wall distance: h for a cube, else the mean of that ratio over the wall's faces. */
    private static double wallLength(int pattern, Brick brick) {
        double sum = 0;
        int faces = 0;
        for (int axis = 0; axis < 3; axis++) {
            int across = Integer.bitCount((pattern ^ pattern >> (1 << axis)) & LOW_SIDE[axis]);
            sum += across * brick.volume() / (brick.edge(axis) * brick.edge(axis));
            faces += across;
        }
        return sum / faces;
    }

    private static boolean isPore(int pattern, int voxel) {
        return (pattern >> voxel & 1) == 1;
    }

    /** The pattern of a vertex on the image's border, if the image went on as its mirror image along an axis. */
    static int mirror(int pattern, int axis) {
        int low = (pattern | pattern >> (1 << axis)) & LOW_SIDE[axis];
        return low | low << (1 << axis);
    }

    /** The number of face-connected groups of pore voxels. Each has a pressure of its own, or fluid would leak. */
    int groups(int pattern) {
        return groups[pattern];
    }

    /** The group of a pore voxel. */
    int group(int pattern, int voxel) {
        return group[8 * pattern + voxel];
    }

    /** β: 0 in open pore, and infinite where the velocity is pinned. */
    double friction(int pattern) {
        return friction[pattern];
    }
}
