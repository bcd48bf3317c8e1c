package org.permea.io;

import ij.process.LUT;
import java.awt.Color;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import net.imglib2.RandomAccess;
import net.imglib2.type.numeric.RealType;
import org.permea.image.Mask;
import org.permea.image.Picture;

/**
 * The colours that a field is shown in, and the values at their two ends.
 *
 * @param stops evenly spaced, as 0xRRGGBB
 */
public record ColourScale(double low, double high, List<Integer> stops) {
    /** The solid's colour, which neither scale has. */
    public static final Color SOLID = new Color(0x8c8c8c);

    /** Viridis, by van der Walt and Smith, whose lightness rises evenly. */
    private static final List<Integer> RISING =
            List.of(0x440154, 0x472d7b, 0x3b528b, 0x2c728e, 0x21918c, 0x28ae80, 0x5ec962, 0xaddc30, 0xfde725);
    /** Blue, white and red, after Brewer. */
    private static final List<Integer> DIVERGING = List.of(0x2166ac, 0x67a9cf, 0xf7f7f7, 0xef8a62, 0xb2182b);

    private static final int MOST_SAMPLED = 100_000;
    /** A few throats are far faster than the rest, and would leave all else in one colour. */
    private static final double QUANTILE = 0.995;

    public static ColourScale of(Picture picture) {
        Picture.Field field = picture.field().orElseThrow();
        double[] values = sample(picture, field.open());
        if (field.scale() == Picture.Scale.LEVEL) {
            DoubleSummaryStatistics range = Arrays.stream(values).summaryStatistics();
            return range.getMax() > range.getMin()
                    ? new ColourScale(range.getMin(), range.getMax(), RISING)
                    : new ColourScale(0, Math.max(1, 2 * range.getMax()), RISING);
        }
        double[] sizes = Arrays.stream(values)
                .map(Math::abs)
                .filter(size -> size > 0)
                .sorted()
                .toArray();
        double high = sizes.length == 0 ? 1 : sizes[(int) (QUANTILE * sizes.length)];
        return field.scale() == Picture.Scale.SIGNED
                ? new ColourScale(-high, high, DIVERGING)
                : new ColourScale(0, high, RISING);
    }

    /** The values of evenly spaced voxels of a set. */
    private static double[] sample(Picture picture, Mask open) {
        // An odd step, so as not to meet only every other voxel of a regular pattern.
        long step = open.count() / MOST_SAMPLED | 1;
        RandomAccess<? extends RealType<?>> values = picture.values().randomAccess();
        DoubleStream.Builder found = DoubleStream.builder();
        int ny = open.shape().ny();
        long voxel = 0;
        for (int row = 0; row < open.shape().rows(); row++) {
            for (int run = open.firstRun(row); run < open.firstRun(row + 1); run++) {
                for (; voxel < open.firstVoxel(run + 1); voxel += step) {
                    long x = open.start(run) + voxel - open.firstVoxel(run);
                    found.add(values.setPositionAndGet(x, row % ny, row / ny).getRealDouble());
                }
            }
        }
        return found.build().filter(Double::isFinite).toArray();
    }

    /** The colour of a value, as 0xRRGGBB. */
    public int at(double value) {
        double place = (stops.size() - 1) * Math.max(0, Math.min(1, (value - low) / (high - low)));
        int stop = Math.min(stops.size() - 2, (int) place);
        int colour = 0;
        for (int shift = 0; shift <= 16; shift += 8) {
            int from = stops.get(stop) >> shift & 0xff;
            colour |= (int) Math.round(from + (place - stop) * ((stops.get(stop + 1) >> shift & 0xff) - from)) << shift;
        }
        return colour;
    }

    public LUT lut() {
        byte[][] parts = new byte[3][256];
        for (int k = 0; k < 3 * 256; k++) {
            parts[k % 3][k / 3] = (byte) (at(low + (high - low) * (k / 3) / 255) >> 16 - 8 * (k % 3));
        }
        LUT lut = new LUT(parts[0], parts[1], parts[2]);
        lut.min = low;
        lut.max = high;
        return lut;
    }
}
