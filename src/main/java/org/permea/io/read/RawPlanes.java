package org.permea.io.read;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.permea.image.Shape;

/** Numbers one after another, with x changing fastest. */
record RawPlanes(Bytes bytes, long offset, Shape shape, NumberType type, ByteOrder order) implements Planes {
    /** Refuses data that are not exactly as long as their header says. */
    static RawPlanes of(Bytes bytes, long offset, Shape shape, NumberType type, ByteOrder order) throws IOException {
        long needed = shape.voxels() * type.bytes();
        long held = bytes.size() - offset;
        if (offset < 0 || held != needed) {
            throw new IOException((held < needed || offset < 0 ? "it is cut short: " : "") + "its header asks for "
                    + needed + " bytes of pixels, and there are " + (offset < 0 ? bytes.size() : Math.max(0, held)));
        }
        return new RawPlanes(bytes, offset, shape, type, order);
    }

    @Override
    public void read(int plane, int fromRow, int toRow, double[] into) throws IOException {
        read(((long) plane * shape.ny() + fromRow) * shape.nx(), (toRow - fromRow) * shape.nx(), into);
    }

    void read(long first, int count, double[] into) throws IOException {
        byte[] piece = bytes.read(offset + first * type.bytes(), (long) count * type.bytes());
        type.read(ByteBuffer.wrap(piece).order(order), into, 0, count);
    }
}
