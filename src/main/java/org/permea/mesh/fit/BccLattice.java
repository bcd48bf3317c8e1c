package org.permea.mesh.fit;

import java.util.List;
import java.util.function.LongConsumer;
import org.permea.core.Workers;

/**
 * Cuts an octree into simplices on the corners and centres of its cubes: the graded body-centred lattice of Labelle and
 * Shewchuk. Two cubes of equal size and material share the simplices around the line between their centres, and so
 * in 3D do a voxel and a larger cube. Any other face is the base of a pyramid in each cube, and one with a vertex at
 * its middle is cut into the faces of voxels first. So the mesh fills the voxels exactly, and every cell has a vertex
 * that is on no wall.
 *
 * <p>An instance cuts the cubes of one of the {@link Blocks}.
 */
final class BccLattice {
    private final MaterialGrid materials;
    private final Octree tree;
    private final LatticePoints points;
    private final int dimension;
    /** The vertices and then the material of each cell. */
    private final IntList cells = new IntList();
    /** The vertices around the face that is being cut, counter-clockwise about its axis. */
    private final int[] loop = new int[8];

    private int loopSize;
    /** The cube that is being cut. */
    private int edge;

    private int centre;
    private int material;
    /** Its face that is being cut, or a part of it: 2 axis + 1 on the high side, the first corner, and the side. */
    private int face;

    private final int[] first = new int[3];
    private int side;

    private BccLattice(MaterialGrid materials, Octree tree, LatticePoints points) {
        this.materials = materials;
        this.tree = tree;
        this.points = points;
        dimension = materials.dimension;
    }

    /** The number of cells per cube in a uniform part of the lattice. No cube has fewer, or over four times as many. */
    static int cellsPerCube(int dimension) {
        return dimension == 2 ? 4 : 12;
    }

    /**
     * Makes the lattice for a voxel spacing.
     *
     * @param requireRoom is told a lower bound on the number of cells before any is made, and the number itself before
     *     the mesh is allocated
     */
    static EditableMesh of(
            MaterialGrid materials, Octree tree, double[] edges, LongConsumer requireRoom, Workers workers) {
        Blocks blocks = new Blocks(materials);
        requireRoom.accept(cellsPerCube(materials.dimension) * tree.countCubes());
        List<int[]> cubes = workers.map(blocks.count(), block -> tree.cubes(blocks, block));
        LatticePoints points = new LatticePoints(materials, tree, blocks, cubes, workers);
        List<int[]> cells =
                workers.map(blocks.count(), block -> new BccLattice(materials, tree, points).cut(cubes.get(block)));
        requireRoom.accept(cells.stream().mapToLong(some -> some.length).sum() / (materials.dimension + 2));
        SimplexList simplices = new SimplexList(materials.dimension + 1, cells, points.firstVertex, workers);
        EditableMesh mesh = new EditableMesh(materials, edges, points.firstVertex[blocks.count()], simplices);
        workers.forEach(blocks.count(), block -> points.store(block, mesh));
        return mesh;
    }

    private int[] cut(int[] cubes) {
        for (int at = 0; at < cubes.length; at += 4) {
            edge = cubes[at + 3];
            centre = points.centre(cubes[at], cubes[at + 1], cubes[at + 2], edge);
            material = materials.at(materials.index(cubes[at], cubes[at + 1], cubes[at + 2]));
            for (face = 0; face < 2 * dimension; face++) {
                cutFace(cubes[at], cubes[at + 1], cubes[at + 2]);
            }
        }
        return cells.toArray();
    }

    /** The first or the second axis within the face. A face in 2D has only the first. */
    private int within(int which) {
        int axis = face / 2 + 1 + which;
        return axis < dimension ? axis : axis - dimension;
    }

    private void cutFace(int x, int y, int z) {
        first[0] = x;
        first[1] = y;
        first[2] = z;
        first[face / 2] += face % 2 * edge;
        int middle = points.index(first[0], first[1], first[2])
                + points.strides[within(0)]
                + (dimension - 2) * points.strides[within(1)];
        side = edge == 2 && points.corner(middle) >= 0 ? 1 : edge;
        // The parts are visited in a Gray code: one step forwards along each axis, and then one back.
        for (int part = 0, parts = side == edge ? 1 : 2 * dimension - 2; part != parts; part++) {
            cutPart();
            first[within(part % 2)] += part < 2 ? 1 : -1;
        }
    }

