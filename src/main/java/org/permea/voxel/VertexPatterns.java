package org.permea.voxel;

import org.permea.core.DisjointSets;

/** The 256 configurations of pore and solid in the eight voxels around a vertex. Bit dx + 2dy + 4dz is one voxel. */
final class VertexPatterns {
    /** For each axis, the voxels on the low side of the vertex. */
    private static final int[] LOW_SIDE = {0x55, 0x33, 0x0f};

    /** The bits of a grouping that hold one voxel's group. Above those of all eight is the number of groups. */
    private static final int BITS = 3;

    private final int[] groupings = new int[256];
    private final double[] friction = new double[256];

    VertexPatterns(Q1Element element, WallRule rule) {
        for (int pattern = 0; pattern < 256; pattern++) {
            groupings[pattern] = findGroups(pattern);
            int solid = ~pattern & 0xff;
            int faces = 0;
            for (int axis = 0; axis < 3; axis++) {
                faces += Integer.bitCount(solid & solid >> (1 << axis) & LOW_SIDE[axis]);
            }
            if (solid != 0) {
                friction[pattern] = groups(groupings[pattern]) == 1
                        ? rule.friction(Integer.bitCount(solid), faces) * wallLength(pattern, element)
                        : Double.POSITIVE_INFINITY;
            }
        }
    }

    /** Voxels join through their faces. */
    private static int findGroups(int pattern) {
        DisjointSets sets = new DisjointSets(8);
        for (int link = 0; link < 24; link++) {
            int voxel = link % 8;
            int other = voxel ^ 1 << link / 8;
            if (isPore(pattern, voxel) && isPore(pattern, other)) {
                sets.join(voxel, other);
            }
        }
        int grouping = 0;
        int count = 0;
        for (int voxel = 0; voxel < 8; voxel++) {
            if (isPore(pattern, voxel)) {
                grouping |= (sets.find(voxel) == voxel ? count++ : group(grouping, sets.find(voxel))) << BITS * voxel;
            }
        }
        return grouping | count << BITS * 8;
    }

    /** Friction is wall area over wall distance: h for a cube, else the mean of that ratio over the wall's faces. */
    private static double wallLength(int pattern, Q1Element element) {
        double sum = 0;
        int faces = 0;
        for (int axis = 0; axis < 3; axis++) {
            int across = Integer.bitCount((pattern ^ pattern >> (1 << axis)) & LOW_SIDE[axis]);
            sum += across * element.volume() / (element.spacing(axis) * element.spacing(axis));
            faces += across;
        }
        return sum / faces;
    }

    private static boolean isPore(int pattern, int voxel) {
        return (pattern >> voxel & 1) == 1;
    }

    /** The pattern of a vertex on the image's border, if the image continued as its mirror image along an axis. */
    static int mirror(int pattern, int axis) {
        int low = (pattern | pattern >> (1 << axis)) & LOW_SIDE[axis];
        return low | low << (1 << axis);
    }

    /** The groups of the voxels of a pattern, in one number. Each has a pressure of its own, or fluid would leak. */
    int grouping(int pattern) {
        return groupings[pattern];
    }

    static int groups(int grouping) {
        return grouping >> BITS * 8;
    }

    static int group(int grouping, int voxel) {
        return grouping >> BITS * voxel & (1 << BITS) - 1;
    }

    /** β: 0 in open pore, and infinite at a no-slip vertex. */
    double friction(int pattern) {
        return friction[pattern];
    }
}
