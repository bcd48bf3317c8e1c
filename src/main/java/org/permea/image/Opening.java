package org.permea.image;

import java.util.BitSet;
import org.permea.core.Axis;

/** The morphological opening of a set by a cube of 3 voxels, or in 2D a square. The border is no wall. */
public final class Opening {
    private Opening() {}

    public static Mask of(Mask set) {
        Mask result = set;
        for (boolean grow : new boolean[] {false, true}) {
            for (Axis axis : set.shape().axes()) {
                result = step(result, axis, grow);
            }
        }
        return result;
    }

    /** Grows or shrinks a set by one voxel, both ways along an axis. */
    private static Mask step(Mask set, Axis axis, boolean grow) {
        Shape shape = set.shape();
        Mask.Builder result = new Mask.Builder(shape);
        BitSet voxels = new BitSet(shape.nx());
        BitSet beside = new BitSet(shape.nx());
        int stride = axis == Axis.X ? 0 : axis == Axis.Y ? 1 : shape.ny();
        for (int row = 0; row < shape.rows(); row++) {
            read(set, row, axis != Axis.X ? 0 : grow ? 1 : -1, voxels);
            for (int side = -1; side <= 1 && stride > 0; side += 2) {
                int place = row / stride % shape.along(axis) + side;
                read(set, place < 0 || place == shape.along(axis) ? row : row + side * stride, 0, beside);
                if (grow) {
                    voxels.or(beside);
                } else {
                    voxels.and(beside);
                }
            }
            for (int x = voxels.nextSetBit(0); x >= 0; x = voxels.nextSetBit(voxels.nextClearBit(x))) {
                result.addRun(x, voxels.nextClearBit(x));
            }
            result.endRow();
        }
        return result.build();
    }

    /** A row, with each run longer by a margin at those of its ends that are inside the image. */
    private static void read(Mask set, int row, int margin, BitSet voxels) {
        voxels.clear();
        for (int run = set.firstRun(row); run < set.firstRun(row + 1); run++) {
            int start = set.start(run) == 0 ? 0 : set.start(run) - margin;
            int end = set.end(run) == set.shape().nx() ? set.end(run) : set.end(run) + margin;
            voxels.set(start, Math.max(start, end));
        }
    }
}
