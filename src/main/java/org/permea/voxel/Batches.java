package org.permea.voxel;

import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.permea.linalg.Precision;
import org.permea.linalg.Reals;

/** Loops over all elements, a {@link Batch} at a time. */
final class Batches {
    private final Sections sections;
    private final Brick brick;
    private final Precision precision;
    private final Queue<Batch> idle = new ConcurrentLinkedQueue<>();

    Batches(Sections sections, Brick brick, Precision precision) {
        this.sections = sections;
        this.brick = brick;
        this.precision = precision;
    }

    Precision precision() {
        return precision;
    }

    /** Batches that run at the same time share no vertex. */
    void forEach(Consumer<Batch> task) {
        sum(0, (batch, none) -> task.accept(batch));
    }

    /** Some sums, to which each batch adds its part. */
    double[] sum(int count, BiConsumer<Batch, double[]> task) {
        double[] total = new double[count];
        for (double[] part : sections.mapSlabs((first, end) -> sum(count, task, first, end))) {
            for (int k = 0; k < count; k++) {
                total[k] += part[k];
            }
        }
        return total;
    }

    private double[] sum(int count, BiConsumer<Batch, double[]> task, int first, int end) {
        Batch reused = idle.poll();
        Batch batch = reused == null ? new Batch(sections, brick, precision) : reused;
        double[] sums = new double[count];
        for (int from = first; from < end - 1; from += Batch.CAPACITY) {
            batch.moveTo(from, Math.min(from + Batch.CAPACITY, end - 1));
            task.accept(batch, sums);
        }
        idle.add(batch);
        return sums;
    }

    /** For each unknown, the sum over its elements of their weights, times a scale. A gap's weight must be 0. */
    Reals lump(Nodes nodes, double scale, float[] weights) {
        Reals sums = precision.zeros(nodes.count());
        forEach(batch -> {
            batch.sum.clear(batch.count());
            batch.sum.get(0).combine(0, scale, batch.load(0, weights), 0, batch.count());
            batch.sum.scatter(nodes, sums, batch.from(), batch.to());
        });
        return sums;
    }
}
