package org.permea.study.parts;

import java.io.Serializable;
import java.util.stream.DoubleStream;
import org.permea.core.Internal;

/**
 * The porosity and the transport property of one subvolume or block. Each array has an entry for each axis that was
 * asked for.
 *
 * @param k in dx²; infinite if the box has no solid to resist a flow
 * @param connected the fraction of the box that is pore on a path along the axis
 * @param narrow the fraction of the dissipation in narrow throats
 */
public record Part(double porosity, double[] k, double[] connected, double[] narrow, int[] iterations)
        implements Serializable {
    /** A box with no pore, for some axes. */
    @Internal
    public static Part solid(int axes) {
        return new Part(0, new double[axes], new double[axes], new double[axes], new int[axes]);
    }

    /** The same per the specimen within the box, which takes a fraction of it. */
    @Internal
    public Part per(double coverage) {
        return new Part(
                porosity / coverage,
                DoubleStream.of(k).map(value -> value / coverage).toArray(),
                DoubleStream.of(connected).map(value -> value / coverage).toArray(),
                narrow,
                iterations);
    }
}
