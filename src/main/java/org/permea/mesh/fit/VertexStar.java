package org.permea.mesh.fit;

import java.util.Arrays;
import org.permea.mesh.Vector;

/**
 * A local copy of the cells around a vertex, in which new positions of the vertex are tried. It holds the neighbours,
 * relative to the vertex, and the link: the face of each cell that is opposite the vertex. A step is a displacement of
 * the vertex, in voxels.
 *
 * <p>The two kernels, {@code addStar} and {@code quality}, are each kept as one method of over 325 bytes. Java inlines
 * any smaller one into every caller, and then spends longer compiling than a small mesh takes.
 */
final class VertexStar {
    /** What came of joining a neighbour's star. */
    enum Union {
        JOINED,
        CHANGES_TOPOLOGY,
        LEAVES_HALO
    }

    final EditableMesh mesh;
    private final Blocks.Halo halo;
    /** A sparse set, shared by all threads: a vertex is a neighbour if this index of it leads back to it. */
    private final char[] localIndices;

    private final Vector spacing;
    private final Vector inverse;
    private final IntList slots = new IntList();
    private int centre;
    private int[] neighbours = new int[0];
    /** Three for each neighbour, in physical units. */
    private double[] offsets = new double[0];
    /** 1 for each of the vertex's own neighbours that is in no cell of the edge that is being collapsed, or else 0. */
    private int[] apart = new int[0];
    /** Three local indices for each face. In 2D the third repeats the second. */
    private int[] link = new int[0];

    private int size;
    private int faces;
    /** The faces of a union follow those of the vertex alone. */
    private int firstFace;
    /** The counts before any neighbour's star was joined. */
    private int ownSize;

    private int ownFaces;

    VertexStar(EditableMesh mesh, Blocks.Halo halo, char[] localIndices) {
        this.mesh = mesh;
        this.halo = halo;
        this.localIndices = localIndices;
        reserveFaces(mesh.dimension == 2 ? 8 : 40);
        spacing = mesh.spacing;
        inverse = new Vector(1 / spacing.x(), 1 / spacing.y(), 1 / spacing.z());
    }

    /** Copies the cells around a vertex. Returns false if they leave the halo. */
    boolean gather(int vertex) {
        centre = vertex;
        size = 0;
        firstFace = 0;
        faces = 0;
        boolean within = addStar(vertex, -1, 0, 0, 0);
        ownSize = size;
        ownFaces = faces;
        return within;
    }

    /**
     * Makes this the star that the vertex would have after merging with a neighbour, in place of any earlier union. It
     * checks the link condition: the two have no common neighbour outside the cells of their edge.
     */
    Union join(int local) {
        size = ownSize;
        firstFace = ownFaces;
        faces = ownFaces;
        copyFacesWithout(local);
        int firstJoined = faces;
        if (!addStar(neighbours[local], centre, offsets[3 * local], offsets[3 * local + 1], offsets[3 * local + 2])) {
            return Union.LEAVES_HALO;
        }
        int breaks = faces == firstFace ? 1 : apart[local];
        for (int at = 3 * firstJoined; at < 3 * faces; at++) {
            breaks |= apart[link[at]];
        }
        return breaks == 0 ? Union.JOINED : Union.CHANGES_TOPOLOGY;
    }

    /** Copies the vertex's own faces that survive the collapse of an edge, and finds the neighbours apart from it. */
    private void copyFacesWithout(int local) {
        reserveFaces(ownFaces);
        Arrays.fill(apart, 0, ownSize, 1);
        for (int face = 0; face < ownFaces; face++) {
            int a = link[3 * face];
            int b = link[3 * face + 1];
            int c = link[3 * face + 2];
            int kept = addFaceWithout(local, a, b, c);
            apart[a] &= kept;
            apart[b] &= kept;
            apart[c] &= kept;
        }
    }

    /** Merges the neighbour whose star was joined into the vertex, which takes a step. The union is its star now. */
    void merge(int local, Vector step) {
        mesh.cells.merge(neighbours[local], centre);
        mesh.facets.merge(neighbours[local], centre);
        move(step);
        neighbours[local] = centre;
        Arrays.fill(offsets, 3 * local, 3 * local + 3, 0);
        faces -= firstFace;
        System.arraycopy(link, 3 * firstFace, link, 0, 3 * faces);
        firstFace = 0;
        ownFaces = faces;
        ownSize = size;
    }

    /** Adds the link of a vertex at an offset, less the faces of an excluded one. Returns false outside the halo. */
    private boolean addStar(int vertex, int excluded, double x, double y, double z) {
        SimplexList cells = mesh.cells;
        cells.addSlots(vertex, slots.cleared());
        reserveFaces(slots.size());
        int firstAdded = faces;
        for (int i = 0; i < slots.size(); i++) {
            int slot = slots.get(i);
            addFaceWithout(
                    excluded, cells.opposite(slot, 1), cells.opposite(slot, 2), cells.opposite(slot, mesh.dimension));
        }
        int known = size;
        for (int at = 3 * firstAdded; at < 3 * faces; at++) {
            int other = link[at];
            int local = localIndices[other];
            if (local >= size || neighbours[local] != other) {
                if (!halo.contains(mesh, other)) {
                    return false;
                }
                local = size++;
                apart[local] = 0;
                neighbours[local] = other;
                localIndices[other] = (char) local;
            }
            link[at] = local;
        }
        for (int local = known; local < size; local++) {
            offsets[3 * local] = x + spacing.x() * mesh.step(vertex, neighbours[local], 0);
            offsets[3 * local + 1] = y + spacing.y() * mesh.step(vertex, neighbours[local], 1);
            offsets[3 * local + 2] = z + spacing.z() * mesh.step(vertex, neighbours[local], 2);
        }
        return true;
    }

