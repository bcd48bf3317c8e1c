package org.permea.io;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.permea.core.InputException;
import org.permea.core.LengthUnit;
import org.permea.core.VoxelSize;
import org.permea.mesh.Bounds;
import org.permea.mesh.Measures;
import org.permea.mesh.Mesh;

/**
 * The cells of a Gmsh file as a checked mesh, with its bounding box. Its boundary and its regions have no meaning yet.
 */
final class GmshMesh {
    /** How far a node may be off the plane of a 2D mesh, or outside a saved box, relative to the box's longest side. */
    private static final double SLACK = 1e-9;

    /** The blocks of the cells, in the mesh's order. */
    final List<GmshFile.Block> cells;

    final Bounds bounds;
    final Mesh mesh;
    private final GmshFile file;
    private final GmshElement element;
    private final double[] coordinates;
    /** Each node's tag in the high 32 bits and its position in the file in the low ones, sorted for binary search. */
    private final long[] index;
    /** The mesh's vertex at each node of the file, or −1. */
    private final int[] vertexOfNode;

    GmshMesh(GmshFile file, Optional<LengthUnit> unit) {
        this.file = file;
        coordinates = file.coordinates.build().toArray();
        int[] tags = file.nodeTags.build().toArray();
        index = IntStream.range(0, tags.length)
                .mapToLong(i -> (long) tags[i] << Integer.SIZE | i)
                .sorted()
                .toArray();
        List<GmshFile.Block> blocks = file.blocks.stream()
                .filter(block -> block.nodeTags().length > 0)
                .toList();
        int dimension = blocks.stream()
                .mapToInt(block -> block.element().dimension)
                .max()
                .orElse(0);
        cells = blocks.stream()
                .filter(block -> block.element().dimension == dimension)
                .toList();
        if (dimension < 2) {
            throw new InputException("it has no cells. Put the fluid in a physical group, and mesh it");
        }
        element = cells.get(0).element();
        if (cells.stream().anyMatch(block -> block.element() != element)) {
            throw new InputException(
                    "it has cells of more than one shape or order. Mesh it with simplices of one order");
        }
        int[] listed = cells.stream()
                .flatMapToInt(block -> Arrays.stream(nodes(block)))
                .toArray();
        bounds = bounds(listed, unit);
        vertexOfNode = new int[index.length];
        Mesh straight = straight(listed);
        check(straight, bounds);
        mesh = element.nodes == element.vertices ? straight : curved(straight, listed);
    }

    /** Takes the nodes of each cell in turn. Nodes that are no cell's vertex are left out. */
    private Mesh straight(int[] listed) {
        int[] order = Measures.inTurn(element.cellType());
        int[] corners = new int[listed.length / element.nodes * order.length];
        Arrays.setAll(corners, i -> listed[i / order.length * element.nodes + order[i % order.length]]);
        Arrays.fill(vertexOfNode, -1);
        Arrays.stream(corners).forEach(node -> vertexOfNode[node] = 0);
        int[] used = IntStream.range(0, index.length)
                .filter(node -> vertexOfNode[node] == 0)
                .toArray();
        IntStream.range(0, used.length).forEach(vertex -> vertexOfNode[used[vertex]] = vertex);
        Arrays.setAll(corners, i -> vertexOfNode[corners[i]]);
        int d = element.dimension;
        double[] points = new double[used.length * d];
        Arrays.setAll(points, i -> coordinate(used[i / d], i % d));
        return new Mesh(element.cellType(), points, corners);
    }

    private Mesh curved(Mesh straight, int[] listed) {
        double[][] lattice = element.latticeWeights();
        return straight.withQuadraticCells(cell -> Arrays.stream(lattice)
                .map(weights -> {
                    double[] point = new double[element.dimension];
                    for (int node = 0; node < weights.length; node++) {
                        for (int a = 0; a < point.length && weights[node] != 0; a++) {
                            point[a] += weights[node] * coordinate(listed[cell * weights.length + node], a);
                        }
                    }
                    return point;
                })
                .toList());
    }

    /** In the mesh's units, from the first corner of its box. */
    private double coordinate(int node, int axis) {
        double unit = file.saved.isPresent() ? bounds.unit() : 1;
        return coordinates[3 * node + axis] / unit - bounds.origin()[axis];
    }

    /** The mesh's vertices of each element of a block in turn, with −1 for one that no cell has. */
    int[] vertices(GmshFile.Block block) {
        int[] nodes = nodes(block);
        return IntStream.range(0, nodes.length)
                .filter(i -> i % block.element().nodes < block.element().vertices)
                .map(i -> vertexOfNode[nodes[i]])
                .toArray();
    }

    private int[] nodes(GmshFile.Block block) {
        return Arrays.stream(block.nodeTags())
                .map(tag -> {
                    int found = Arrays.binarySearch(index, (long) tag << Integer.SIZE);
                    int at = found < 0 ? -found - 1 : found;
                    if (!isTagAt(at, tag) || isTagAt(at + 1, tag)) {
                        throw new InputException(
                                "the node " + tag + " of an element is not listed just once. Save it again");
                    }
                    return (int) index[at];
                })
                .toArray();
    }

    private boolean isTagAt(int at, int tag) {
        return at < index.length && index[at] >> Integer.SIZE == tag;
    }

    private Bounds bounds(int[] used, Optional<LengthUnit> unit) {
        if (file.saved.isPresent()) {
            if (unit.isPresent()) {
                throw new InputException("Permea saved it, with the voxel size of its image if that had one. Leave out"
                        + " length_unit, and mesh the image again if the size is wrong");
            }
            return file.saved.get().bounds();
        }
        double[] origin = new double[3];
        double[] lengths = new double[3];
        for (int a = 0; a < 3; a++) {
            int axis = a;
            DoubleSummaryStatistics range = Arrays.stream(used)
                    .mapToDouble(node -> coordinates[3 * node + axis])
                    .summaryStatistics();
            origin[a] = range.getMin();
            lengths[a] = range.getMax() - range.getMin();
        }
        if (element.dimension == 2 && lengths[2] > SLACK * Math.max(lengths[0], lengths[1])) {
            throw new InputException("it has only surfaces, and they are not in one plane of constant z. Mesh the"
                    + " volume too, and put it in a physical group");
        }
        lengths[2] = element.dimension == 2 ? 1 : lengths[2];
        return new Bounds(
                origin,
                lengths,
                unit.map(given -> given.toMetres(1)).map(m -> new VoxelSize(m, m, m)),
                Optional.empty());
    }

    private static void check(Mesh mesh, Bounds bounds) {
        double slack = SLACK * mesh.extent();
        for (int i = 0; i < mesh.vertices() * mesh.dimension(); i++) {
            double at = mesh.coordinate(i / mesh.dimension(), i % mesh.dimension());
            if (at < -slack || at > bounds.lengths()[i % mesh.dimension()] + slack) {
                throw new InputException("its nodes are outside the box in its section $Permea. If they were moved,"
                        + " delete that section");
            }
        }
        if (bounds.shape()
                .filter(shape -> shape.dimensions() != mesh.dimension())
                .isPresent()) {
            throw new InputException("its cells do not fit its section $Permea. Delete that section");
        }
        for (int side = 0; side < mesh.sides(); side++) {
            if (mesh.across(side) > side && Measures.isFolded(mesh, side)) {
                throw new InputException("its cells " + (mesh.cellOf(side) + 1) + " and "
                        + (mesh.cellOf(mesh.across(side)) + 1) + " are flat or overlap. Fix the mesh there");
            }
        }
    }
}
