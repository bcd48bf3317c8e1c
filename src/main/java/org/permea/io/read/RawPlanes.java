package org.permea.io.read;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.permea.image.Shape;

/** Uncompressed numbers, with x changing fastest. */
record RawPlanes(ByteSource bytes, long offset, Shape shape, PixelType type, ByteOrder order) implements PlaneReader {
    /** Rejects data that are not exactly as long as their header says. */
    static RawPlanes of(ByteSource bytes, long offset, Shape shape, PixelType type, ByteOrder order)
            throws IOException {
        long needed = shape.voxels() * type.bytes();
        long present = bytes.size() - offset;
        if (present != shape.voxels()) {
            NumericText.requireBinary(bytes);
        }
        if (offset < 0 || present != needed) {
            throw new IOException((present < needed || offset < 0 ? "it is cut short: " : "") + "its header asks for "
                    + needed + " bytes of pixels, and there are " + (offset < 0 ? bytes.size() : Math.max(0, present)));
        }
        return new RawPlanes(bytes, offset, shape, type, order);
    }

    @Override
    public void read(int plane, int fromRow, int toRow, double[] into) throws IOException {
        read(((long) plane * shape.ny() + fromRow) * shape.nx(), (toRow - fromRow) * shape.nx(), into);
    }

    void read(long first, int count, double[] into) throws IOException {
        byte[] chunk = bytes.read(offset + first * type.bytes(), (long) count * type.bytes());
        type.read(ByteBuffer.wrap(chunk).order(order), into, 0, count);
    }
}
