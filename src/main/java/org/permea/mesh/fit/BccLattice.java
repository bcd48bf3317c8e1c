package org.permea.mesh.fit;

import java.util.Arrays;
import java.util.List;
import org.permea.core.Progress;

/**
 * Cuts an octree into simplices on the corners and centres of its cubes: the graded body-centred lattice of Labelle and
 * Shewchuk. Two cubes of equal size and material share the simplices around the line between their centres. Any other
 * face is the base of a pyramid in each cube. So the mesh fills the voxels exactly, and every cell has a vertex that is
 * on no wall.
 */
final class BccLattice {
    private final MaterialGrid materials;
    private final Octree tree;
    private final EditableMesh mesh;
    private final int dimension;
    /** Vertex indices plus 1, by grid position. A cube's centre is listed at its first voxel. */
    private final int[] corners;

    private final int[] centres;
    private final IntList faceLoop = new IntList();

    private record Cube(int centre, int material) {}

    private BccLattice(Octree tree, EditableMesh mesh) {
        this.tree = tree;
        this.mesh = mesh;
        materials = mesh.materials;
        dimension = mesh.dimension;
        corners = new int
                [(materials.size[0] + 1) * (materials.size[1] + 1) * (dimension == 2 ? 1 : materials.size[2] + 1)];
        centres = new int[materials.voxels()];
    }

    /** The number of cells per cube in a uniform part of the lattice. */
    static int cellsPerCube(int dimension) {
        return dimension == 2 ? 4 : 12;
    }

    static void fill(EditableMesh mesh, Octree tree, Progress progress) {
        BccLattice lattice = new BccLattice(tree, mesh);
        tree.forEach(progress, lattice::addVertices);
        tree.forEach(progress, (origin, edge) -> {
            for (int face = 0; face < 2 * lattice.dimension; face++) {
                lattice.addFace(origin, edge, face / 2, face % 2 == 1);
            }
        });
    }

    private void addVertices(int[] origin, int edge) {
        double half = edge / 2.0;
        centres[materials.index(origin[0], origin[1], origin[2])] =
                1 + mesh.addVertex(origin[0] + half, origin[1] + half, dimension == 2 ? 0 : origin[2] + half);
        for (int i = 0; i < 1 << dimension; i++) {
            int[] corner = {origin[0] + edge * (i & 1), origin[1] + edge * (i >> 1 & 1), origin[2] + edge * (i >> 2)};
            int place = gridIndex(corner);
            if (corners[place] == 0) {
                corners[place] = 1 + mesh.addVertex(wrapped(corner, 0), wrapped(corner, 1), wrapped(corner, 2));
            }
        }
    }

    private int wrapped(int[] point, int axis) {
        return materials.periodic ? Math.floorMod(point[axis], materials.size[axis]) : point[axis];
    }

    private int gridIndex(int[] corner) {
        return wrapped(corner, 0)
                + (materials.size[0] + 1) * (wrapped(corner, 1) + (materials.size[1] + 1) * wrapped(corner, 2));
    }

    private int centreOf(int[] voxel, int edge) {
        return centres[materials.index(voxel[0] & -edge, voxel[1] & -edge, voxel[2] & -edge)] - 1;
    }

    /** A face between two cubes is taken by the smaller, or else by the first. */
    private void addFace(int[] origin, int edge, int axis, boolean high) {
        int[] beyond = origin.clone();
        beyond[axis] += high ? edge : -1;
        boolean within = materials.contains(beyond[0], beyond[1], beyond[2]);
        int own = materials.at(origin, 0, 0);
        int other = materials.at(beyond, 0, 0);
        beyond[axis] = wrapped(beyond, axis);
        int otherEdge = other < 0 ? edge : tree.edgeAt(beyond);
        if (other >= 0 && (otherEdge < edge || otherEdge == edge && !high)) {
            return;
        }
        int[] first = origin.clone();
        first[axis] += high ? edge : 0;
        findFaceLoop(first, edge, axis);
        Cube near = new Cube(centreOf(origin, edge), own);
        Cube far = new Cube(other < 0 ? -1 : centreOf(beyond, otherEdge), other);
        if (within && other == own && otherEdge == edge) {
            addFan(near, far.centre);
        } else {
            addPyramids(near, far, first, edge, axis, !within);
        }
    }

    /**
     * A face on the image border gets a central vertex, or an opening of one voxel would have no free linear degree of
     * freedom.
     */
    private void addPyramids(Cube near, Cube far, int[] first, int edge, int axis, boolean onBorder) {
        boolean isFacet = far.material != MaterialGrid.OUTSIDE
                && materials.region(far.material) != materials.region(near.material);
        List<Cube> cubes = far.material < 0 ? List.of(near) : List.of(near, far);
        if (onBorder && !isFacet) {
            double[] middle = new double[3];
            Arrays.setAll(middle, a -> a >= dimension ? 0 : wrapped(first, a) + (a == axis ? 0 : 0.5));
            int vertex = mesh.addVertex(middle[0], middle[1], middle[2]);
            cubes.forEach(cube -> addFan(cube, vertex));
        } else if (dimension == 2) {
            cubes.forEach(
                    cube -> mesh.addCell(new int[] {cube.centre, faceLoop.get(0), faceLoop.get(1)}, cube.material));
        } else {
            // Between a cube and a larger one, the diagonal runs through the middle of the larger face.
            int start = isFacet
                    ? alongSteps(materials.region(near.material))
                    : (first[(axis + 1) % 3] / edge + first[(axis + 2) % 3] / edge) % 2;
            for (Cube cube : cubes) {
                for (int i = start + 1; i <= start + 2; i++) {
                    mesh.addCell(
                            new int[] {cube.centre, faceLoop.get(start), faceLoop.get(i), faceLoop.get((i + 1) % 4)},
                            cube.material);
                }
            }
        }
    }

    /** The vertices around a face, with those that smaller cubes put on its edges. */
    private void findFaceLoop(int[] first, int edge, int axis) {
        faceLoop.cleared();
        int[] point = first.clone();
        int stride = dimension == 2 ? edge : Math.max(1, edge / 2);
        for (int side = 0; side < 2 * dimension - 2; side++) {
            for (int along = 0; along < edge; along += stride) {
                int vertex = corners[gridIndex(point)] - 1;
                if (vertex >= 0) {
                    faceLoop.add(vertex);
                }
                point[(axis + 1 + side % 2) % dimension] += side < 2 ? stride : -stride;
            }
        }
    }

    /** The simplices around the line from a cube's centre to another vertex. */
    private void addFan(Cube cube, int vertex) {
        for (int i = 0; i < faceLoop.size(); i++) {
            mesh.addCell(
                    new int[] {cube.centre, vertex, faceLoop.get(i), faceLoop.get((i + 1) % faceLoop.size())},
                    cube.material);
        }
    }

    /**
     * The index in the face's loop of the diagonal that runs along a wall's steps. After smoothing it is the shorter
     * one.
     */
    private int alongSteps(int region) {
        int[] like = new int[faceLoop.size()];
        Arrays.setAll(
                like,
                i -> Integer.bitCount(
                        materials.pattern(mesh.corner(faceLoop.get(i)), m -> materials.region(m) == region)));
        return Math.abs(like[0] - like[2]) <= Math.abs(like[1] - like[3]) ? 0 : 1;
    }
}
