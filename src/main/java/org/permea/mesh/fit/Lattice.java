package org.permea.mesh.fit;

import java.util.Arrays;
import java.util.List;
import org.permea.core.Progress;

/**
 * Cuts an octree into simplices on the corners and centres of its cubes: the graded body-centred lattice of Labelle and
 * Shewchuk. Two like cubes share the simplices round the line between their centres. Any other face is the base of a
 * pyramid in each cube. So the mesh fills the voxels exactly, and every cell has a vertex that is on no wall.
 */
final class Lattice {
    private final Materials materials;
    private final Octree tree;
    private final Draft draft;
    private final int dimension;
    /** Vertices by their place on the grid, plus 1. A centre is listed at the first voxel of its cube. */
    private final int[] corners;

    private final int[] centres;
    private final IntList rim = new IntList();

    private record Cube(int centre, int material) {}

    private Lattice(Octree tree, Draft draft) {
        this.tree = tree;
        this.draft = draft;
        materials = draft.materials;
        dimension = draft.dimension;
        corners = new int
                [(materials.size[0] + 1) * (materials.size[1] + 1) * (dimension == 2 ? 1 : materials.size[2] + 1)];
        centres = new int[materials.voxels()];
    }

    /** The cells of a cube, where its neighbours are like it. */
    static int cellsPerCube(int dimension) {
        return dimension == 2 ? 4 : 12;
    }

    static void fill(Draft draft, Octree tree, Progress progress) {
        Lattice lattice = new Lattice(tree, draft);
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
                1 + draft.addVertex(origin[0] + half, origin[1] + half, dimension == 2 ? 0 : origin[2] + half);
        for (int i = 0; i < 1 << dimension; i++) {
            int[] corner = {origin[0] + edge * (i & 1), origin[1] + edge * (i >> 1 & 1), origin[2] + edge * (i >> 2)};
            int place = placeOf(corner);
            if (corners[place] == 0) {
                corners[place] = 1 + draft.addVertex(wrapped(corner, 0), wrapped(corner, 1), wrapped(corner, 2));
            }
        }
    }

    private int wrapped(int[] point, int axis) {
        return materials.periodic ? Math.floorMod(point[axis], materials.size[axis]) : point[axis];
    }

    private int placeOf(int[] corner) {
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
        boolean within = materials.holds(beyond[0], beyond[1], beyond[2]);
        int own = materials.at(origin, 0, 0);
        int other = materials.at(beyond, 0, 0);
        beyond[axis] = wrapped(beyond, axis);
        int otherEdge = other < 0 ? edge : tree.edgeAt(beyond);
        if (other >= 0 && (otherEdge < edge || otherEdge == edge && !high)) {
            return;
        }
        int[] first = origin.clone();
        first[axis] += high ? edge : 0;
        findRim(first, edge, axis);
        Cube near = new Cube(centreOf(origin, edge), own);
        Cube far = new Cube(other < 0 ? -1 : centreOf(beyond, otherEdge), other);
        if (within && other == own && otherEdge == edge) {
            addRound(near, far.centre);
        } else {
            addPyramids(near, far, first, edge, axis, !within);
        }
    }

    /** A face on the image's border gets a vertex, or an opening of one voxel would be closed to linear elements. */
    private void addPyramids(Cube near, Cube far, int[] first, int edge, int axis, boolean onBorder) {
        boolean isFacet =
                far.material != Materials.OUTSIDE && materials.region(far.material) != materials.region(near.material);
        List<Cube> cubes = far.material < 0 ? List.of(near) : List.of(near, far);
        if (onBorder && !isFacet) {
            double[] middle = new double[3];
            Arrays.setAll(middle, a -> a >= dimension ? 0 : wrapped(first, a) + (a == axis ? 0 : 0.5));
            int vertex = draft.addVertex(middle[0], middle[1], middle[2]);
            cubes.forEach(cube -> addRound(cube, vertex));
        } else if (dimension == 2) {
            cubes.forEach(cube -> draft.addCell(new int[] {cube.centre, rim.get(0), rim.get(1)}, cube.material));
        } else {
            // Between a cube and a larger one, the diagonal runs through the middle of the larger face.
            int start = isFacet
                    ? alongSteps(materials.region(near.material))
                    : (first[(axis + 1) % 3] / edge + first[(axis + 2) % 3] / edge) % 2;
            for (Cube cube : cubes) {
                for (int i = start + 1; i <= start + 2; i++) {
                    draft.addCell(
                            new int[] {cube.centre, rim.get(start), rim.get(i), rim.get((i + 1) % 4)}, cube.material);
                }
            }
        }
    }

    /** The vertices round a face, with those that smaller cubes put on its edges. */
    private void findRim(int[] first, int edge, int axis) {
        rim.cleared();
        int[] point = first.clone();
        int stride = dimension == 2 ? edge : Math.max(1, edge / 2);
        for (int side = 0; side < 2 * dimension - 2; side++) {
            for (int along = 0; along < edge; along += stride) {
                int vertex = corners[placeOf(point)] - 1;
                if (vertex >= 0) {
                    rim.add(vertex);
                }
                point[(axis + 1 + side % 2) % dimension] += side < 2 ? stride : -stride;
            }
        }
    }

    /** The simplices round the line from a cube's centre to another vertex. */
    private void addRound(Cube cube, int vertex) {
        for (int i = 0; i < rim.size(); i++) {
            draft.addCell(new int[] {cube.centre, vertex, rim.get(i), rim.get((i + 1) % rim.size())}, cube.material);
        }
    }

    /** The place on the rim where the diagonal starts that runs along a wall's steps. Smoothed, it is the shorter. */
    private int alongSteps(int region) {
        int[] like = new int[rim.size()];
        Arrays.setAll(
                like,
                i -> Integer.bitCount(materials.pattern(draft.corner(rim.get(i)), m -> materials.region(m) == region)));
        return Math.abs(like[0] - like[2]) <= Math.abs(like[1] - like[3]) ? 0 : 1;
    }
}
