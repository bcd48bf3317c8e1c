package org.permea.voxel;

/**
 * The trilinear or bilinear element that every pore voxel shares. Sums and differences of its corner values, its modes,
 * make all of its matrices diagonal. Bit a of a corner's number says that it is on the high side along axis a, and bit
 * a of a mode's number that it is a difference along axis a.
 */
record Brick(double hx, double hy, double hz, int dimensions) {
    private static final int[] THIRDS = {1, 3, 9, 27};

    /** As many as its modes. */
    int corners() {
        return 1 << dimensions;
    }

    /** The volume that falls to each corner. */
    double share() {
        return volume() / corners();
    }

    double edge(int axis) {
        return axis == 0 ? hx : axis == 1 ? hy : hz;
    }

    double volume() {
        return hx * hy * hz;
    }

    /** (u, v) is the sum over the modes of this times theirs. */
    double mass(int mode) {
        return share() / corners() / THIRDS[Integer.bitCount(mode)];
    }

    /** (∇u, ∇v) is the sum over the modes of this times theirs. */
    double stiffness(int mode) {
        return stiffness(mode, 0) + stiffness(mode, 1) + stiffness(mode, 2);
    }

    /** The part of that which comes from the derivative along one axis. */
    double stiffness(int mode, int axis) {
        return (mode >> axis & 1) * 12 * mass(mode) / (edge(axis) * edge(axis));
    }

    /** The derivative along an axis has, in the mode without that axis's bit, this times the mode with it. */
    double derivative(int axis) {
        return 2 / edge(axis);
    }
}
