package org.permea.io.read;

import java.io.IOException;
import java.nio.ByteBuffer;
import org.permea.image.Shape;

/**
 * Numbers with z changing fastest and x slowest. Each slice is spread over the whole file, so that is held in memory.
 */
final class TransposedPlanes implements PlaneReader {
    private final RawPlanes file;
    /** The bytes of each x; null until pixels are first asked for. */
    private byte[][] columns;

    /** @param file the numbers, with the shape that the image has */
    TransposedPlanes(RawPlanes file) {
        this.file = file;
        SizeLimits.requireMemory((double) file.shape().voxels() * file.type().bytes());
    }

    private synchronized byte[][] columns() throws IOException {
        if (columns == null) {
            long length =
                    (long) file.shape().ny() * file.shape().nz() * file.type().bytes();
            byte[][] all = new byte[file.shape().nx()][];
            for (int x = 0; x < all.length; x++) {
                all[x] = file.bytes().read(file.offset() + x * length, length);
            }
            columns = all;
        }
        return columns;
    }

    @Override
    public void read(int z, int fromRow, int toRow, double[] into) throws IOException {
        Shape shape = file.shape();
        byte[][] all = columns();
        for (int x = 0; x < all.length; x++) {
            ByteBuffer column = ByteBuffer.wrap(all[x]).order(file.order());
            for (int y = fromRow; y < toRow; y++) {
                column.position((y * shape.nz() + z) * file.type().bytes());
                file.type().read(column, into, (y - fromRow) * shape.nx() + x, 1);
            }
        }
    }
}
