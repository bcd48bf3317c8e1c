package org.permea.voxel;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import org.permea.core.Axis;
import org.permea.core.Workers;
import org.permea.image.Mask;
import org.permea.image.Shape;

/**
 * The elements as one stream. A run of n voxels along x has n + 1 faces normal to x, of four corners each, and element
 * s lies between faces s and s + 1. After a run's last face comes a padding element, of weight 0. Loops over the stream
 * thus have no branches, and read each face once for two elements.
 *
 * <p>A 2D image is one layer of elements whose top and bottom share their degrees of freedom, which makes them
 * bilinear.
 */
final class ElementStream {
    private static final int MIN_FACES_PER_SLAB = 8192;

    private final Mask voxels;
    private final int refine;
    private final Mask mask;
    private final Workers workers;

    private final boolean periodic;
    /**
     * The first face of each slab, and their total last. A slab has whole voxels, and touches only its two neighbours.
     */
    private final int[] slabs;
    /** The first block of each slab, and their total last. */
    private final int[] firstBlocks;
    /** The first element of each block, and the number of faces last. */
    private final int[] blocks;

    ElementStream(FlowProblem problem, Workers workers) {
        voxels = problem.pores();
        refine = problem.refine();
        mask = voxels.refine(refine);
        periodic = problem.periodic();
        this.workers = workers;
        Shape shape = mask.shape();
        int rowsPerLayer = problem.refine() * (shape.dimensions() == 3 ? shape.ny() : 1);
        int[] starts = new int[shape.rows() / rowsPerLayer + 1];
        int found = 1;
        for (int row = rowsPerLayer; row < shape.rows(); row += rowsPerLayer) {
            int start = firstFace(mask.firstRun(row));
            if (start - starts[found - 1] >= MIN_FACES_PER_SLAB && start < count()) {
                starts[found++] = start;
            }
        }
        // The last slab of a periodic cell meets the first, so the two must not run at the same time.
        int kept = periodic && found > 1 ? found / 2 * 2 : found;
        slabs = Arrays.copyOf(starts, kept + 1);
        slabs[kept] = count();
        firstBlocks = new int[kept + 1];
        for (int slab = 0; slab < kept; slab++) {
            firstBlocks[slab + 1] =
                    firstBlocks[slab] + Workers.pieces(slabs[slab + 1] - slabs[slab], ElementBlock.CAPACITY);
        }
        blocks = new int[firstBlocks[kept] + 1];
        for (int slab = 0; slab < kept; slab++) {
            for (int block = firstBlocks[slab]; block < firstBlocks[slab + 1]; block++) {
                blocks[block] = slabs[slab] + (block - firstBlocks[slab]) * ElementBlock.CAPACITY;
            }
        }
        blocks[firstBlocks[kept]] = count();
    }

    boolean periodic() {
        return periodic;
    }

    Mask mask() {
        return mask;
    }

    Workers workers() {
        return workers;
    }

    int count() {
        return firstFace(mask.runs());
    }

    /** The first face of a run. */
    int firstFace(int run) {
        return (int) mask.firstVoxel(run) + run;
    }

    int runOf(int face) {
        return lastAtMost(this::firstFace, mask.runs(), face);
    }

    int rowOf(int run) {
        return lastAtMost(mask::firstRun, mask.shape().rows(), run);
    }

    private static int lastAtMost(IntUnaryOperator increasing, int count, int bound) {
        int low = 0;
        for (int high = count; high - low > 1; ) {
            int middle = low + high >>> 1;
            if (increasing.applyAsInt(middle) <= bound) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return low;
    }

    int slabs() {
        return slabs.length - 1;
    }

    int slabStart(int slab) {
        return slabs[slab];
    }

    int slabOf(int face) {
        return lastAtMost(this::slabStart, slabs(), face);
    }

    int blocks() {
        return blocks.length - 1;
    }

    int firstBlock(int slab) {
        return firstBlocks[slab];
    }

    int blockOf(int face) {
        return lastAtMost(this::blockStart, blocks(), face);
    }

    int blockStart(int block) {
        return blocks[block];
    }

    /** Past the last element of a block, and so its last face. The padding between two slabs is in no block. */
    int blockEnd(int block) {
        return Arrays.binarySearch(firstBlocks, block + 1) >= 0 ? blocks[block + 1] - 1 : blocks[block + 1];
    }

    /** The axis across which the layers lie. */
    int layerAxis() {
        return mask.shape().dimensions() - 1;
    }

    int layers() {
        return mask.shape().along(Axis.values()[layerAxis()]);
    }

    /** The first face of a layer of elements; that of the one past the last is their total. */
    int layerStart(int layer) {
        return firstFace(mask.firstRun(layer * (mask.shape().rows() / layers())));
    }

    /** Runs a task on each slab. Slabs that run at the same time share no vertex. */
    <T> List<T> mapSlabs(IntFunction<T> task) {
        List<T> results = new ArrayList<>(workers.map((slabs() + 1) / 2, pair -> task.apply(2 * pair)));
        results.addAll(workers.map(slabs() / 2, pair -> task.apply(2 * pair + 1)));
        return results;
    }

    /** A bit for each element: whether it is in a part of the mask. */
    long[] within(Mask part) {
        BitSet elements = new BitSet(count());
        for (int row = 0; row < mask.shape().rows(); row++) {
            int own = mask.firstRun(row);
            for (int run = part.firstRun(row); run < part.firstRun(row + 1); run++) {
                while (mask.end(own) < part.end(run)) {
                    own++;
                }
                int shift = firstFace(own) - mask.start(own);
                elements.set(shift + part.start(run), shift + part.end(run));
            }
        }
        return Arrays.copyOf(elements.toLongArray(), Workers.pieces(count(), Long.SIZE));
    }

    /** The indicator of the elements: 1 for each, and 0 for padding. */
    float[] indicator() {
        float[] indicator = new float[count()];
        workers.forRanges(mask.runs(), 2048, (from, to) -> {
            Arrays.fill(indicator, firstFace(from), firstFace(to), 1);
            for (int run = from; run < to; run++) {
                indicator[firstFace(run + 1) - 1] = 0;
            }
        });
        return indicator;
    }

    /** For each element, the value of the voxel that it lies in; 0 for padding. */
    float[] fromVoxels(float[] byVoxel) {
        float[] values = new float[count()];
        workers.forRanges(mask.shape().rows(), 256, (from, to) -> {
            for (int row = from; row < to; row++) {
                for (int run = mask.firstRun(row); run < mask.firstRun(row + 1); run++) {
                    int voxel = firstVoxel(row, run);
                    for (int i = 0; i < mask.end(run) - mask.start(run); i++) {
                        values[firstFace(run) + i] = byVoxel[voxel + i / refine];
                    }
                }
            }
        });
        return values;
    }

    /** The element at a position, or −1 in the solid. */
    int elementAt(int x, int y, int z) {
        int run = mask.runAt(x, y, z);
        return run < 0 ? -1 : firstFace(run) + x - mask.start(run);
    }

    /** The index among the problem's pores of the voxel that the first element of a run lies in. */
    int firstVoxel(int row, int run) {
        int ny = mask.shape().ny();
        int voxelRow = row % ny / refine + voxels.shape().ny() * (row / ny / refine);
        return (int) voxels.firstVoxel(run + voxels.firstRun(voxelRow) - mask.firstRun(row));
    }

    int refine() {
        return refine;
    }
}
