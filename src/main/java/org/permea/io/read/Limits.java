package org.permea.io.read;

import java.io.IOException;
import org.permea.core.Memory;
import org.permea.image.Shape;

/** The largest images that are read. A header is checked before anything is made to its measure. */
final class Limits {
    static final int MOST_ALONG_AN_AXIS = 200_000;

    private static final long MOST_PER_PLANE = 1_000_000_000;
    private static final int LONGEST_ARRAY = Integer.MAX_VALUE - 8;

    private Limits() {}

    static Shape shape(long nx, long ny, long nz) throws IOException {
        String size = "its size is given as " + nx + " x " + ny + " x " + nz;
        if (Math.min(nx, Math.min(ny, nz)) < 1) {
            throw new IOException(size + ", which has no pixels");
        }
        if (Math.max(nx, Math.max(ny, nz)) > MOST_ALONG_AN_AXIS || Math.max(nx, nz) * ny > MOST_PER_PLANE) {
            throw new IOException(size + ", which is past the limits of 200,000 along an axis and 1e9 in a plane");
        }
        return new Shape((int) nx, (int) ny, (int) nz);
    }

    static void requireRoom(double bytes) {
        if (!Memory.fits(bytes)) {
            throw Memory.refusal("Reading the image", bytes, "Check that its header is right");
        }
    }

    static byte[] bytes(long length) throws IOException {
        if (length > LONGEST_ARRAY) {
            throw new IOException("it has over 2 GB in one piece");
        }
        requireRoom(length);
        return new byte[(int) length];
    }
}
