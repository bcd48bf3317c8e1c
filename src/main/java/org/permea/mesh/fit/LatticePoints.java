package org.permea.mesh.fit;

import java.util.List;
import org.permea.core.Workers;

/**
 * The vertices of a {@link BccLattice}, by their position: the centres and corners of an octree's cubes, every corner
 * of a voxel on a wall, and the middles of open faces on the image's border. They are numbered block by block.
 */
final class LatticePoints {
    /** From one point of the grid to the next, along each axis. */
    final int[] strides;
    /** The first vertex of each block, and then the number of all. */
    final int[] firstVertex;

    private final MaterialGrid materials;
    private final Octree tree;
    private final Blocks blocks;
    /** Vertex indices plus 1, for each point of the grid; 1 until they are numbered. */
    private final int[] corners;
    /** For each block, twice the coordinates of its vertices. */
    private final List<int[]> doubled;

    /** Takes the {@link Octree#cubes} of each block. */
    LatticePoints(MaterialGrid materials, Octree tree, Blocks blocks, List<int[]> cubes, Workers workers) {
        this.materials = materials;
        this.tree = tree;
        this.blocks = blocks;
        int[] size = materials.size;
        strides = new int[] {1, size[0] + 1, (size[0] + 1) * (size[1] + 1)};
        corners = new int[strides[2] * (materials.dimension == 2 ? 1 : size[2] + 1)];
        workers.forEach(blocks.count(), block -> {
            int[] some = cubes.get(block);
            for (int at = 0; at < some.length; at += 4) {
                mark(some[at], some[at + 1], some[at + 2], some[at + 3]);
            }
        });
        doubled = workers.map(blocks.count(), this::list);
        firstVertex = new int[blocks.count() + 1];
        for (int block = 0; block < blocks.count(); block++) {
            firstVertex[block + 1] = Math.addExact(firstVertex[block], doubled.get(block).length / 3);
        }
        workers.forEach(blocks.count(), this::number);
        ParallelLoops.forEach(workers, materials.periodic ? corners.length : 0, this::copyPeriodicImage);
    }

    private void mark(int x, int y, int z, int edge) {
        int depth = materials.dimension == 2 ? 0 : edge;
        for (int i = 0; i < 1 << materials.dimension; i++) {
            corners[wrappedIndex(x + edge * (i & 1), y + edge * (i >> 1 & 1), z + edge * (i >> 2))] = 1;
        }
        if (edge > 1) {
            corners[index(x + edge / 2, y + edge / 2, z + depth / 2)] = 1;
        }
        if (edge == 2 && tree.touchesWall(materials.index(x, y, z))) {
            markMiddles(x, y, z);
        }
    }

    /** The middles of the edges and faces of a cube of edge 2, where they are on a wall. */
    private void markMiddles(int x, int y, int z) {
        for (int i = 0; i < (materials.dimension == 2 ? 9 : 27); i++) {
            int point = index(x + i % 3, y + i / 3 % 3, z + i / 9);
            if (corners[point] == 0
                    && materials.octantsOf(x + i % 3, y + i / 3 % 3, z + i / 9, MaterialGrid.SOLID) != 0) {
                corners[point] = 1;
            }
        }
    }

    int index(int x, int y, int z) {
        return x + strides[1] * y + strides[2] * z;
    }

    private int wrappedIndex(int x, int y, int z) {
        int[] size = materials.size;
        return materials.periodic ? index(x % size[0], y % size[1], z % size[2]) : index(x, y, z);
    }

    private void copyPeriodicImage(int point) {
        corners[point] = corners[wrappedIndex(point % strides[1], point % strides[2] / strides[1], point / strides[2])];
    }

    private int[] list(int block) {
        IntList found = new IntList();
        int fromX = blocks.from(block, 0);
        int[] to = {end(block, 0), end(block, 1), end(block, 2)};
        for (int z = blocks.from(block, 2); z < to[2]; z++) {
            for (int y = blocks.from(block, 1); y < to[1]; y++) {
                listRow(fromX, to[0], y, z, found);
            }
        }
        return found.toArray();
    }

