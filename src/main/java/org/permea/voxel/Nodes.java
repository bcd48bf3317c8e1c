package org.permea.voxel;

/**
 * The unknowns of a scalar field, numbered in scan order.
 *
 * @param corners the unknown at each corner of each section: 4s + dy + 2dz
 */
record Nodes(int[] corners, int count) {}
