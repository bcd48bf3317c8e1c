package org.permea.voxel;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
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

    ElementStream(FlowProblem problem, Workers workers) {
        voxels = problem.pores();
        refine = problem.refine();
        mask = voxels.refine(refine);
        periodic = problem.periodic();
        this.workers = workers;
        Shape shape = mask.shape();
        int rowsPerLayer = problem.refine() * (shape.dimensions() == 3 ? shape.ny() : 1);
        IntStream.Builder starts = IntStream.builder().add(0);
        int latest = 0;
        for (int row = rowsPerLayer; row < shape.rows(); row += rowsPerLayer) {
            int start = firstFace(mask.firstRun(row));
            if (start - latest >= MIN_FACES_PER_SLAB && start < count()) {
                starts.add(start);
                latest = start;
            }
        }
        int[] found = starts.build().toArray();
        // The last slab of a periodic cell meets the first, so the two must not run at the same time.
        int kept = periodic && found.length > 1 ? found.length / 2 * 2 : found.length;
        slabs = IntStream.concat(Arrays.stream(found, 0, kept), IntStream.of(count()))
                .toArray();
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

    /** A task on the faces {@code from} up to {@code to}. */
    interface SlabTask<T> {
        T of(int from, int to);
    }

    /** Runs a task on the faces of each slab. Slabs that run at the same time share no vertex. */
    <T> List<T> mapSlabs(SlabTask<T> task) {
        List<T> results = new ArrayList<>();
        for (int parity = 0; parity < 2; parity++) {
            results.addAll(mapAlternateSlabs(parity, task));
        }
        return results;
    }

    /** The elements in a part of the mask. */
    BitSet within(Mask part) {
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
        return elements;
    }

    /** The indicator of the elements: 1 for each, and 0 for padding. */
    float[] indicator() {
        float[] indicator = new float[count()];
        for (int run = 0; run < mask.runs(); run++) {
            Arrays.fill(indicator, firstFace(run), firstFace(run + 1) - 1, 1);
        }
        return indicator;
    }

    private <T> List<T> mapAlternateSlabs(int first, SlabTask<T> task) {
        return workers.map((slabs() + 1 - first) / 2, k -> task.of(slabs[2 * k + first], slabs[2 * k + first + 1]));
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
