package org.permea.voxel;

import java.util.function.Consumer;
import org.permea.image.Mask;
import org.permea.image.Shape;
import org.permea.linalg.GridPoints;

/**
 * Numbers, in scan order, one node for each face-connected group of voxels around each vertex. With a periodic boundary
 * the last vertex along each axis is the first.
 */
final class NodeNumbering {

    private final ElementStream stream;
    private final Mask mask;

    private final VertexPatterns patterns;
    private final int[] extent;
    private final int[] corners;
    private final GridPoints points;
    /** For each node, the pattern of its vertex in the low byte, and in the high byte how many other nodes that has. */
    private final short[] pattern;

    NodeNumbering(FlowProblem problem, ElementStream stream, VertexPatterns patterns) {
        this.stream = stream;
        this.patterns = patterns;
        mask = stream.mask();

        corners = new int[4 * stream.count()];
        Shape shape = mask.shape();
        int last = problem.periodic() ? 0 : 1;
        extent = new int[] {shape.nx() + last, shape.ny() + last, shape.dimensions() == 3 ? shape.nz() + last : 1};
        int lines = extent[1] * extent[2];

        int[] first = new int[lines + 1];
        forEachLine(lines, line -> first[line.number + 1] = line.countNodes());
        for (int line = 0; line < lines; line++) {
            first[line + 1] += first[line];
        }
        Q1Element element = problem.element();
        points = new GridPoints(
                new int[3 * first[lines]], extent, new double[] {element.hx(), element.hy(), element.hz()});
        pattern = new short[first[lines]];
        forEachLine(lines, line -> line.numberNodes(first[line.number]));
    }

    DofMap nodes() {
        return new DofMap(corners, pattern.length);
    }

    GridPoints points() {
        return points;
    }

    /** The voxels around a node's vertex that are not solid. The outside of the image counts as solid. */
    int pattern(int node) {
        return pattern[node] & 0xff;
    }

    boolean sharesItsVertex(int node) {
        return pattern[node] > 0xff;
    }

    private void forEachLine(int lines, Consumer<Line> task) {
        stream.workers().forRanges(lines, 128, (from, to) -> {
            for (int number = from; number < to; number++) {
                task.accept(new Line(number));
            }
        });
    }

    /** A line of vertices along x, between four rows of voxels. */
    private final class Line {
        private final int number;
        private final int y;
        private final int z;
        private final int[] nextFace = new int[4];
        private final byte[] around;

        Line(int number) {
            this.number = number;
            y = number % extent[1];
            z = number / extent[1];
            around = mark();
        }

        /** The row of voxels on one side of the line, or −1 outside the image. */
        private int row(int side) {
            Shape shape = mask.shape();
            int rowY = y - 1 + side % 2;
            int rowZ = shape.dimensions() == 3 ? z - 1 + side / 2 : 0;
            if (stream.periodic()) {
                return Math.floorMod(rowY, shape.ny()) + shape.ny() * Math.floorMod(rowZ, shape.nz());
            }
            return rowY >= 0 && rowY < shape.ny() && rowZ >= 0 && rowZ < shape.nz() ? rowY + shape.ny() * rowZ : -1;
        }

        private byte[] mark() {
            byte[] marks = new byte[mask.shape().nx() + 1];
            for (int side = 0; side < 4; side++) {
                int row = row(side);
                for (int run = row < 0 ? 0 : mask.firstRun(row); run < mask.firstRun(row + 1); run++) {
                    for (int x = mask.start(run); x < mask.end(run); x++) {
                        marks[x] |= (byte) (2 << 2 * side);
                        marks[x + 1] |= (byte) (1 << 2 * side);
                    }
                }
            }
            return marks;
        }

        /** The voxels around a vertex, with those from the far end of a periodic row. */
        private int patternAt(int x) {
            int last = around.length - 1;
            return (stream.periodic() && (x == 0 || x == last) ? around[0] | around[last] : around[x]) & 0xff;
        }

        private int grouping(int x) {
            return patterns.grouping(patternAt(x));
        }

        int countNodes() {
            int count = 0;
            for (int x = 0; x < extent[0]; x++) {
                count += VertexPatterns.groups(grouping(x));
            }
            return count;
        }

        void numberNodes(int first) {
            for (int side = 0; side < 4; side++) {
                nextFace[side] = stream.firstFace(mask.firstRun(Math.max(0, row(side))));
            }
            int node = first;
            for (int x = 0; x < around.length; x++) {
                if (patternAt(x) != 0) {
                    node = numberVertex(x, x == extent[0] ? first : node);
                }
            }
        }

        private int numberVertex(int x, int first) {
            int grouping = grouping(x);
            for (int side = 0; side < 4; side++) {
                int pair = around[x] >> 2 * side & 3;
                if (pair != 0) {
                    // The row on this side of the vertex has the vertex at its opposite corner.
                    corners[4 * nextFace[side]++ + 3 - side] =
                            first + VertexPatterns.group(grouping, 2 * side + pair / 2);
                }
            }
            int groups = VertexPatterns.groups(grouping);
            for (int node = first; node < first + groups; node++) {
                pattern[node] = (short) (patternAt(x) | groups - 1 << 8);
                points.position()[3 * node] = x % extent[0];
                points.position()[3 * node + 1] = y;
                points.position()[3 * node + 2] = z;
            }
            return first + groups;
        }
    }
}
