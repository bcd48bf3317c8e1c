package org.permea.voxel;

import org.permea.linalg.Precision;
import org.permea.linalg.Reals;

/**
 * The modes of one field in a batch of elements, as {@link Brick} defines them. Each mode has a vector of its own, so
 * all but the way from and to the unknowns is done with vector instructions.
 */
final class Modes {
    private final Reals[] modes;

    Modes(Brick brick, Precision precision, int capacity) {
        modes = new Reals[brick.corners()];
        for (int mode = 0; mode < modes.length; mode++) {
            modes[mode] = precision.zeros(capacity + 1);
        }
    }

    Reals get(int mode) {
        return modes[mode];
    }

    void clear(int count) {
        for (Reals mode : modes) {
            mode.fill(0, 0, count);
        }
    }

    /** Finds those of a field in the elements {@code from} up to {@code to}. */
    void gather(Nodes nodes, Reals field, int from, int to) {
        int count = to - from;
        for (int mode = 0; mode < modes.length; mode += 2) {
            modes[mode].gather(field, nodes.corners(), 4 * from + mode / 2, count + 1);
        }
        transformSections(count + 1, false);
        for (int mode = 0; mode < modes.length; mode += 2) {
            modes[mode + 1].copy(modes[mode], 1, 0, count);
            modes[mode].sumAndDifference(modes[mode + 1], count);
        }
    }

    /** The transpose of {@link #gather}, added to the field. The modes are used up. */
    void scatter(Nodes nodes, Reals field, int from, int to) {
        int count = to - from;
        for (int mode = 0; mode < modes.length; mode += 2) {
            Reals before = modes[mode];
            Reals after = modes[mode + 1];
            after.sumAndDifference(before, count);
            after.copy(after, 0, 1, count);
            after.set(0, 0);
            before.set(count, 0);
            before.combine(1, 1, after, 0, count + 1);
        }
        transformSections(count + 1, true);
        for (int mode = 0; mode < modes.length; mode += 2) {
            modes[mode].scatter(field, nodes.corners(), 4 * from + mode / 2, count + 1);
        }
    }

    /** Sums and differences along y and z. */
    private void transformSections(int count, boolean transposed) {
        for (int along = 2; along < modes.length; along *= 2) {
            for (int mode = 0; mode < modes.length; mode += 2) {
                if ((mode & along) == (transposed ? along : 0)) {
                    modes[mode].sumAndDifference(modes[mode ^ along], count);
                }
            }
        }
    }
}
