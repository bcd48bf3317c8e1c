package org.permea.voxel;

import java.util.Arrays;
import java.util.BitSet;
import org.permea.linalg.RowBuffer;
import org.permea.linalg.Rows;

/** Assembles a row of a Laplacian when it is asked for, from the elements round its unknown. */
final class LaplacianRows implements Rows {
    private final float[][] weights;
    private final float[] friction;
    /** The unknown at each corner of each section, or −1 where it is fixed. */
    private final int[] corners;
    /** For each unknown and corner, one more than the section that has it there, or 0. */
    private final int[] sectionOf;
    /** A periodic row may have the same unknown in its first section and its last, and so needs twice the places. */
    private final int places;
    /** The entries of an element of weight 1, by the exclusive or of two corners: in all, or along each axis. */
    private final double[][] between;

    LaplacianRows(Laplacian laplacian) {
        weights = laplacian.weights();
        friction = laplacian.friction();
        corners = laplacian.nodes().corners().clone();
        places = laplacian.sections().periodic() ? 8 : 4;
        sectionOf = new int[places * laplacian.size()];
        between = new double[weights.length][];
        Arrays.setAll(between, axis -> Brick.between(laplacian.factors(axis)));
        BitSet fixed = laplacian.fixed();
        int[] position = laplacian.nodes().points().position();
        laplacian.sections().workers().forRanges(corners.length, (from, to) -> {
            for (int k = from; k < to; k++) {
                if (fixed.get(corners[k])) {
                    corners[k] = -1;
                } else {
                    boolean wrapped = places == 8
                            && position[3 * corners[k]] == 0
                            && laplacian.sections().endsRun(k / 4);
                    sectionOf[places * corners[k] + k % 4 + (wrapped ? 4 : 0)] = k / 4 + 1;
                }
            }
        });
    }

    @Override
    public void read(int row, RowBuffer out) {
        double diagonal = friction[row];
        boolean present = false;
        for (int place = 0; place < places; place++) {
            int s = sectionOf[places * row + place] - 1;
            if (s >= 0) {
                present = true;
                diagonal += weights.length == 1 ? addAlike(s, place % 4, out) : addByAxis(s, place % 4, out);
            }
        }
        if (present) {
            out.add(row, diagonal);
        }
    }

    /** Adds what the elements on either side of a section couple to one of its corners. Returns the diagonal's part. */
    private double addAlike(int s, int corner, RowBuffer out) {
        double before = s > 0 ? weights[0][s - 1] : 0;
        double after = weights[0][s];
        addSection(s - 1, corner, 1, before, between[0], out);
        addSection(s, corner, 0, before + after, between[0], out);
        addSection(s + 1, corner, 1, after, between[0], out);
        return (before + after) * between[0][0];
    }

    private double addByAxis(int s, int corner, RowBuffer out) {
        double[] before = new double[8];
        double[] after = new double[8];
        double[] both = new double[8];
        for (int axis = 0; axis < weights.length; axis++) {
            for (int apart = 0; apart < 8; apart++) {
                before[apart] += s > 0 ? weights[axis][s - 1] * between[axis][apart] : 0;
                after[apart] += weights[axis][s] * between[axis][apart];
                both[apart] = before[apart] + after[apart];
            }
        }
        addSection(s - 1, corner, 1, Math.signum(before[0]), before, out);
        addSection(s, corner, 0, 1, both, out);
        addSection(s + 1, corner, 1, Math.signum(after[0]), after, out);
        return both[0];
    }

    private void addSection(int s, int corner, int apartInX, double weight, double[] entries, RowBuffer out) {
        if (weight == 0) {
            return;
        }
        for (int apart = 1 - apartInX; apart < 4; apart++) {
            double entry = entries[2 * apart + apartInX];
            int column = corners[4 * s + (corner ^ apart)];
            if (entry != 0 && column >= 0) {
                out.add(column, weight * entry);
            }
        }
    }
}
