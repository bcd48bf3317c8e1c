package org.permea.mesh.fit;

import java.util.Locale;
import java.util.OptionalDouble;
import java.util.function.IntUnaryOperator;
import org.permea.core.InputException;
import org.permea.core.Memory;
import org.permea.core.Numbers;
import org.permea.image.Shape;

/**
 * Refuses a mesh that is too large, before it is made, and names the size that would fit.
 *
 * @param bytesPerCell that the finished mesh and the work on it will take
 */
record Room(Shape shape, double bytesPerCell) {
    /** For the grids of materials, sizes and vertices. */
    private static final double BYTES_PER_VOXEL = 24;
    /** Four places for each must fit an array. */
    private static final double MOST_CELLS = Integer.MAX_VALUE / 8;
    /** A size is named only if this much more would fit too. */
    private static final double MARGIN = 1.25;

    void requireGrid() {
        double bytes = BYTES_PER_VOXEL * shape.voxels();
        if (shape.voxels() > 4 * MOST_CELLS || !Memory.fits(bytes)) {
            double cells = (double) Lattice.cellsPerCube(shape.dimensions()) * shape.voxels();
            throw Memory.refusal(
                    "Meshing " + shape + " voxels, before it makes any cell,", bytes, "Use " + crop(cells));
        }
    }

    boolean holds(double cells) {
        return cells <= MOST_CELLS && Memory.fits(cells * bytesPerCell);
    }

    boolean holdsWell(double cells) {
        return holds(MARGIN * cells);
    }

    /** Takes the size at which the whole sample would fit, if there is one. */
    InputException refusal(double cells, OptionalDouble size) {
        String job = String.format(Locale.ROOT, "The work on a mesh of about %,.0f cells", cells);
        String sized =
                size.isEmpty() ? "" : "mesh_size " + Numbers.format(size.getAsDouble(), 3) + " and refine 1, or ";
        String cure = "It would fit with " + sized + crop(cells) + ". Use that";
        return cells * bytesPerCell > Memory.free()
                ? Memory.refusal(job, cells * bytesPerCell, cure)
                : new InputException(job + " is more than Java's arrays can hold. " + cure + ".");
    }

    /** A part of the sample, of the same proportions, that would fit if it were of the same kind throughout. */
    private String crop(double cells) {
        double bytes = cells * bytesPerCell + BYTES_PER_VOXEL * shape.voxels();
        double share = Math.min(Memory.free() / bytes, MOST_CELLS / cells) / MARGIN / MARGIN;
        double scale = Math.pow(share, 1.0 / shape.dimensions());
        IntUnaryOperator side = length -> Math.max(Math.min(2, length), (int) (scale * length));
        return "a crop of "
                + new Shape(side.applyAsInt(shape.nx()), side.applyAsInt(shape.ny()), side.applyAsInt(shape.nz()))
                + " voxels";
    }
}
