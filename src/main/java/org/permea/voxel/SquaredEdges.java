package org.permea.voxel;

import org.permea.core.Axis;
import org.permea.image.Mask;
import org.permea.image.Shape;

/**
 * The h² in each element's δ = h²/12. That returns to the flux what a piecewise linear velocity loses of a parabola,
 * so h is the edge across which the profile curves. With unequal edges h² is a mean of their squares, each weighted by
 * 1/c², where c is the pore's chord along that edge: the share of the curvature in a slit or an elliptic tube.
 */
final class SquaredEdges {
    private SquaredEdges() {}

    /** For each element, and 0 for each gap. */
    static float[] of(FlowProblem problem, Sections sections, float[] ones) {
        Brick brick = problem.brick();
        if (brick.hy() == 1 && brick.hz() == 1) {
            return ones;
        }
        float[] weightedSquares = new float[sections.count()];
        float[] weights = new float[sections.count()];
        for (Axis axis : sections.mask().shape().axes()) {
            new Chords(sections, axis, brick.edge(axis.ordinal()), problem.goesOn(axis.ordinal()))
                    .addTo(weightedSquares, weights);
        }
        for (int s = 0; s < weights.length; s++) {
            weightedSquares[s] = ones[s] == 0 ? 0 : weightedSquares[s] / weights[s];
        }
        return weightedSquares;
    }

    /** The chords of the pore space along one axis. */
    private record Chords(Sections sections, Axis axis, double edge, boolean mirrored) {
        /** A chord between two mirrors has no end; this length stands in where no chord of a voxel has one. */
        private static final double ENDLESS = 1e9;

        void addTo(float[] weightedSquares, float[] weights) {
            Shape shape = sections.mask().shape();
            int length = shape.along(axis);
            sections.workers().forRanges(Math.toIntExact(shape.voxels() / length), 256, (from, to) -> {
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
                            weightedSquares[chord[count - 1]] += (float) (weight * edge * edge);
                            weights[chord[count - 1]] += (float) weight;
                        }
                    }
                }
            });
        }

        private double weight(int start, int end, int length) {
            int mirrors = mirrored ? (start == 0 ? 1 : 0) + (end == length ? 1 : 0) : 0;
            double chord = mirrors == 2 ? ENDLESS : (1 + mirrors) * (end - start) * edge;
            return 1 / (chord * chord);
        }

        /** The element at a place on a line along the axis, or −1 in the solid. */
        private int element(int line, int at) {
            Mask mask = sections.mask();
            int across = axis == Axis.X ? mask.shape().ny() : mask.shape().nx();
            int x = axis == Axis.X ? at : line % across;
            int y = axis == Axis.Y ? at : axis == Axis.X ? line % across : line / across;
            int run = mask.runAt(x, y, axis == Axis.Z ? at : line / across);
            return run < 0 ? -1 : sections.first(run) + x - mask.start(run);
        }
    }
}
