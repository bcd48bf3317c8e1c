package org.permea.image.specimen;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.permea.core.Axis;
import org.permea.core.Internal;
import org.permea.image.Box;
import org.permea.image.Mask;
import org.permea.image.Outline;
import org.permea.image.Shape;

/**
 * The pores of a box of an image, which are read a part at a time, so that they need not fit in memory.
 *
 * @param pores gives those of any part of the box, in the coordinates of that part
 */
@Internal
public record PoreSource(Box box, Optional<Outline> outline, Function<Box, Mask> pores) {
    private static final int SLAB_VOXELS = 1 << 24;

    /** Enough for the statistics of shapes, and quick to read. */
    private static final int PROBE_SIDE_3D = 200;

    private static final int PROBE_SIDE_2D = 2000;

    /** A square of this part of a circle's diameter lies within the circle. */
    static final double INSCRIBED = 0.7;

    /** Of pores that are in memory, in the coordinates of the box. */
    public static PoreSource of(Box box, Optional<Outline> outline, Mask all) {
        return new PoreSource(
                box, outline, part -> part.equals(box) ? all : new Outline(all).within(part.relativeTo(box)));
    }

    /** All of the pores, if they fill their box and are few enough to be read at once. */
    Optional<Mask> wholeIfSmall() {
        return outline.isEmpty() && box.shape().voxels() <= SLAB_VOXELS
                ? Optional.of(pores.apply(box))
                : Optional.empty();
    }

    /** Fills some projections, in one pass through the image. */
    void project(List<Projection> projections) {
        Shape shape = box.shape();
        int slices = (int) Math.max(1, SLAB_VOXELS / ((long) shape.nx() * shape.ny()));
        for (int z = 0; z < shape.nz(); z += slices) {
            Box slab = box.trimmed(Axis.Z, z, Math.max(0, shape.nz() - z - slices));
            Mask open = pores.apply(slab);
            Optional<Mask> specimen = outline.map(inside -> inside.within(slab));
            for (Projection projection : projections) {
                projection.add(open, specimen, z);
            }
        }
        projections.forEach(Projection::finish);
    }

    /** A projection along each axis of the image, in the order x, y, z. */
    List<Projection> projections() {
        List<Projection> all = Stream.of(Axis.values())
                .filter(axis -> axis == Axis.Z || box.shape().dimensions() == 3)
                .map(axis -> new Projection(box.shape(), axis, 0, box.shape().along(axis), outline.isPresent()))
                .toList();
        project(all);
        return all;
    }

    /**
     * The pores in the middle of a part of the box.
     *
     * @param rounded whether the part's corners are not specimen
     */
    Mask probe(Box part, boolean rounded) {
        return pores.apply(middle(part, rounded));
    }

    /** The box that {@link #probe} reads. */
    public static Box middle(Box part, boolean rounded) {
        int side = part.shape().dimensions() == 3 ? PROBE_SIDE_3D : PROBE_SIDE_2D;
        Box middle = part;
        for (Axis axis : part.shape().axes()) {
            int length = part.shape().along(axis);
            int kept = (int) Math.min(side, Math.ceil(rounded ? INSCRIBED * length : length));
            middle = middle.trimmed(axis, (length - kept) / 2, (length - kept + 1) / 2);
        }
        return middle;
    }
}
