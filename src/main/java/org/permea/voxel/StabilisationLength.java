package org.permea.voxel;

import org.permea.core.Axis;
import org.permea.image.Mask;
import org.permea.image.Shape;

/**
 * The length h in each element's stabilisation parameter δ = h²/12. δ restores the flux that a piecewise linear
 * velocity loses of a parabola, so h is the spacing across which the profile curves. With unequal spacing, h² is a mean
 * of the squared spacings, each weighted by 1/c², where c is the pore's chord along that axis: that is the axis's share
 * of the curvature in a slit or an elliptic tube.
 */
final class StabilisationLength {
    private StabilisationLength() {}

    /** h² for each element; 0 for padding. */
    static float[] squared(FlowProblem problem, ElementStream stream, float[] indicator) {
        Q1Element element = problem.element();
        if (element.hy() == 1 && element.hz() == 1) {
            return indicator;
        }
        float[] weightedSquares = new float[stream.count()];
        float[] weights = new float[stream.count()];
        for (Axis axis : stream.mask().shape().axes()) {
            new Chords(stream, axis, element.spacing(axis.ordinal()), problem.continuesAcross(axis.ordinal()))
                    .addTo(weightedSquares, weights);
        }
        for (int s = 0; s < weights.length; s++) {
            weightedSquares[s] = indicator[s] == 0 ? 0 : weightedSquares[s] / weights[s];
        }
        return weightedSquares;
    }

    /** The chords of the pore space along one axis. */
    private record Chords(ElementStream stream, Axis axis, double spacing, boolean mirrored) {
        /** The length of a chord between two symmetry planes. It is finite, in case all chords of a voxel are such. */
        private static final double UNBOUNDED = 1e9;

        void addTo(float[] weightedSquares, float[] weights) {
            Shape shape = stream.mask().shape();
            int length = shape.along(axis);
            stream.workers().forRanges(Math.toIntExact(shape.voxels() / length), 256, (from, to) -> {
                int[] chord = new int[length];
                for (int line = from; line < to; line++) {
                    int count = 0;
                    for (int at = 0; at <= length; at++) {
                        int element = at < length ? element(line, at) : -1;
                        if (element >= 0) {
                            chord[count++] = element;
                            continue;
                        }
                        double weight = weight(at - count, at, length);
                        for (; count > 0; count--) {
                            weightedSquares[chord[count - 1]] += (float) (weight * spacing * spacing);
                            weights[chord[count - 1]] += (float) weight;
                        }
                    }
                }
            });
        }

        private double weight(int start, int end, int length) {
            int mirrors = mirrored ? (start == 0 ? 1 : 0) + (end == length ? 1 : 0) : 0;
            double chord = mirrors == 2 ? UNBOUNDED : (1 + mirrors) * (end - start) * spacing;
            return 1 / (chord * chord);
        }

        /** The element at a place on a line along the axis, or −1 in the solid. */
        private int element(int line, int at) {
            Mask mask = stream.mask();
            int across = axis == Axis.X ? mask.shape().ny() : mask.shape().nx();
            int x = axis == Axis.X ? at : line % across;
            int y = axis == Axis.Y ? at : axis == Axis.X ? line % across : line / across;
            return stream.elementAt(x, y, axis == Axis.Z ? at : line / across);
        }
    }
}
