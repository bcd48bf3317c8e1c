package org.permea.voxel;

/**
 * The trilinear element that every pore voxel shares. Sums and differences of its eight corner values, its modes,
 * make all of its matrices diagonal. Bit a of a corner's number says that it is on the high side along axis a, and bit
 * a of a mode's number that it is a difference along axis a.
 */
record Brick(double hx, double hy, double hz) {
    double edge(int axis) {
        return axis == 0 ? hx : axis == 1 ? hy : hz;
    }

    double volume() {
        return hx * hy * hz;
    }

    /** (u, v) is the sum over the modes of this times theirs. */
    double mass(int mode) {
        return volume() / 64 / Math.pow(3, Integer.bitCount(mode));
    }

    /** (∇u, ∇v) is the sum over the modes of this times theirs. */
    double stiffness(int mode) {
        double sum = 0;
        for (int axis = 0; axis < 3; axis++) {
            sum += (mode >> axis & 1) * 12 / (edge(axis) * edge(axis));
        }
        return mass(mode) * sum;
    }

    /** The derivative along an axis has, in the mode without that axis's bit, this times the mode with it. */
    double derivative(int axis) {
        return 2 / edge(axis);
    }

    /** The entry of the stiffness matrix for two corners, given the exclusive or of their numbers. */
    double stiffnessBetween(int apart) {
        double sum = 0;
        for (int mode = 0; mode < 8; mode++) {
            sum += Integer.bitCount(mode & apart) % 2 == 0 ? stiffness(mode) : -stiffness(mode);
        }
        // A cube's corners along an edge are not coupled; rounding must not couple them.
        return Math.abs(sum) < 1e-12 * stiffness(7) ? 0 : sum;
    }
}
