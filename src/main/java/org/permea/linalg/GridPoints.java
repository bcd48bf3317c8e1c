package org.permea.linalg;

import java.util.BitSet;

/**
 * The positions of degrees of freedom on a regular grid, in scan order. Several may share a point.
 *
 * @param position x, y and z of each unknown in turn
 * @param extent the number of grid points along each axis
 * @param spacing the distance between grid points along each axis
 */
public record GridPoints(int[] position, int[] extent, double[] spacing) {
    /** The unknowns at either end of an axis. */
    public BitSet border(int axis) {
        BitSet border = new BitSet(position.length / 3);
        int last = extent[axis] - 1;
        for (int at = axis; at < position.length; at += 3) {
            if (position[at] == 0 || position[at] == last) {
                border.set(at / 3);
            }
        }
        return border;
    }
}
