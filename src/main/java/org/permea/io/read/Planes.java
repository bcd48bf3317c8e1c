package org.permea.io.read;

import java.io.IOException;

/** The pixels of an image, which are read when they are asked for. */
interface Planes {
    /** Puts some whole rows of a plane at the start of an array, or fails: what is missing is never made up. */
    void read(int plane, int fromRow, int toRow, double[] into) throws IOException;
}
