package org.permea.voxel;

/**
 * The trilinear (in 2D, bilinear) element that every voxel shares. Its matrices are diagonal in the Walsh-Hadamard
 * basis, whose modes are sums and differences of the corner values. Bit a of a corner's index says that it is on the
 * high side along axis a, and bit a of a mode's index that it is a difference along axis a.
 */
record Q1Element(double hx, double hy, double hz, int dimensions) {
    private static final int[] POWERS_OF_THREE = {1, 3, 9, 27};

    /** The number of corners, which is also the number of modes. */
    int corners() {
        return 1 << dimensions;
    }

    /** The lumped mass of one corner. */
    double cornerVolume() {
        return volume() / corners();
    }

    double spacing(int axis) {
        return axis == 0 ? hx : axis == 1 ? hy : hz;
    }

    double volume() {
        return hx * hy * hz;
    }

    /** The square of the geometric mean of the spacings. */
    double meanSquaredSize() {
        double mean = dimensions == 3 ? Math.cbrt(volume()) : Math.sqrt(volume());
        return mean * mean;
    }

    /** The diagonal of the mass matrix: (u, v) = Σ mass(m) uₘvₘ over the modes m. */
    double mass(int mode) {
        return cornerVolume() / corners() / POWERS_OF_THREE[Integer.bitCount(mode)];
    }

    /** The diagonal of the stiffness matrix: (∇u, ∇v) = Σ stiffness(m) uₘvₘ. */
    double stiffness(int mode) {
        return stiffness(mode, 0) + stiffness(mode, 1) + stiffness(mode, 2);
    }

    /** The part of the stiffness that comes from the derivative along one axis. */
    double stiffness(int mode, int axis) {
        return (mode >> axis & 1) * 12 * mass(mode) / (spacing(axis) * spacing(axis));
    }

    /** Differentiation along an axis maps a mode with that axis's bit to the mode without it, times this factor. */
    double derivative(int axis) {
        return 2 / spacing(axis);
    }
}
