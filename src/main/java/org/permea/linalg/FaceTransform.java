package org.permea.linalg;

import org.permea.core.Internal;

/**
 * The Walsh-Hadamard transform of the four corners of a face, fused with their gather and scatter. The indexed reads
 * and writes are scalar in any case, and the sums and differences run beside them.
 *
 * <p>Face i has the entries of a field that {@code corners[dy + 2dz][i]} name. Its modes are entry i of
 * {@code modes[2dy + 4dz]}, where dy and dz are 1 for a difference along that axis.
 */
@Internal
public final class FaceTransform {
    private FaceTransform() {}

    /** Sets the modes of some faces. */
    public static void gather(Reals field, int[][] corners, int count, Reals[] modes) {
        if (field.precision() == Precision.SINGLE) {
            gather(FloatVector.values(field), corners, count, modes);
        } else {
            gather(DoubleVector.values(field), corners, count, modes);
        }
    }

    /** The transpose of the gather, added to the field. */
    public static void scatter(Reals field, int[][] corners, int count, Reals[] modes) {
        if (field.precision() == Precision.SINGLE) {
            scatter(FloatVector.values(field), corners, count, modes);
        } else {
            scatter(DoubleVector.values(field), corners, count, modes);
        }
    }

    private static void gather(float[] field, int[][] corners, int count, Reals[] modes) {
        float[] sum = FloatVector.values(modes[0]);
        float[] alongY = FloatVector.values(modes[2]);
        float[] alongZ = FloatVector.values(modes[4]);
        float[] twist = FloatVector.values(modes[6]);
        int[] first = corners[0];
        int[] second = corners[1];
        int[] third = corners[2];
        int[] fourth = corners[3];
        for (int i = 0; i < count; i++) {
            float a = field[first[i]];
            float b = field[second[i]];
            float c = field[third[i]];
            float d = field[fourth[i]];
            sum[i] = (d + c) + (b + a);
            alongY[i] = (d - c) + (b - a);
            alongZ[i] = (d + c) - (b + a);
            twist[i] = (d - c) - (b - a);
        }
    }

    private static void scatter(float[] field, int[][] corners, int count, Reals[] modes) {
        float[] sum = FloatVector.values(modes[0]);
        float[] alongY = FloatVector.values(modes[2]);
        float[] alongZ = FloatVector.values(modes[4]);
        float[] twist = FloatVector.values(modes[6]);
        int[] first = corners[0];
        int[] second = corners[1];
        int[] third = corners[2];
        int[] fourth = corners[3];
        for (int i = 0; i < count; i++) {
            float low = sum[i] - alongY[i];
            float high = sum[i] + alongY[i];
            float lowSlope = alongZ[i] - twist[i];
            float highSlope = alongZ[i] + twist[i];
            field[first[i]] += low - lowSlope;
            field[second[i]] += high - highSlope;
            field[third[i]] += low + lowSlope;
            field[fourth[i]] += high + highSlope;
        }
    }

    private static void gather(double[] field, int[][] corners, int count, Reals[] modes) {
        double[] sum = DoubleVector.values(modes[0]);
        double[] alongY = DoubleVector.values(modes[2]);
        double[] alongZ = DoubleVector.values(modes[4]);
        double[] twist = DoubleVector.values(modes[6]);
        int[] first = corners[0];
        int[] second = corners[1];
        int[] third = corners[2];
        int[] fourth = corners[3];
        for (int i = 0; i < count; i++) {
            double a = field[first[i]];
            double b = field[second[i]];
            double c = field[third[i]];
            double d = field[fourth[i]];
            sum[i] = (d + c) + (b + a);
            alongY[i] = (d - c) + (b - a);
            alongZ[i] = (d + c) - (b + a);
            twist[i] = (d - c) - (b - a);
        }
    }

    private static void scatter(double[] field, int[][] corners, int count, Reals[] modes) {
        double[] sum = DoubleVector.values(modes[0]);
        double[] alongY = DoubleVector.values(modes[2]);
        double[] alongZ = DoubleVector.values(modes[4]);
        double[] twist = DoubleVector.values(modes[6]);
        int[] first = corners[0];
        int[] second = corners[1];
        int[] third = corners[2];
        int[] fourth = corners[3];
        for (int i = 0; i < count; i++) {
            double low = sum[i] - alongY[i];
            double high = sum[i] + alongY[i];
            double lowSlope = alongZ[i] - twist[i];
            double highSlope = alongZ[i] + twist[i];
            field[first[i]] += low - lowSlope;
            field[second[i]] += high - highSlope;
            field[third[i]] += low + lowSlope;
            field[fourth[i]] += high + highSlope;
        }
    }
}
