package org.permea.voxel;

import java.util.Arrays;
import java.util.BitSet;
import org.permea.image.Mask;
import org.permea.image.Shape;

/**
 * The faces of open elements that are walls: those against solid, a microporous voxel or a sealed side. Face 2a is on
 * the low side along axis a, and face 2a + 1 on the high side.
 */
final class WallFaces {
    private static final int FACES = 6;
    private static final int ALL_FACES = (1 << FACES) - 1;
    /** The mark of a microporous element, which has no walls of its own. */
    private static final int POROUS = 1 << 2 * FACES;
    /** For each face, its corners, each as dy + 2dz + 4dx. */
    private static final int[][] CORNERS = {
        {0, 1, 2, 3}, {4, 5, 6, 7}, {0, 2, 4, 6}, {1, 3, 5, 7}, {0, 1, 4, 5}, {2, 3, 6, 7}
    };

    private final FlowProblem problem;
    private final ElementStream stream;
    private final BitSet porous;
    private final Mask.Rule specimen;

    private final int[] extent;
    /** For each element, a bit for each face that is a wall, and above those one for each on the specimen's outside. */
    private final short[] faces;
    /** For each node, bit a says that it is on an outside face normal to axis a, and bit a + 3 that this is no wall. */
    private final byte[] outside;

    WallFaces(Discretisation grid, Mask.Rule specimen) {
        this.specimen = specimen;
        problem = grid.problem();
        stream = grid.stream();
        porous = grid.porous();

        Shape shape = stream.mask().shape();
        extent = new int[] {shape.nx(), shape.ny(), shape.nz()};
        faces = new short[stream.count()];
        outside = new byte[grid.vertices().count()];
        stream.workers().forRanges(shape.rows(), 256, (from, to) -> {
            byte[] open = new byte[extent[0] + 2];
            for (int row = from; row < to; row++) {
                markRow(row, open);
            }
        });
        grid.loop().forEach(block -> {
            for (int s = block.from(); s < block.to(); s++) {
                if ((faces[s] >> FACES & ALL_FACES) != 0) {
                    markOutside(block.corners(grid.vertices()), s - block.from(), faces[s]);
                }
            }
        });
    }

    /** An outside face that is no wall is an inlet, an outlet or a symmetry plane. */
    private void markOutside(int[][] corners, int index, int kinds) {
        for (int left = kinds >> FACES & ALL_FACES; left != 0; left &= left - 1) {
            int face = Integer.numberOfTrailingZeros(left);
            int symmetry = ~kinds >> face & 1;
            for (int corner = 0; corner < 4; corner++) {
                outside[node(corners, index, face, corner)] |= (byte) ((1 | symmetry << 3) << face / 2);
            }
        }
    }

    /** A bit for each face of an element that is a wall. */
    int of(int element) {
        return faces[element] < POROUS ? faces[element] & ALL_FACES : 0;
    }

    /** Whether a face is on the outside of the specimen, whose position does not depend on the segmentation. */
    boolean isOutside(int element, int face) {
        return (faces[element] >> FACES + face & 1) == 1;
    }

    /** The node at one of the four corners of a face, for an element by its index in a block with these corners. */
    static int node(int[][] corners, int index, int face, int corner) {
        return corners[CORNERS[face][corner] & 3][index + (CORNERS[face][corner] >> 2)];
    }

    /** The normals of the faces on the specimen's outside that a node is on, as a bit for each axis. */
    int outsideNormals(int node) {
        return outside[node] & 7;
    }

    /** The same for the inlet, the outlet and the symmetry planes alone. */
    int symmetryNormals(int node) {
        return outside[node] >> 3;
    }

    /** One coordinate beyond a face: wrapped in a periodic cell, and otherwise −1 outside the image. */
    private int beyond(int at, int axis, int face) {
        int next = face / 2 == axis ? at + 2 * (face % 2) - 1 : at;
        if (next >= 0 && next < extent[axis]) {
            return next;
        }
        return problem.periodic() ? Math.floorMod(next, extent[axis]) : -1;
    }

    /** @param open work space: at x + 1, a bit for each face of the element at x that has an open element beyond it */
    private void markRow(int row, byte[] open) {
        Mask mask = stream.mask();
        int y = row % extent[1];
        int z = row / extent[1];
        int used = (1 << 2 * problem.dimensions()) - 1;
        int border = 0;
        Arrays.fill(open, (byte) 0);
        markOpen(row, 0, 2, open);
        markOpen(row, 1, 0, open);
        if (problem.periodic()) {
            open[1] |= (byte) (open[extent[0] + 1] & 1);
            open[extent[0]] |= (byte) (open[0] & 2);
        }
        for (int face = 2; face < 2 * problem.dimensions(); face++) {
            if ((beyond(y, 1, face) | beyond(z, 2, face)) < 0) {
                border |= 1 << face;
            } else {
                markOpen(beyond(y, 1, face) + extent[1] * beyond(z, 2, face), face, 1, open);
            }
        }
        int ends = problem.periodic() ? 0 : 3;
        for (int run = mask.firstRun(row); run < mask.firstRun(row + 1); run++) {
            int shift = stream.firstFace(run) - mask.start(run);
            for (int x = mask.start(run), end = mask.end(run); x < end; x++) {
                int atEnds = ends & ((x == 0 ? 1 : 0) | (x == extent[0] - 1 ? 2 : 0));
                classify(x + shift, x, y, z, ~open[x + 1] & used, border | atEnds);
            }
        }
    }

    private void markOpen(int row, int face, int offset, byte[] open) {
        Mask mask = stream.mask();
        for (int run = mask.firstRun(row); run < mask.firstRun(row + 1); run++) {
            int shift = stream.firstFace(run) - mask.start(run);
            for (int x = mask.start(run), end = mask.end(run); x < end; x++) {
                open[x + offset] |= (byte) (porous.get(x + shift) ? 0 : 1 << face);
            }
        }
    }

    /** @param closed the faces with no open element beyond them, of which {@code border} are on that of the image */
    private void classify(int element, int x, int y, int z, int closed, int border) {
        int walls = closed;
        int outer = 0;
        for (int left = closed; left != 0; left &= left - 1) {
            int face = Integer.numberOfTrailingZeros(left);
            boolean onBorder = (border >> face & 1) == 1;
            if (onBorder || !isInSpecimen(beyond(x, 0, face), beyond(y, 1, face), beyond(z, 2, face))) {
                boolean symmetry = onBorder && problem.continuesAcross(face / 2);
                walls &= symmetry ? ~(1 << face) : ALL_FACES;
                outer |= 1 << face;
            }
        }
        faces[element] = (short) (walls | outer << FACES | (porous.get(element) ? POROUS : 0));
    }

    private boolean isInSpecimen(int x, int y, int z) {
        int refine = problem.refine();
        return refine == 1 ? specimen.test(x, y, z) : specimen.test(x / refine, y / refine, z / refine);
    }
}
