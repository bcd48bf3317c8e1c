package org.permea.voxel;

import java.util.function.Consumer;
import org.permea.image.Mask;
import org.permea.image.Shape;
import org.permea.linalg.GridPoints;

/** Numbers, in scan order, one unknown for each face-connected group of pore voxels round each vertex. */
final class NodeNumbering {
    private final Sections sections;
    private final Mask mask;
    private final VertexPatterns patterns;
    private final int[] corners;
    private final GridPoints points;
    private final byte[] pattern;

    NodeNumbering(Sections sections, Brick brick, VertexPatterns patterns) {
        this.sections = sections;
        this.patterns = patterns;
        mask = sections.mask();
        corners = new int[4 * sections.count()];
        Shape shape = mask.shape();
        int[] extent = {shape.nx() + 1, shape.ny() + 1, shape.dimensions() == 3 ? shape.nz() + 1 : 1};
        int lines = extent[1] * extent[2];

        int[] first = new int[lines + 1];
        forEachLine(lines, line -> first[line.number + 1] = line.countNodes());
        for (int line = 0; line < lines; line++) {
            first[line + 1] += first[line];
        }
        double[] spacing = {brick.hx(), brick.hy(), brick.hz()};
        points = new GridPoints(new int[3 * first[lines]], extent, spacing);
        pattern = new byte[first[lines]];
        forEachLine(lines, line -> line.numberNodes(first[line.number]));
    }

    Nodes nodes() {
        return new Nodes(corners, points);
    }

    /** Which voxels round an unknown's vertex are pore. The outside of the image is not. */
    int pattern(int node) {
        return pattern[node] & 0xff;
    }

    private void forEachLine(int lines, Consumer<Line> task) {
        sections.workers().forRanges(lines, 128, (from, to) -> {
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
        private final byte[] around = new byte[mask.shape().nx() + 1];
        private final int[] firstSection = new int[4];

        Line(int number) {
            Shape shape = mask.shape();
            this.number = number;
            y = number % (shape.ny() + 1);
            z = number / (shape.ny() + 1);
            for (int side = 0; side < 4; side++) {
                int rowY = y - 1 + side % 2;
                int rowZ = shape.dimensions() == 3 ? z - 1 + side / 2 : 0;
                if (rowY >= 0 && rowY < shape.ny() && rowZ >= 0 && rowZ < shape.nz()) {
                    markRow(side, rowY + shape.ny() * rowZ);
                }
            }
        }

        private void markRow(int side, int row) {
            firstSection[side] = sections.first(mask.firstRun(row));
            for (int run = mask.firstRun(row); run < mask.firstRun(row + 1); run++) {
                for (int x = mask.start(run); x < mask.end(run); x++) {
                    around[x] |= (byte) (2 << 2 * side);
                    around[x + 1] |= (byte) (1 << 2 * side);
                }
            }
        }

        int countNodes() {
            int count = 0;
            for (byte voxels : around) {
                count += patterns.groups(voxels & 0xff);
            }
            return count;
        }

        void numberNodes(int first) {
            int node = first;
            for (int x = 0; x < around.length; x++) {
                if (around[x] != 0) {
                    node = numberVertex(x, node);
                }
            }
        }

        private int numberVertex(int x, int first) {
            int voxels = around[x] & 0xff;
            for (int side = 0; side < 4; side++) {
                int pair = voxels >> 2 * side & 3;
                if (pair != 0) {
                    // The row on this side of the vertex has the vertex at its opposite corner.
                    corners[4 * firstSection[side]++ + 3 - side] = first + patterns.group(voxels, 2 * side + pair / 2);
                }
            }
            int end = first + patterns.groups(voxels);
            for (int node = first; node < end; node++) {
                pattern[node] = around[x];
                points.position()[3 * node] = x;
                points.position()[3 * node + 1] = y;
                points.position()[3 * node + 2] = z;
            }
            return end;
        }
    }
}
