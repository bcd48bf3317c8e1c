package org.permea.voxel;

import java.util.Arrays;
import java.util.BitSet;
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
    private static final int FEWEST_PER_SLAB = 4096;

    private final Mask mask;
    private final Workers workers;
    /** The last section of each run; kept only where the rows wrap round. */
    private final BitSet runEnds = new BitSet();

    private final boolean periodic;
    /** The first section of each slab, and their total last. A slab shares vertices only with its two neighbours. */
    private final int[] slabs;

    Sections(Mask mask, boolean periodic, Workers workers) {
        this.mask = mask;
        this.workers = workers;
        Shape shape = mask.shape();
        int rowsPerLayer = shape.dimensions() == 3 ? shape.ny() : 1;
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
        this.periodic = periodic;
        IntStream.range(0, periodic ? mask.runs() : 0).forEach(run -> runEnds.set(first(run + 1) - 1));
    }

    boolean periodic() {
        return periodic;
    }

    /** For a periodic cell only. */
    boolean endsRun(int section) {
        return runEnds.get(section);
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

    int slabs() {
        return slabs.length - 1;
    }

    int slabStart(int slab) {
        return slabs[slab];
    }

    /** Runs a task on the sections of each slab. Slabs that run at the same time share no vertex. */
    void forEachSlab(Workers.Range task) {
        for (int parity = 0; parity < 2; parity++) {
            int first = parity;
            workers.forEach((slabs() + 1 - first) / 2, k -> task.run(slabs[2 * k + first], slabs[2 * k + first + 1]));
        }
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
