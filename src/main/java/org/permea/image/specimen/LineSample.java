package org.permea.image.specimen;

import java.util.DoubleSummaryStatistics;
import java.util.Random;
import org.permea.core.Axis;
import org.permea.image.Mask;
import org.permea.image.Shape;

/** The walls that a sample of the lines along each axis meets. */
final class LineSample {
    private static final int VOXELS_PER_AXIS = 20_000;

    /** The part of the lines that must meet more than two walls. Fewer are a body's rough edge. */
    private static final double SEVERAL_BODIES = 0.01;

    private final double[] wallsPerVoxel = new double[3];
    private final DoubleSummaryStatistics solidChords = new DoubleSummaryStatistics();
    private double squaredChords;
    private int lines;
    private int linesThroughSeveral;

    LineSample(Mask pores) {
        Shape shape = pores.shape();
        Random random = new Random(1);
        for (Axis axis : shape.axes()) {
            int length = shape.along(axis);
            int count = Math.max(1, VOXELS_PER_AXIS / length);
            for (int line = 0; line < count; line++) {
                int[] at = {random.nextInt(shape.nx()), random.nextInt(shape.ny()), random.nextInt(shape.nz())};
                int walls = follow(pores, at, axis.ordinal(), length);
                wallsPerVoxel[axis.ordinal()] += (double) walls / count / length;
                linesThroughSeveral += walls > 2 ? 1 : 0;
                lines++;
            }
        }
    }

    private int follow(Mask pores, int[] at, int axis, int length) {
        int walls = 0;
        int lastWall = 0;
        boolean wasPore = false;
        for (at[axis] = 0; at[axis] < length; at[axis]++) {
            boolean pore = pores.runAt(at[0], at[1], at[2]) >= 0;
            if (at[axis] > 0 && pore != wasPore) {
                if (pore && walls > 0) {
                    solidChords.accept(at[axis] - lastWall);
                    squaredChords += Math.pow(at[axis] - lastWall, 2);
                }
                lastWall = at[axis];
                walls++;
            }
            wasPore = pore;
        }
        return walls;
    }

    /** False for one grain or one channel, such as a cell of a lattice or a duct. */
    boolean isPorousMedium() {
        return linesThroughSeveral > SEVERAL_BODIES * lines;
    }

    /** How many grains a line of some length along an axis meets. */
    double grains(Axis axis, int length) {
        return wallsPerVoxel[axis.ordinal()] * length / 2;
    }

    /** The standard deviation of the solid's chord lengths over their mean; NaN if there are none. */
    double solidChordVariation() {
        double mean = solidChords.getAverage();
        return Math.sqrt(Math.max(0, squaredChords / solidChords.getCount() - mean * mean)) / mean;
    }
}
