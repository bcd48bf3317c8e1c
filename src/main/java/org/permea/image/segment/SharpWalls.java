package org.permea.image.segment;

import org.permea.image.Shape;

/**
 * Where clear grain and open epoxy lie side by side, the wall is half way between the two, as in Bernsen's local
 * threshold. A threshold that is low enough for pale epoxy would widen such pores by a part of the blur.
 */
final class SharpWalls {
    /** Over this much of the index, a side goes from doubtful to plainly grain or plainly epoxy. */
    private static final double RAMP = 20;

    private SharpWalls() {}

    /**
     * In place: moves the index at sharp walls so that the threshold falls half way, and makes it twice as steep there,
     * which takes back the blur.
     *
     * @param reach how many pixels a wall is blurred over, on either side
     */
    static void apply(Shape shape, float[] index, double threshold, int reach) {
        float[] high = extreme(shape, index, reach, 1);
        float[] low = extreme(shape, index, reach, -1);
        for (int at = 0; at < index.length; at++) {
            double sharp = ramp(threshold - low[at]) * ramp(high[at] - threshold - RAMP);
            double wall = threshold + sharp * ((high[at] + low[at]) / 2 - threshold);
            double steeper = threshold + (1 + sharp) * (index[at] - wall);
            index[at] =
                    (float) Math.max(Math.min(low[at], threshold), Math.min(Math.max(high[at], threshold), steeper));
        }
    }

    private static double ramp(double excess) {
        return Math.max(0, Math.min(1, excess / RAMP));
    }

    /** The largest value in a square about each pixel, or with a sign of −1 the smallest. NaN plays no part. */
    private static float[] extreme(Shape shape, float[] values, int reach, int sign) {
        return along(along(values, 1, shape.nx(), reach, sign), shape.nx(), shape.ny(), reach, sign);
    }

    private static float[] along(float[] values, int stride, int length, int reach, int sign) {
        float[] extremes = values.clone();
        for (int at = 0; at < values.length; at++) {
            int place = at / stride % length;
            for (int step = -Math.min(reach, place); step <= Math.min(reach, length - 1 - place); step++) {
                if (sign * values[at + step * stride] > sign * extremes[at]) {
                    extremes[at] = values[at + step * stride];
                }
            }
        }
        return extremes;
    }
}
