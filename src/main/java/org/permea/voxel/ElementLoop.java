package org.permea.voxel;

import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.permea.linalg.Precision;
import org.permea.linalg.Reals;

/** Parallel loops over all elements, one {@link ElementBlock} at a time. */
final class ElementLoop {
    private final ElementStream stream;
    private final Q1Element element;
    private final Precision precision;
    private final Queue<ElementBlock> idle = new ConcurrentLinkedQueue<>();

    ElementLoop(ElementStream stream, Q1Element element, Precision precision) {
        this.stream = stream;
        this.element = element;
        this.precision = precision;
    }

    Precision precision() {
        return precision;
    }

    /** Blocks that run at the same time share no vertex, so a task may scatter without locks. */
    void forEach(Consumer<ElementBlock> task) {
        sum(0, (block, none) -> task.accept(block));
    }

    /** A reduction: each block adds its part to {@code count} sums, in an order that does not depend on the threads. */
    double[] sum(int count, BiConsumer<ElementBlock, double[]> task) {
        double[] total = new double[count];
        for (double[] part : stream.mapSlabs((first, end) -> sum(count, task, first, end))) {
            for (int k = 0; k < count; k++) {
                total[k] += part[k];
            }
        }
        return total;
    }

    private double[] sum(int count, BiConsumer<ElementBlock, double[]> task, int first, int end) {
        ElementBlock reused = idle.poll();
        ElementBlock block = reused == null ? new ElementBlock(stream, element, precision) : reused;
        double[] sums = new double[count];
        for (int from = first; from < end - 1; from += ElementBlock.CAPACITY) {
            block.moveTo(from, Math.min(from + ElementBlock.CAPACITY, end - 1));
            task.accept(block, sums);
        }
        idle.add(block);
        return sums;
    }

    /**
     * Mass lumping: for each degree of freedom, the scaled sum of its elements' weights. Padding must have weight 0.
     */
    Reals lump(DofMap nodes, double scale, float[] weights) {
        Reals sums = precision.zeros(nodes.count());
        forEach(block -> {
            block.sum.clear(block.count());
            block.sum.get(0).combine(0, scale, block.load(0, weights), 0, block.count());
            block.sum.scatter(nodes, sums, block.from(), block.to());
        });
        return sums;
    }
}
