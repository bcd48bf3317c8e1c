package org.permea.image;

import java.util.Arrays;
import java.util.IntSummaryStatistics;
import java.util.Optional;
import java.util.function.DoublePredicate;
import java.util.stream.IntStream;
import org.permea.core.Axis;
import org.permea.core.Internal;
import org.permea.core.Progress;

/**
 * The part of an image that is the specimen. The rest is a wall, and counts in neither porosity nor permeability.
 *
 * @param inside in the image's coordinates: one slice that serves for all, or one for each of the image's
 */
@Internal
public record Outline(Mask inside) {
    /** The voxels within a box whose values pass a test, and that are within the scan's own outline. */
    public static Outline of(Scan scan, Box box, DoublePredicate isInside, Progress progress) {
        return new Outline(placed(Pixels.where(scan, box, isInside, progress), box, scan.shape()));
    }

    /** The voxels within a box of an image that pass a rule. */
    public static Outline of(Shape image, Box box, Mask.Rule isInside, Progress progress) {
        Mask part = Mask.of(box.shape(), (x, y, z) -> isInside.test(box.x() + x, box.y() + y, box.z() + z), progress);
        return new Outline(placed(part, box, image));
    }

    private static Mask placed(Mask part, Box box, Shape image) {
        Mask.Builder whole = new Mask.Builder(image);
        for (int row = 0; row < image.rows(); row++) {
            int y = row % image.ny() - box.y();
            int z = row / image.ny() - box.z();
            if (y >= 0 && y < box.shape().ny() && z >= 0 && z < box.shape().nz()) {
                int own = y + box.shape().ny() * z;
                for (int run = part.firstRun(own); run < part.firstRun(own + 1); run++) {
                    whole.addRun(box.x() + part.start(run), box.x() + part.end(run));
                }
            }
            whole.endRow();
        }
        return whole.build();
    }

    /** The number in the mask of a row of the image. */
    private int row(int y, int z) {
        return y + inside.shape().ny() * slice(z);
    }

    int slice(int z) {
        return inside.shape().nz() == 1 ? 0 : z;
    }

    public boolean contains(int x, int y, int z) {
        return inside.runAt(x, y, slice(z)) >= 0;
    }

    /** What is inside both. */
    public Outline and(Outline other) {
        Shape shape = inside.shape().nz() > 1 ? inside.shape() : other.inside.shape();
        Mask.Builder both = new Mask.Builder(shape);
        for (int row = 0; row < shape.rows(); row++) {
            int a = row(row % shape.ny(), row / shape.ny());
            int b = other.row(row % shape.ny(), row / shape.ny());
            for (int i = inside.firstRun(a), j = other.inside.firstRun(b);
                    i < inside.firstRun(a + 1) && j < other.inside.firstRun(b + 1); ) {
                int start = Math.max(inside.start(i), other.inside.start(j));
                int end = Math.min(inside.end(i), other.inside.end(j));
                if (start < end) {
                    both.addRun(start, end);
                }
                if (inside.end(i) == end) {
                    i++;
                } else {
                    j++;
                }
            }
            both.endRow();
        }
        return new Outline(both.build());
    }

    /** The specimen within a box, in the coordinates of that box. */
    public Mask within(Box box) {
        Shape shape = box.shape();
        Mask.Builder part = new Mask.Builder(shape);
        for (int row = 0; row < shape.rows(); row++) {
            int own = row(box.y() + row % shape.ny(), box.z() + row / shape.ny());
            for (int run = inside.firstRun(own); run < inside.firstRun(own + 1); run++) {
                int start = Math.max(0, inside.start(run) - box.x());
                int end = Math.min(shape.nx(), inside.end(run) - box.x());
                if (start < end) {
                    part.addRun(start, end);
                }
            }
            part.endRow();
        }
        return part.build();
    }

    /** The fraction of a box that is specimen. */
    public double coverage(Box box) {
        Shape shape = box.shape();
        return within(
                        inside.shape().nz() > 1
                                ? box
                                : new Box(box.x(), box.y(), 0, new Shape(shape.nx(), shape.ny(), 1)))
                .fraction();
    }

    /** The specimen's voxels in each layer of a box across an axis. */
    public long[] crossSections(Box box, Axis axis) {
        Mask part = within(box);
        Shape shape = box.shape();
        long[] areas = new long[shape.along(axis) + 1];
        for (int row = 0; row < shape.rows(); row++) {
            for (int run = part.firstRun(row); run < part.firstRun(row + 1); run++) {
                int layer = axis == Axis.X ? part.start(run) : axis == Axis.Y ? row % shape.ny() : row / shape.ny();
                int voxels = axis == Axis.X ? 1 : part.end(run) - part.start(run);
                areas[layer] += voxels;
                areas[axis == Axis.X ? part.end(run) : layer + 1] -= voxels;
            }
        }
        for (int layer = 1; layer < areas.length; layer++) {
            areas[layer] += areas[layer - 1];
        }
        return Arrays.copyOf(areas, shape.along(axis));
    }

    /** The smallest box that holds the specimen's voxels within another; empty if that has none. */
    public Optional<Box> bounds(Box box) {
        Box bounds = box;
        for (Axis axis : Axis.values()) {
            long[] areas = crossSections(box, axis);
            IntSummaryStatistics layers = IntStream.range(0, areas.length)
                    .filter(layer -> areas[layer] > 0)
                    .summaryStatistics();
            if (layers.getCount() == 0) {
                return Optional.empty();
            }
            bounds = bounds.trimmed(axis, layers.getMin(), areas.length - 1 - layers.getMax());
        }
        return Optional.of(bounds);
    }
}