    /** The last block along an axis also has the points on the image's face. */
    private int end(int block, int axis) {
        int end = blocks.to(block, axis);
        return end == materials.size[axis] && axis < materials.dimension ? end + 1 : end;
    }

    private void listRow(int from, int to, int y, int z, IntList found) {
        for (int x = from, row = index(0, y, z); x < to; x++) {
            if (corners[row + x] != 0) {
                listPoint(x, y, z, found);
            }
        }
    }

    /** Lists a point of the grid, and then the centre and the middles of a voxel that starts there and is a cube. */
    private void listPoint(int x, int y, int z, IntList found) {
        found.add(2 * x, 2 * y, 2 * z);
        int voxel = materials.index(x, y, z);
        if (!materials.contains(x, y, z) || materials.at(voxel) < 0 || tree.edgeAt(voxel) > 1) {
            return;
        }
        int depth = materials.dimension - 2;
        found.add(2 * x + 1, 2 * y + 1, 2 * z + depth);
        for (int faces = facesWithMiddle(x, y, z); faces != 0; faces &= faces - 1) {
            int face = Integer.numberOfTrailingZeros(faces);
            int[] middle = {2 * x + 1, 2 * y + 1, 2 * z + depth};
            middle[face / 2] = materials.periodic ? 0 : face % 2 * 2 * materials.size[face / 2];
            found.add(middle[0], middle[1], middle[2]);
        }
    }

    /**
     * The faces of a voxel, as bits, that are on the image's border and are no wall or interface. Each gets a vertex at
     * its middle, or an opening of one voxel would have no free linear degree of freedom. In a periodic mesh it belongs
     * to the voxel before the face.
     */
    private int facesWithMiddle(int x, int y, int z) {
        if (materials.isInside(x, y, z)) {
            return 0;
        }
        int[] voxel = {x, y, z};
        int own = materials.region(materials.at(x, y, z));
        int faces = 0;
        for (int a = 0; a < materials.dimension; a++) {
            boolean open = !materials.periodic || materials.region(materials.at(voxel, a, 1)) == own;
            faces |= (voxel[a] == 0 && !materials.periodic ? 1 : 0) << 2 * a;
            faces |= (voxel[a] == materials.size[a] - 1 && open ? 2 : 0) << 2 * a;
        }
        return faces;
    }

    private void number(int block) {
        int[] points = doubled.get(block);
        for (int at = 0, vertex = firstVertex[block]; at < points.length; at += 3, vertex++) {
            if ((points[at] | points[at + 1] | points[at + 2]) % 2 == 0) {
                corners[index(points[at] / 2, points[at + 1] / 2, points[at + 2] / 2)] = vertex + 1;
            }
        }
    }

    /** Stores the vertices of a block in a mesh. */
    void store(int block, EditableMesh mesh) {
        int[] points = doubled.get(block);
        for (int at = 0; at < points.length; at += 3) {
            mesh.setVertex(firstVertex[block] + at / 3, points[at] / 2.0, points[at + 1] / 2.0, points[at + 2] / 2.0);
        }
    }

    /** The vertex at a point of the grid, or −1. */
    int corner(int point) {
        return corners[point] - 1;
    }

    /** The centre of the cube of some edge that contains a voxel. */
    int centre(int x, int y, int z, int edge) {
        int half = edge / 2;
        return edge == 1
                ? corner(index(x, y, z)) + 1
                : corner(index(x & -edge | half, y & -edge | half, materials.dimension == 2 ? 0 : z & -edge | half));
    }

    /** The vertex at the middle of a voxel's face, or −1. */
    int middle(int x, int y, int z, int face) {
        int faces = facesWithMiddle(x, y, z);
        return (faces >> face & 1) == 0 ? -1 : centre(x, y, z, 1) + Integer.bitCount(faces & (2 << face) - 1);
    }
}