    /** Makes room for more faces, and for all of their corners as new neighbours. */
    private void reserveFaces(int more) {
        if (Math.max(3 * faces, size) + 3 * more > link.length) {
            link = Arrays.copyOf(link, 2 * (link.length + 3 * more));
            neighbours = Arrays.copyOf(neighbours, link.length);
            apart = Arrays.copyOf(apart, link.length);
            offsets = Arrays.copyOf(offsets, 3 * link.length);
        }
    }

    /** Adds a face and returns 1, or returns 0 if it has an excluded corner. There is no branch to mispredict. */
    private int addFaceWithout(int excluded, int a, int b, int c) {
        int kept = Integer.signum(a ^ excluded) & Integer.signum(b ^ excluded) & Integer.signum(c ^ excluded) & 1;
        link[3 * faces] = a;
        link[3 * faces + 1] = b;
        link[3 * faces + 2] = c;
        faces += kept;
        return kept;
    }

    private void swapFaces(int first, int second) {
        for (int i = 0; i < 3; i++) {
            int local = link[3 * first + i];
            link[3 * first + i] = link[3 * second + i];
            link[3 * second + i] = local;
        }
    }

    int centre() {
        return centre;
    }

    /** The number of the vertex's own neighbours. */
    int neighbours() {
        return ownSize;
    }

    void markNeighbours(boolean[] marks) {
        for (int local = 0; local < ownSize; local++) {
            marks[neighbours[local]] = true;
        }
    }

    /** The vertex itself stands in for a neighbour that it has merged with. */
    int neighbour(int local) {
        return neighbours[local];
    }

    /** The step to a neighbour. */
    Vector edge(int local) {
        return inVoxels(offsets[3 * local], offsets[3 * local + 1], offsets[3 * local + 2]);
    }

    /** The squared length of the longest edge after a step. */
    double longestSquare(Vector step) {
        double longest = 0;
        for (int local = 0; local < size; local++) {
            longest = Math.max(longest, edge(local).minus(step).square());
        }
        return longest;
    }

    private Vector inVoxels(double x, double y, double z) {
        return new Vector(x * inverse.x(), y * inverse.y(), z * inverse.z());
    }

    /** The Laplacian smoothing step: to the mean of the link's corners, along the free axes. */
    Vector laplacianStep() {
        double x = 0;
        double y = 0;
        double z = 0;
        double third = mesh.dimension - 2;
        for (int face = firstFace; face < faces; face++) {
            int a = 3 * link[3 * face];
            int b = 3 * link[3 * face + 1];
            int c = 3 * link[3 * face + 2];
            x += offsets[a] + offsets[b] + third * offsets[c];
            y += offsets[a + 1] + offsets[b + 1] + third * offsets[c + 1];
            z += offsets[a + 2] + offsets[b + 2] + third * offsets[c + 2];
        }
        double weight = 1.0 / Math.max(1, (faces - firstFace) * mesh.dimension);
        return inVoxels(weight * x, weight * y, weight * z).without(mesh.constrainedAxes[centre]);
    }

    /**
     * The minimum {@link SimplexQuality} of the cells after a step; it returns early at the first below a bound. The
     * worst cell is moved to the front, so that the next call meets it first.
     */
    double quality(Vector step, double bound) {
        // An edge of half the period would have no minimum image.
        for (int i = 0; mesh.materials.periodic && i < 3 * size; i++) {
            if (2 * Math.abs(offsets[i] * inverse.along(i % 3) - step.along(i % 3)) >= mesh.materials.size[i % 3]) {
                return -1;
            }
        }
        double x = step.x() * spacing.x();
        double y = step.y() * spacing.y();
        double z = step.z() * spacing.z();
        double[] p = offsets;
        double smallest = 1;
        int worst = firstFace;
        for (int face = firstFace; face < faces && smallest >= bound; face++) {
            int a = 3 * link[3 * face];
            int b = 3 * link[3 * face + 1];
            int c = 3 * link[3 * face + 2];
            double quality = mesh.dimension == 2
                    ? SimplexQuality.of(p[a] - x, p[a + 1] - y, p[b] - x, p[b + 1] - y)
                    : SimplexQuality.of(
                            p[a] - x,
                            p[a + 1] - y,
                            p[a + 2] - z,
                            p[b] - x,
                            p[b + 1] - y,
                            p[b + 2] - z,
                            p[c] - x,
                            p[c + 1] - y,
                            p[c + 2] - z);
            if (quality < smallest) {
                smallest = quality;
                worst = face;
            }
        }
        swapFaces(worst, firstFace);
        return smallest;
    }

    /** Moves the vertex, in the mesh and here. */
    void move(Vector step) {
        mesh.move(centre, step);
        for (int local = 0; local < size; local++) {
            offsets[3 * local] -= step.x() * spacing.x();
            offsets[3 * local + 1] -= step.y() * spacing.y();
            offsets[3 * local + 2] -= step.z() * spacing.z();
        }
    }
}
