package org.permea.voxel;

import org.permea.linalg.FaceTransform;
import org.permea.linalg.Precision;
import org.permea.linalg.Reals;

/**
 * The Walsh-Hadamard modes of one field in a block of elements, as {@link Q1Element} defines them. Each mode has a
 * vector of its own, so everything but the gather and the scatter is vectorised.
 */
final class HadamardModes {
    private final ElementBlock block;
    private final Reals[] modes;

    HadamardModes(ElementBlock block, Q1Element element, Precision precision) {
        this.block = block;
        modes = new Reals[element.corners()];
        for (int mode = 0; mode < modes.length; mode++) {
            modes[mode] = precision.zeros(ElementBlock.CAPACITY + 1);
        }
    }

    Reals get(int mode) {
        return modes[mode];
    }

    void clear() {
        for (Reals mode : modes) {
            mode.fill(0, 0, block.count());
        }
    }

    void clearElement(int index) {
        for (Reals mode : modes) {
            mode.set(index, 0);
        }
    }

    /** Transforms a field into its modes. */
    void gather(DofMap nodes, Reals field) {
        gatherFaces(nodes, field);
        for (int mode = 0; mode < modes.length; mode += 2) {
            modes[mode].sumAndDifference(modes[mode + 1], block.count());
        }
    }

    /** The same for mode 0 alone: the sum of each element's corners. It also overwrites mode 1. */
    void gatherSum(DofMap nodes, Reals field) {
        int count = block.count();
        int[][] corners = block.corners(nodes);
        modes[0].gather(field, corners[0], count + 1);
        for (int corner = 1; corner < modes.length / 2; corner++) {
            modes[1].gather(field, corners[corner], count + 1);
            modes[0].combine(1, 1, modes[1], 0, count + 1);
        }
        modes[1].copy(modes[0], 1, 0, count);
        modes[0].combine(1, 1, modes[1], 0, count);
    }

    /** Its transpose, which adds mode 0 to every corner. */
    void scatterSum(DofMap nodes, Reals field) {
        int count = block.count();
        int[][] corners = block.corners(nodes);
        modes[1].copy(modes[0], 0, 1, count);
        modes[1].set(0, 0);
        modes[0].set(count, 0);
        modes[0].combine(1, 1, modes[1], 0, count + 1);
        for (int corner = 0; corner < modes.length / 2; corner++) {
            modes[0].scatter(field, corners[corner], count + 1);
        }
    }

    /**
     * {@link #gather} without the transform along x. In place of an even mode and the next, that leaves the modes of
     * each element's low and high face.
     */
    void gatherFaces(DofMap nodes, Reals field) {
        int count = block.count();
        int[][] corners = block.corners(nodes);
        if (isPlane()) {
            modes[0].gather(field, corners[0], count + 1);
            modes[2].gather(field, corners[1], count + 1);
            modes[0].sumAndDifference(modes[2], count + 1);
        } else {
            FaceTransform.gather(field, corners, count + 1, modes);
        }
        for (int mode = 0; mode < modes.length; mode += 2) {
            modes[mode + 1].copy(modes[mode], 1, 0, count);
        }
    }

    /**
     * For modes of faces: multiplies an even mode and the next by {@code kept}, and adds a weighted product with two of
     * a source.
     */
    void addOnFaces(int mode, double kept, Reals weights, AlongX matrix, HadamardModes source, int sourceMode) {
        modes[mode].addPairProduct(
                modes[mode + 1],
                kept,
                weights,
                matrix.onFaces,
                source.modes[sourceMode],
                source.modes[sourceMode + 1],
                block.count());
    }

    /** A 2 × 2 matrix on a sum and a difference along x, as it acts on the low and the high face. */
    record AlongX(double[] onFaces) {
        static AlongX of(
                double sumFromSum,
                double sumFromDifference,
                double differenceFromSum,
                double differenceFromDifference) {
            double sumFromLow = sumFromSum - sumFromDifference;
            double sumFromHigh = sumFromSum + sumFromDifference;
            double differenceFromLow = differenceFromSum - differenceFromDifference;
            double differenceFromHigh = differenceFromSum + differenceFromDifference;
            return new AlongX(new double[] {
                sumFromLow - differenceFromLow,
                sumFromHigh - differenceFromHigh,
                sumFromLow + differenceFromLow,
                sumFromHigh + differenceFromHigh
            });
        }

        static AlongX diagonal(double ofSum, double ofDifference) {
            return of(ofSum, 0, 0, ofDifference);
        }
    }

    /** The transpose of {@link #gather}, added to the field. It overwrites the modes. */
    void scatter(DofMap nodes, Reals field) {
        for (int mode = 0; mode < modes.length; mode += 2) {
            modes[mode + 1].sumAndDifference(modes[mode], block.count());
        }
        scatterFaces(nodes, field);
    }

    /** That of {@link #gatherFaces}. */
    void scatterFaces(DofMap nodes, Reals field) {
        int count = block.count();
        int[][] corners = block.corners(nodes);
        for (int mode = 0; mode < modes.length; mode += 2) {
            Reals low = modes[mode];
            Reals high = modes[mode + 1];
            high.copy(high, 0, 1, count);
            high.set(0, 0);
            low.set(count, 0);
            low.combine(1, 1, high, 0, count + 1);
        }
        if (isPlane()) {
            modes[2].sumAndDifference(modes[0], count + 1);
            modes[0].scatter(field, corners[0], count + 1);
            modes[2].scatter(field, corners[1], count + 1);
        } else {
            FaceTransform.scatter(field, corners, count + 1, modes);
        }
    }

    /** In 2D a face has two corners. */
    private boolean isPlane() {
        return modes.length == 4;
    }
}
