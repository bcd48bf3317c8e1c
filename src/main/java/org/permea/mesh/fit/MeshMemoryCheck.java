package org.permea.mesh.fit;

import java.util.Locale;
import java.util.OptionalDouble;
import org.permea.core.InputException;
import org.permea.core.Memory;
import org.permea.core.Numbers;
import org.permea.image.Box;
import org.permea.image.Mask;
import org.permea.image.Shape;

/**
 * Rejects a mesh that would not fit in memory before it is built, and suggests a size or a crop that would.
 *
 * @param voxels those to be meshed
 * @param box where they lie in the image
 * @param bytesPerCell that the finished mesh and the work on it will take
 */
record MeshMemoryCheck(Mask voxels, Box box, double bytesPerCell) {
    /** For the grids of materials, sizes and vertices. */
    private static final double BYTES_PER_VOXEL = 24;
    /** Four vertex indices per cell must fit in one array. */
    private static final double MAX_CELLS = Integer.MAX_VALUE / 8;
    /** A size is suggested only if this multiple of its cells would fit too. */
    private static final double MARGIN = 1.25;

    MeshMemoryCheck with(double otherBytesPerCell) {
        return new MeshMemoryCheck(voxels, box, otherBytesPerCell);
    }

    void requireGrid() {
        Shape shape = box.shape();
        double bytes = BYTES_PER_VOXEL * shape.voxels();
        if (shape.voxels() > 4 * MAX_CELLS || !Memory.fits(bytes)) {
            double cells = (double) BccLattice.cellsPerCube(shape.dimensions()) * voxels.count();
            throw Memory.refusal(
                    "Meshing " + shape + " voxels, before it makes any cell,", bytes, "Use " + crop(cells));
        }
    }

    void require(double cells) {
        if (!fits(cells)) {
            throw refusal(cells, OptionalDouble.empty());
        }
    }

    boolean fits(double cells) {
        return cells <= MAX_CELLS && Memory.fits(cells * bytesPerCell);
    }

    boolean fitsWithMargin(double cells) {
        return fits(MARGIN * cells);
    }

    /** Takes the size at which the whole sample would fit, if there is one. */
    InputException refusal(double cells, OptionalDouble size) {
        String job = String.format(Locale.ROOT, "The work on a mesh of about %,.0f cells", cells);
        String sized =
                size.isEmpty() ? "" : "mesh_size=" + Numbers.format(size.getAsDouble(), 3) + " and refine=1, or ";
        String cure = "It would fit with " + sized + crop(cells) + ". Use that";
        return cells * bytesPerCell > Memory.free()
                ? Memory.refusal(job, cells * bytesPerCell, cure)
                : new InputException(job + " is more than Java's arrays can hold. " + cure + ".");
    }

    /** The largest crop at the sample's first corner, of the same proportions, that fits with a wide margin. */
    private String crop(double cells) {
        Shape whole = box.shape();
        double free = Memory.free() / MARGIN / MARGIN;
        for (double scale = 1; ; scale *= 0.95) {
            Shape part = new Shape(side(whole.nx(), scale), side(whole.ny(), scale), side(whole.nz(), scale));
            double share = cells * count(part) / voxels.count();
            if (share * bytesPerCell + BYTES_PER_VOXEL * part.voxels() <= free && share <= MAX_CELLS / MARGIN
                    || scale * whole.voxels() < 1) {
                return "the crop " + new Box(box.x(), box.y(), box.z(), part);
            }
        }
    }

    private static int side(int length, double scale) {
        return Math.max(Math.min(2, length), (int) (scale * length));
    }

    private long count(Shape part) {
        long count = 0;
        for (int line = 0; line < part.rows(); line++) {
            int row = line % part.ny() + box.shape().ny() * (line / part.ny());
            for (int run = voxels.firstRun(row); run < voxels.firstRun(row + 1); run++) {
                count += Math.max(0, Math.min(part.nx(), voxels.end(run)) - voxels.start(run));
            }
        }
        return count;
    }
}