    /** A face between two cubes is taken by the smaller, or else by the first. */
    private void cutPart() {
        int axis = face / 2;
        int back = 1 - face % 2;
        first[axis] -= back;
        int x = materials.wrapped(first[0], 0);
        int y = materials.wrapped(first[1], 1);
        int z = materials.wrapped(first[2], 2);
        first[axis] += back;
        int other = materials.at(x, y, z);
        int otherEdge = other < 0 ? edge : tree.edgeAt(materials.index(x, y, z));
        if (other >= 0 && otherEdge < edge + back) {
            return;
        }
        findLoop();
        int otherCentre = other < 0 ? -1 : points.centre(x, y, z, otherEdge);
        boolean onBorder = first[axis] == 0 || first[axis] == materials.size[axis];
        // A pyramid on the face between a voxel and a larger cube could have a diagonal from wall to wall, which
        // smoothing would flatten.
        boolean shared = !onBorder && other == material && (otherEdge == side || dimension == 3 && edge == 1);
        int apex = shared ? otherCentre : apex(other, onBorder);
        addFan(centre, apex, material, back == 1);
        if (other >= 0 && !shared) {
            addFan(otherCentre, apex, other, back == 0);
        }
    }

    /** With those that smaller cubes put on the face's edges. */
    private void findLoop() {
        int point = points.index(first[0], first[1], first[2]);
        int halves = dimension == 3 && side > 1 ? 1 : 0;
        int u = (side >> halves) * points.strides[within(0)];
        int v = (side >> halves) * points.strides[within(1)];
        loopSize = 0;
        for (int i = 0, count = 2 * dimension - 2 << halves; i != count; i++) {
            loop[loopSize] = points.corner(point);
            loopSize += loop[loopSize] >= 0 ? 1 : 0;
            int turn = i >> halves;
            point += (turn % 2 == 0 ? u : v) * (turn < 2 ? 1 : -1);
        }
    }

    /** The vertex of a face from which it is cut into triangles: its middle if it has one, and otherwise a corner. */
    private int apex(int other, boolean onBorder) {
        int region = materials.region(material);
        if (other != MaterialGrid.OUTSIDE && materials.region(other) != region) {
            return loop[dimension == 2 ? 0 : alongSteps(region)];
        }
        if (onBorder) {
            int[] voxel = first.clone();
            voxel[face / 2] -= face % 2;
            return points.middle(voxel[0], voxel[1], voxel[2], face);
        }
        // Between a cube and a larger one, the diagonal runs through the middle of the larger face.
        return loop[dimension == 2 || ((first[within(0)] ^ first[within(1)]) & side) == 0 ? 0 : 1];
    }

    /** The index in the loop of the diagonal that runs along a wall's steps. After smoothing it is the shorter one. */
    private int alongSteps(int region) {
        int[] like = new int[4];
        int[] point = first.clone();
        for (int i = 0; i < like.length; i++) {
            like[i] = Integer.bitCount(materials.octantsOf(point[0], point[1], point[2], region));
            point[within(i % 2)] += i < 2 ? 1 : -1;
        }
        return Math.abs(like[0] - like[2]) <= Math.abs(like[1] - like[3]) ? 0 : 1;
    }

    /**
     * Adds the positively oriented simplices around the line from a cube's centre to an apex.
     *
     * @param backwards whether the face is on the low side of that cube
     */
    private void addFan(int from, int apex, int label, boolean backwards) {
        for (int i = 0, before = loop[loopSize - 1]; i != loopSize; before = loop[i++]) {
            if (loop[i] != apex && (dimension == 2 || before != apex)) {
                boolean swap = backwards ^ (dimension == 2 && face / 2 == i);
                cells.add(swap ? apex : from, swap ? from : apex, dimension == 2 ? loop[i] : before);
                if (dimension == 3) {
                    cells.add(loop[i]);
                }
                cells.add(label);
            }
        }
    }
}
