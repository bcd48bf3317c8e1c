package org.permea.voxel;

import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.permea.linalg.DictionaryVector;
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
        for (double[] part : stream.mapSlabs(slab -> {
            double[] sums = new double[count];
            inTurn(stream.firstBlock(slab), stream.firstBlock(slab + 1), block -> task.accept(block, sums));
            return sums;
        })) {
            for (int k = 0; k < count; k++) {
                total[k] += part[k];
            }
        }
        return total;
    }

    /** A range of blocks, one after another on the caller's thread. */
    void inTurn(int from, int to, Consumer<ElementBlock> task) {
        ElementBlock reused = idle.poll();
        ElementBlock block = reused == null ? new ElementBlock(stream, element, precision) : reused;
        for (int index = from; index < to; index++) {
            block.moveTo(index);
            task.accept(block);
        }
        block.forget();
        idle.add(block);
    }

    /**
     * Mass lumping: for each degree of freedom, the scaled sum of its elements' weights. Padding must have weight 0.
     */
    Reals lump(DofMap nodes, double scale, DictionaryVector weights) {
        Reals sums = precision.zeros(nodes.count());
        forEach(block -> {
            block.sum.get(0).combine(0, scale, block.load(0, weights), 0, block.count());
            block.sum.scatterSum(nodes, sums);
        });
        return sums;
    }
}
