package org.permea.io.read;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.permea.core.Numbers;
import org.permea.core.Warning;
import org.permea.core.WarningCode;

/**
 * The directions in space of an image's axes, as NRRD and MetaImage state them. Permea solves on the image's own axes.
 * A reversed axis leaves k along each axis as it is, and is common in medical formats, so it needs no warning.
 *
 * @param key the header's name for them
 * @param vectors one for each axis of the image
 */
record AxisDirections(String key, List<double[]> vectors) {
    /** The sine of 0.06 degrees, which is more than the rounding of any writer. */
    private static final double TOLERANCE = 1e-3;

    double length(int axis) {
        return Math.sqrt(dot(vectors.get(axis), vectors.get(axis)));
    }

    /** The axis of space that an axis of the image is nearest to. */
    int nearest(int axis) {
        double[] vector = vectors.get(axis);
        return IntStream.range(0, vector.length)
                .reduce((a, b) -> Math.abs(vector[b]) > Math.abs(vector[a]) ? b : a)
                .orElseThrow();
    }

    private static double dot(double[] a, double[] b) {
        return IntStream.range(0, Math.min(a.length, b.length))
                .mapToDouble(k -> a[k] * b[k])
                .sum();
    }

    List<Warning> warnings() {
        for (int a = 0; a < vectors.size(); a++) {
            for (int b = a + 1; b < vectors.size(); b++) {
                double cosine = dot(vectors.get(a), vectors.get(b)) / length(a) / length(b);
                if (Math.abs(cosine) > TOLERANCE) {
                    return List.of(WarningCode.HEADER_IGNORED.with("The header's " + key + " put the axes "
                            + "xyz".charAt(a) + " and " + "xyz".charAt(b) + " at "
                            + Numbers.format(Math.toDegrees(Math.acos(Math.max(-1, Math.min(1, cosine)))), 4)
                            + " degrees: the grid is sheared. It is solved as if they were at right angles, so k is"
                            + " wrong. Resample the image on an orthogonal grid."));
                }
            }
        }
        boolean rotated = IntStream.range(0, vectors.size()).anyMatch(this::leavesItsAxis);
        return !rotated
                ? List.of()
                : List.of(WarningCode.HEADER_IGNORED.with("The header's " + key + " rotate or permute the axes. That"
                        + " orientation is not applied: x, y and z in the results are the image's columns, rows and"
                        + " slices. Resample the image if you need k along the axes of its space."));
    }

    private boolean leavesItsAxis(int axis) {
        double[] across = Arrays.copyOf(vectors.get(axis), Math.max(axis + 1, vectors.get(axis).length));
        across[axis] = 0;
        return Math.sqrt(dot(across, across)) > TOLERANCE * length(axis);
    }
}
