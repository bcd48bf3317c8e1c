package org.permea.voxel;

import java.util.function.IntToDoubleFunction;
import org.permea.core.Axis;
import org.permea.image.Shape;

/**
 * The length h in each element's stabilisation parameter δ = h²/12. δ restores the flux that a piecewise linear
 * velocity loses of a parabola, so h is the spacing across which the profile curves. With unequal spacing, h² is a mean
 * of the squared spacings, each weighted by 1/c², where c is the pore's chord along that axis: that is the axis's share
 * of the curvature in a slit or an elliptic tube.
 *
 * <p>Across a jump in the permeability a chord continues only in part, so a phase that closes ends it as solid does.
 */
final class StabilisationLength {
    private StabilisationLength() {}

    /**
     * h² for each element; 0 for padding.
     *
     * @param permeability of each element, in m²; empty if all voxels are open
     */
    static float[] squared(FlowProblem problem, ElementStream stream, float[] indicator, float[] permeability) {
        Q1Element element = problem.element();
        if (element.hy() == 1 && element.hz() == 1) {
            return indicator;
        }
        double area = problem.elementArea() * element.meanSquaredSize();
        IntToDoubleFunction resistance = s -> 12 + (permeability.length == 0 ? 0 : area / permeability[s]);
        float[] weightedSquares = new float[stream.count()];
        float[] weights = new float[stream.count()];
        for (Axis axis : stream.mask().shape().axes()) {
            double spacing = element.spacing(axis.ordinal());
            new Chords(stream, axis, spacing, problem.continuesAcross(axis.ordinal()), resistance)
                    .addTo(weightedSquares, weights);
        }
        for (int s = 0; s < weights.length; s++) {
            weightedSquares[s] = indicator[s] == 0 ? 0 : weightedSquares[s] / weights[s];
        }
        return weightedSquares;
    }

    /**
     * The chords of the pore space along one axis.
     *
     * @param resistance of each element; the smaller over the larger is the part of a chord that passes between two
     */
    private record Chords(
            ElementStream stream, Axis axis, double spacing, boolean mirrored, IntToDoubleFunction resistance) {
        /** The length of a chord between two symmetry planes. It is finite, in case all chords of a voxel are such. */
        private static final double UNBOUNDED = 1e9;

        void addTo(float[] weightedSquares, float[] weights) {
            Shape shape = stream.mask().shape();
            int length = shape.along(axis);
            stream.workers().forRanges(Math.toIntExact(shape.voxels() / length), 256, (from, to) -> {
                int[] elements = new int[length];
                double[][] reach = new double[2][length];
                double[][] toBorder = new double[2][length];
                for (int line = from; line < to; line++) {
                    for (int at = 0; at < length; at++) {
                        elements[at] = element(line, at);
                    }
                    sweep(elements, 0, 1, reach[0], toBorder[0]);
                    sweep(elements, length - 1, -1, reach[1], toBorder[1]);
                    for (int at = 0; at < length; at++) {
                        if (elements[at] >= 0) {
                            double weight = weight(reach[0][at] + reach[1][at] - 1, toBorder[0][at], toBorder[1][at]);
                            weightedSquares[elements[at]] += (float) (weight * spacing * spacing);
                            weights[elements[at]] += (float) weight;
                        }
                    }
                }
            });
        }

        /**
         * Follows a line from one end.
         *
         * @param reach gets the length of each element's chord back towards that end, itself included
         * @param toBorder gets the part of that chord that arrives at a symmetry plane
         */
        private void sweep(int[] elements, int start, int step, double[] reach, double[] toBorder) {
            reach[start] = 1;
            toBorder[start] = mirrored ? 1 : 0;
            for (int at = start + step; at >= 0 && at < elements.length; at += step) {
                double passing = 0;
                if (elements[at] >= 0 && elements[at - step] >= 0) {
                    double ratio =
                            resistance.applyAsDouble(elements[at]) / resistance.applyAsDouble(elements[at - step]);
                    passing = Math.min(ratio, 1 / ratio);
                }
                reach[at] = 1 + passing * reach[at - step];
                toBorder[at] = passing * toBorder[at - step];
            }
        }

        /** 1/c², where the mirror images of a chord make a geometric series. */
        private double weight(double elements, double low, double high) {
            double chord = Math.min(UNBOUNDED, (1 + low + high) * elements * spacing / (1 - low * high));
            return 1 / (chord * chord);
        }

        /** The element at a position on a line along the axis, or −1 in the solid. */
        private int element(int line, int at) {
            Shape shape = stream.mask().shape();
            int across = axis == Axis.X ? shape.ny() : shape.nx();
            int x = axis == Axis.X ? at : line % across;
            int y = axis == Axis.Y ? at : axis == Axis.X ? line % across : line / across;
            return stream.elementAt(x, y, axis == Axis.Z ? at : line / across);
        }
    }
}
