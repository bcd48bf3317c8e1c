package org.permea.image;

import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.permea.core.Axis;
import org.permea.core.Internal;
import org.permea.core.Progress;

/**
 * The permeability of each voxel that is not solid, by its number in a mask. It is infinite in open pore.
 *
 * @param squareMetres one array for all directions, or one for each axis of the image
 */
public record Permeabilities(Mask voxels, List<float[]> squareMetres) {
    /** From values in m² that need no check. Those of 0 are solid. */
    public static Permeabilities of(Raster values) {
        Pixels pixels = new Pixels(Scan.of("", values), Box.whole(values.shape()));
        FloatList kept = new FloatList();
        Mask permeable = Mask.of(
                values.shape(),
                (x, y, z) -> {
                    double k = pixels.next();
                    if (k > 0) {
                        kept.add(k);
                    }
                    return k > 0;
                },
                Progress.NONE);
        return new Permeabilities(permeable, List.of(kept.toArray()));
    }

    public boolean isIsotropic() {
        return squareMetres.size() == 1;
    }

    public float[] along(Axis axis) {
        return squareMetres.get(isIsotropic() ? 0 : axis.ordinal());
    }

    /** The least permeability along any axis, in m². */
    @Internal
    public double smallest() {
        float smallest = Float.POSITIVE_INFINITY;
        for (float[] along : squareMetres) {
            for (float value : along) {
                smallest = value < smallest ? value : smallest;
            }
        }
        return smallest;
    }

    /** Whether none of the voxels is porous. */
    public boolean isAllOpen() {
        return openFraction() == voxels.fraction();
    }

    /** The fraction of the image that is open pore. */
    public double openFraction() {
        float[] values = along(Axis.X);
        return (double) IntStream.range(0, values.length)
                        .filter(voxel -> Float.isInfinite(values[voxel]))
                        .count()
                / voxels.shape().voxels();
    }

    /** One row of the image, along x, with 0 for solid. */
    float[] row(int y, int z) {
        float[] values = along(Axis.X);
        return voxels.row(y, z, voxel -> values[voxel]);
    }

    /** The permeabilities of a subset of the voxels. */
    public Permeabilities on(Mask part) {
        if (part.count() == voxels.count()) {
            return new Permeabilities(part, squareMetres);
        }
        int[] numbers = voxels.numbersOf(part);
        return new Permeabilities(
                part,
                squareMetres.stream()
                        .map(values -> {
                            float[] kept = new float[numbers.length];
                            for (int voxel = 0; voxel < kept.length; voxel++) {
                                kept[voxel] = values[numbers[voxel]];
                            }
                            return kept;
                        })
                        .toList());
    }

    /** The voxels that are above a permeability in some direction. */
    public Mask above(double smallest) {
        IntPredicate passes = voxel -> false;
        for (float[] values : squareMetres) {
            passes = passes.or(voxel -> values[voxel] > smallest);
        }
        return voxels.where(passes);
    }

    /** The mean along an axis over the whole image, solid included: no medium of these voxels is above it. */
    public double arithmeticMean(Axis axis) {
        float[] values = along(axis);
        return IntStream.range(0, values.length)
                        .mapToDouble(voxel -> values[voxel])
                        .sum()
                / voxels.shape().voxels();
    }

    /** The harmonic mean likewise: in Darcy flow no medium of these voxels is below it. */
    public double harmonicMean(Axis axis) {
        float[] values = along(axis);
        return values.length < voxels.shape().voxels()
                ? 0
                : values.length
                        / IntStream.range(0, values.length)
                                .mapToDouble(voxel -> 1.0 / values[voxel])
                                .sum();
    }
}
