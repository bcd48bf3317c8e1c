package org.permea.linalg;

/**
 * Where unknowns lie on a regular grid, in scan order. Several may share a point.
 *
 * @param position x, y and z of each unknown in turn
 * @param extent the number of grid points along each axis
 * @param spacing the distance between grid points along each axis
 */
public record GridPoints(int[] position, int[] extent, double[] spacing) {
    public boolean onBorder(int node, int axis) {
        int at = position[3 * node + axis];
        return at == 0 || at == extent[axis] - 1;
    }
}
