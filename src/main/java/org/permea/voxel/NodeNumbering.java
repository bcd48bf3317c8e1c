package org.permea.voxel;

import java.util.Locale;
import java.util.function.Consumer;
import org.permea.core.InputException;
import org.permea.core.Workers;
import org.permea.image.Mask;
import org.permea.image.Shape;
import org.permea.linalg.GridPositions;

/**
 * Numbers, in scan order, one node for each face-connected group of voxels around each vertex. With a periodic boundary
 * the last vertex along each axis is the first.
 */
final class NodeNumbering {
    /** Nodes must have an index in an array, with room for dummies. */
    private static final long MAX_NODES = 2_100_000_000;

    private static final int LINES_PER_TASK = 128;

    private final ElementStream stream;
    private final VertexPatterns patterns;
    private final int[] extent;
    /** The nodes of each face, by the corner dy + 2dz. */
    private final int[][] corners = new int[4][];

    private GridPositions points;
    /** For each node, the pattern of its vertex in the low byte, and in the high byte how many other nodes that has. */
    private short[] pattern;

    NodeNumbering(FlowProblem problem, ElementStream stream, VertexPatterns patterns) {
        this.stream = stream;
        this.patterns = patterns;
        Shape shape = stream.mask().shape();
        int last = problem.periodic() ? 0 : 1;
        extent = new int[] {shape.nx() + last, shape.ny() + last, shape.dimensions() == 3 ? shape.nz() + last : 1};
        int lines = extent[1] * extent[2];
        int[] first = new int[lines + 1];
        forEachLine(lines, line -> first[line.number() + 1] = countNodes(line));
        for (int line = 0; line < lines; line++) {
            first[line + 1] = requireIndex((long) first[line] + first[line + 1]);
        }
        Q1Element element = problem.element();
        Workers workers = stream.workers();
        workers.all(
                () -> points = new GridPositions(
                        first[lines], extent, new double[] {element.hx(), element.hy(), element.hz()}),
                () -> pattern = new short[first[lines]],
                () -> workers.forEach(4, corner -> corners[corner] = new int[stream.count()]));
        forEachLine(lines, line -> numberNodes(line, first[line.number()]));
    }

    /** Rejects a count of degrees of freedom that is too large. */
    static int requireIndex(long count) {
        if (count > MAX_NODES) {
            throw new InputException(String.format(
                    Locale.ROOT,
                    "The pores have more vertices than the %,d that the solver takes. Crop the image or refine less.",
                    MAX_NODES));
        }
        return (int) count;
    }

    int count() {
        return pattern.length;
    }

    /** The nodes of each face, by the corner dy + 2dz. */
    int[][] corners() {
        return corners;
    }

    /** The node at the corner dx + 2dy + 4dz of an element. */
    int at(int element, int corner) {
        return corners[corner >> 1][element + (corner & 1)];
    }

    GridPositions points() {
        return points;
    }

    /** The voxels around a node's vertex that are not solid. The outside of the image counts as solid. */
    int pattern(int node) {
        return pattern[node] & 0xff;
    }

    boolean sharesItsVertex(int node) {
        return pattern[node] > 0xff;
    }

    private void forEachLine(int lines, Consumer<VertexLine> task) {
        stream.workers().forRanges(lines, LINES_PER_TASK, (from, to) -> {
            VertexLine line = new VertexLine(stream.mask(), stream.periodic(), extent[1]);
            for (int number = from; number < to; number++) {
                line.moveTo(number);
                task.accept(line);
            }
        });
    }

    private int countNodes(VertexLine line) {
        int count = 0;
        for (int k = 0, distinct = line.distinct(); k < distinct; k++) {
            count += VertexPatterns.groups(patterns.grouping(line.pattern(k)));
        }
        return count;
    }

    private void numberNodes(VertexLine line, int first) {
        int[] firstNodes = line.work(0);
        int y = line.number() % extent[1];
        int z = line.number() / extent[1];
        int node = first;
        for (int k = 0, distinct = line.distinct(); k < distinct; k++) {
            int groups = VertexPatterns.groups(patterns.grouping(line.pattern(k)));
            firstNodes[k] = node;
            do {
                pattern[node] = (short) (line.pattern(k) | groups - 1 << 8);
                points.set(node++, line.x(k), y, z);
            } while (node < firstNodes[k] + groups);
        }
        firstNodes[line.distinct()] = first;
        for (int side = 0; side < 4; side++) {
            if (line.row(side) >= 0) {
                setCorners(line, side, firstNodes);
            }
        }
    }

    /** The row on one side of a line has the line at its opposite corner. */
    private void setCorners(VertexLine line, int side, int[] firstNodes) {
        int[] nodes = line.work(1);
        int faces = 0;
        for (int k = 0; k < line.count(); k++) {
            int pair = line.unwrapped(k) >> 2 * side & 3;
            nodes[faces] =
                    firstNodes[k] + VertexPatterns.group(patterns.grouping(line.pattern(k)), 2 * side + (pair >> 1));
            faces += -pair >>> 31;
        }
        Mask mask = stream.mask();
        System.arraycopy(nodes, 0, corners[3 - side], stream.firstFace(mask.firstRun(line.row(side))), faces);
    }
}
