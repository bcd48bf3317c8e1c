package org.permea.voxel;

import java.util.Arrays;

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

    /** The part of {@link #stiffness} that comes from the derivative along one axis, for each mode. */
    double[] stiffnessAlong(int axis) {
        double[] factors = new double[8];
        Arrays.setAll(factors, mode -> (mode >> axis & 1) * 12 * mass(mode) / (edge(axis) * edge(axis)));
        return factors;
    }

    /** The entries of the matrix that has these factors for the modes, by the exclusive or of two corners' numbers. */
    static double[] between(double[] factors) {
        double[] entries = new double[8];
        for (int apart = 0; apart < 8; apart++) {
            for (int mode = 0; mode < 8; mode++) {
                entries[apart] += Integer.bitCount(mode & apart) % 2 == 0 ? factors[mode] : -factors[mode];
            }
            // A cube's corners along an edge are not coupled; rounding must not couple them.
            entries[apart] = Math.abs(entries[apart]) < 1e-12 * factors[7] ? 0 : entries[apart];
        }
        return entries;
    }
}
