package org.permea.image.specimen;

import java.io.Serializable;
import org.permea.core.Axis;
import org.permea.core.Internal;
import org.permea.core.Progress;
import org.permea.image.Box;
import org.permea.image.Mask;
import org.permea.image.Outline;
import org.permea.image.Shape;

/**
 * A circular cylinder along an axis of an image.
 *
 * @param centre a point on its axis, in voxels from the image's corner
 * @param radius in the units of the spacing
 * @param first its first layer along the axis
 * @param end just past its last layer
 */
@Internal
public record Cylinder(Axis axis, double[] centre, double radius, double[] spacing, int first, int end)
        implements Serializable {
    /** The voxels of a box whose centres are inside it. The box must lie between its ends. */
    public Outline outline(Shape image, Box box, Progress progress) {
        if (axis == Axis.Z) {
            return new Outline(Mask.of(new Shape(image.nx(), image.ny(), 1), this::contains, progress));
        }
        return Outline.of(image, box, this::contains, progress);
    }

    private boolean contains(int x, int y, int z) {
        return square(Axis.X, x) + square(Axis.Y, y) + square(Axis.Z, z) < radius * radius * (1 - 1e-9);
    }

    private double square(Axis along, int voxel) {
        double distance = along == axis ? 0 : (voxel + 0.5 - centre[along.ordinal()]) * spacing[along.ordinal()];
        return distance * distance;
    }

    /** The part of a box that lies between its ends. */
    public Box between(Box box) {
        return box.trimmed(
                axis,
                Math.max(0, first - box.first(axis)),
                Math.max(0, box.first(axis) + box.shape().along(axis) - end));
    }

    /** In voxels along x. */
    public double diameter() {
        return 2 * radius / spacing[0];
    }
}
