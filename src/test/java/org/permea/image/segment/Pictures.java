package org.permea.image.segment;

import java.util.Random;
import java.util.function.IntBinaryOperator;
import org.permea.core.Progress;
import org.permea.image.Mask;
import org.permea.image.RandomMedia;
import org.permea.image.Raster;
import org.permea.image.Scan;
import org.permea.image.Shape;

/** Paints micrographs of one known pore space. */
final class Pictures {
    static final Shape SHAPE = new Shape(320, 240, 1);
    static final Mask PORES = RandomMedia.spheres(SHAPE, 8, 0.25, 1, Progress.NONE);

    private Pictures() {}

    static boolean isPore(int x, int y) {
        return PORES.runAt(x, y, 0) >= 0;
    }

    static Scan grey(IntBinaryOperator value) {
        return Scan.of("grey", raster(SHAPE, value));
    }

    static Scan colour(IntBinaryOperator rgb) {
        return colour(SHAPE, rgb);
    }

    static Scan colour(Shape shape, IntBinaryOperator rgb) {
        Scan plain = Scan.of("colour", raster(shape, rgb));
        return new Scan(
                plain.name(),
                plain.raster(),
                true,
                plain.voxelSize(),
                plain.selection(),
                plain.outline(),
                plain.readWarnings(),
                plain.voxelSizeWarnings(),
                plain.origin(),
                plain.metadata());
    }

    private static Raster raster(Shape shape, IntBinaryOperator value) {
        double[] values = new double[shape.nx() * shape.ny()];
        for (int at = 0; at < values.length; at++) {
            values[at] = value.applyAsInt(at % shape.nx(), at / shape.nx());
        }
        return new Raster(
                shape,
                (z, from, to, into) -> System.arraycopy(values, from * shape.nx(), into, 0, (to - from) * shape.nx()));
    }

    /** Dark pores and bright grains, with noise. */
    static IntBinaryOperator backscatter(int pore) {
        Random random = new Random(1);
        return (x, y) -> Math.max(0, (isPore(x, y) ? pore : 170) + random.nextInt(9) - 4);
    }

    /** A colour with a gain on each channel. */
    static int lit(int rgb, double... gains) {
        int lit = 0;
        for (int c = 0; c < 3; c++) {
            lit = lit << 8 | (int) Math.min(255, Math.round(255 * Photo.channel(rgb, c) * gains[c]));
        }
        return lit;
    }
}
