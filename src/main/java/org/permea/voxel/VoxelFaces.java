package org.permea.voxel;

import java.util.List;
import java.util.Optional;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import org.permea.core.Axis;
import org.permea.core.Workers;
import org.permea.image.Connectivity;
import org.permea.image.Mask;
import org.permea.image.Shape;

/**
 * The faces through which the voxels of a mask exchange flux, found from its runs. They are visited slab by slab; a
 * slab is some layers across the image's last axis, and has the faces on the low side of its voxels.
 */
final class VoxelFaces {
    /** In place of a voxel's number, beyond the inlet or the outlet. */
    static final int OUTSIDE = -1;

    private static final int SLAB_SLICES = 8;
    private static final int SLAB_ROWS = 64;

    /** Some faces across one axis, whose voxels follow each other along x. */
    interface Strip {
        /**
         * @param before the number of the first voxel on the low side, or {@link #OUTSIDE}
         * @param after likewise on the high side; x, y and z are its position
         */
        void visit(int before, int after, int count, int x, int y, int z);
    }

    private final Mask voxels;
    private final Shape shape;
    private final Optional<Axis> open;
    private final Workers workers;
    private final int layers;
    private final int slabs;

    /** @param open the axis whose two ends are inlet and outlet; empty for a periodic cell */
    VoxelFaces(Mask voxels, Optional<Axis> open, Workers workers) {
        this.voxels = voxels;
        this.open = open;
        this.workers = workers;
        shape = voxels.shape();
        layers = shape.dimensions() == 3 ? shape.nz() : shape.ny();
        // An even number, so that the first and the last, which touch in a periodic cell, take turns too.
        slabs = Math.max(1, layers / (shape.dimensions() == 3 ? SLAB_SLICES : SLAB_ROWS) / 2 * 2);
    }

    int slabs() {
        return slabs;
    }

    /** The first layer of a slab; that of the one past the last is their total. */
    int firstLayer(int slab) {
        return (int) ((long) layers * slab / slabs);
    }

    /** Works on all slabs side by side. */
    <T> List<T> map(IntFunction<T> task) {
        return workers.map(slabs, task);
    }

    /** The same for a task that writes to the voxels on both sides of its faces: neighbouring slabs take turns. */
    void forEachApart(IntConsumer task) {
        workers.forEach((slabs + 1) / 2, pair -> task.accept(2 * pair));
        workers.forEach(slabs / 2, pair -> task.accept(2 * pair + 1));
    }

    void forEach(int fromLayer, int toLayer, Axis axis, Strip strip) {
        int rowsPerLayer = shape.rows() / layers;
        for (int row = fromLayer * rowsPerLayer; row < toLayer * rowsPerLayer; row++) {
            if (axis == Axis.X) {
                alongRow(row, strip);
            } else {
                acrossRow(row, axis, strip);
            }
        }
    }

    private int number(int run, int x) {
        return (int) voxels.firstVoxel(run) + x - voxels.start(run);
    }

    private void alongRow(int row, Strip strip) {
        int y = row % shape.ny();
        int z = row / shape.ny();
        int first = voxels.firstRun(row);
        int last = voxels.firstRun(row + 1) - 1;
        for (int run = first; run <= last; run++) {
            int start = voxels.start(run);
            strip.visit(number(run, start), number(run, start + 1), voxels.end(run) - start - 1, start + 1, y, z);
        }
        int low = first <= last && voxels.start(first) == 0 ? number(first, 0) : OUTSIDE;
        int high = first <= last && voxels.end(last) == shape.nx() ? number(last, shape.nx() - 1) : OUTSIDE;
        if (open.isEmpty() && low != OUTSIDE && high != OUTSIDE) {
            strip.visit(high, low, 1, 0, y, z);
        }
        if (isOpen(Axis.X) && low != OUTSIDE) {
            strip.visit(OUTSIDE, low, 1, 0, y, z);
        }
        if (isOpen(Axis.X) && high != OUTSIDE) {
            strip.visit(high, OUTSIDE, 1, shape.nx(), y, z);
        }
    }

    private boolean isOpen(Axis axis) {
        return open.isPresent() && open.get() == axis;
    }

    private void acrossRow(int row, Axis axis, Strip strip) {
        int y = row % shape.ny();
        int z = row / shape.ny();
        int layer = axis == Axis.Y ? y : z;
        int last = shape.along(axis) - 1;
        int stride = axis == Axis.Y ? 1 : shape.ny();
        if (layer > 0 || open.isEmpty()) {
            between(layer > 0 ? row - stride : row + last * stride, row, strip);
        }
        for (int run = voxels.firstRun(row); isOpen(axis) && run < voxels.firstRun(row + 1); run++) {
            int x = voxels.start(run);
            int count = voxels.end(run) - x;
            if (layer == 0) {
                strip.visit(OUTSIDE, number(run, x), count, x, y, z);
            }
            if (layer == last) {
                strip.visit(number(run, x), OUTSIDE, count, x, axis == Axis.Y ? y + 1 : y, axis == Axis.Z ? z + 1 : z);
            }
        }
    }

    private void between(int low, int high, Strip strip) {
        int y = high % shape.ny();
        int z = high / shape.ny();
        Connectivity.forTouchingRuns(voxels, low, high, (before, after) -> {
            int x = Math.max(voxels.start(before), voxels.start(after));
            int count = Math.min(voxels.end(before), voxels.end(after)) - x;
            strip.visit(number(before, x), number(after, x), count, x, y, z);
        });
    }
}
