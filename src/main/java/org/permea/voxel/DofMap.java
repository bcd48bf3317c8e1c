package org.permea.voxel;

/**
 * The degrees of freedom of a scalar field, numbered in scan order. {@link ElementBlock#corners} reads them.
 *
 * @param ofNode the degree of freedom of each node; empty if they are the nodes themselves
 */
record DofMap(PackedCorners nodes, int[] ofNode, int count) {
    DofMap(PackedCorners nodes, int count) {
        this(nodes, new int[0], count);
    }
}
