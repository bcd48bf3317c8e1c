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
 * The elements as one stream. A run of n pore voxels along x has n + 1 cross-sections of four corners each, and
 * element s lies between sections s and s + 1. After a run's last section comes a gap: an element of weight 0. Loops
 * over the stream thus have no branches, and read each section once for two elements.
 *
 * <p>A 2D image is one layer of elements whose top and bottom share their unknowns, which makes them bilinear.
 */
final class Sections {
    private static final int FEWEST_PER_SLAB = 8192;

    private final Mask mask;
    private final Workers workers;

    private final boolean periodic;
    /**
     * The first section of each slab, and their total last. A slab has whole voxels, and meets only its two neighbours.
     */
    private final int[] slabs;

    Sections(FlowProblem problem, Workers workers) {
        mask = problem.pores().refine(problem.refine());
        periodic = problem.periodic();
        this.workers = workers;
        Shape shape = mask.shape();
        int rowsPerLayer = problem.refine() * (shape.dimensions() == 3 ? shape.ny() : 1);
        IntStream.Builder starts = IntStream.builder().add(0);
        int latest = 0;
        for (int row = rowsPerLayer; row < shape.rows(); row += rowsPerLayer) {
            int start = first(mask.firstRun(row));
            if (start - latest >= FEWEST_PER_SLAB && start < count()) {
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
        return first(mask.runs());
    }

    /** The first section of a run. */
    int first(int run) {
        return (int) mask.firstVoxel(run) + run;
    }

    int runOf(int section) {
        return lastAtMost(this::first, mask.runs(), section);
    }

    int rowOf(int run) {
        return lastAtMost(mask::firstRun, mask.shape().rows(), run);
    }

    private static int lastAtMost(IntUnaryOperator rising, int count, int bound) {
        int low = 0;
        for (int high = count; high - low > 1; ) {
            int middle = low + high >>> 1;
            if (rising.applyAsInt(middle) <= bound) {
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

    /** What the sections {@code from} up to {@code to} give. */
    interface Slab<T> {
        T of(int from, int to);
    }

    /** Runs a task on the sections of each slab. Slabs that run at the same time share no vertex. */
    <T> List<T> mapSlabs(Slab<T> task) {
        List<T> results = new ArrayList<>();
        for (int parity = 0; parity < 2; parity++) {
            int first = parity;
            results.addAll(workers.map(
                    (slabs() + 1 - first) / 2, k -> task.of(slabs[2 * k + first], slabs[2 * k + first + 1])));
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
                int shift = first(own) - mask.start(own);
                elements.set(shift + part.start(run), shift + part.end(run));
            }
        }
        return elements;
    }

    /** 1 for each element, and 0 for each gap. */
    float[] ones() {
        float[] ones = new float[count()];
        for (int run = 0; run < mask.runs(); run++) {
            Arrays.fill(ones, first(run), first(run + 1) - 1, 1);
        }
        return ones;
    }
}
