package org.permea.image;

import org.permea.core.Progress;

/** Finds diagonal contacts between a map's high values, where coarse elements conduct too well. */
public final class CornerContacts {
    /** How far both cells of one diagonal must be above both of the other. */
    private static final double CONTRAST = 2;

    private CornerContacts() {}

    /** The number of squares of four permeable voxels that are such a contact, over the number of voxels. */
    public static double share(Permeabilities map, Progress progress) {
        Shape shape = map.voxels().shape();
        long count = 0;
        for (int z = 0; z < shape.nz(); z++) {
            for (int y = 0; y < shape.ny(); y++) {
                progress.throwIfCancelled();
                // Past the last row or slice, the same one stands in, and makes no contact.
                int nextY = Math.min(y + 1, shape.ny() - 1);
                int nextZ = Math.min(z + 1, shape.nz() - 1);
                float[] row = map.row(y, z);
                float[] below = map.row(nextY, z);
                float[] behind = map.row(y, nextZ);
                float[] across = map.row(nextY, nextZ);
                for (int x = 0; x < row.length; x++) {
                    int next = Math.min(x + 1, row.length - 1);
                    count += contact(row[x], below[next], row[next], below[x])
                            + contact(row[x], behind[next], row[next], behind[x])
                            + contact(row[x], across[x], below[x], behind[x]);
                }
            }
        }
        return (double) count / shape.voxels();
    }

    /** 1 if the diagonals a, b and c, d are far apart, and otherwise 0. */
    private static int contact(float a, float b, float c, float d) {
        boolean apart = Math.min(a, b) > CONTRAST * Math.max(c, d) || Math.min(c, d) > CONTRAST * Math.max(a, b);
        return apart && Math.max(a, b) > 0 && Math.max(c, d) > 0 ? 1 : 0;
    }
}
