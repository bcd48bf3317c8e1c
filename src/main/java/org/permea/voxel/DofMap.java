package org.permea.voxel;

/**
 * The degrees of freedom of a scalar field, numbered in scan order.
 *
 * @param corners the degree of freedom at each corner of each face s of the {@link ElementStream}, at 4s + dy + 2dz
 */
record DofMap(int[] corners, int count) {}
