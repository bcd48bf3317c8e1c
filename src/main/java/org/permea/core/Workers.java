package org.permea.core;

import java.util.BitSet;
import java.util.List;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * Parallel loops, which may nest. How work is cut up never depends on the number of threads, and sums are added in a
 * fixed order, so neither does any result. Every piece first checks whether the work was cancelled.
 */
public final class Workers implements AutoCloseable {
    /** Long enough to hide the cost of a task, short enough to balance the load, and whole words of bits. */
    private static final int RANGE = 1 << 14;

    private final SpinningThreadPool pool;
    private final Progress progress;
    private volatile boolean alone;

    /** Work on the indices {@code from} up to {@code to}. */
    public interface Range {
        void run(int from, int to);
    }

    /** One range's term of a sum. */
    public interface RangeSum {
        double of(int from, int to);
    }

    public Workers(int threads, Progress progress) {
        pool = new SpinningThreadPool(threads);
        this.progress = progress;
    }

    /**
     * Runs a job, and all of its loops, on one thread. That suits short work in code that Java has not compiled yet: it
     * counts how often each branch of such code is taken, and threads hold each other up at those counters.
     */
    public <T> T alone(Supplier<T> job) {
        alone = true;
        try {
            return job.get();
        } finally {
            alone = false;
        }
    }

    /** Runs some tasks side by side. */
    public void all(Runnable... tasks) {
        forEach(tasks.length, index -> tasks[index].run());
    }

    public void forEach(int count, IntConsumer task) {
        IntConsumer checked = index -> {
            progress.throwIfCancelled();
            task.accept(index);
        };
        if (count > 1 && !alone) {
            pool.run(count, checked);
            return;
        }
        for (int index = 0; index < count; index++) {
            checked.accept(index);
        }
    }

    public <T> List<T> map(int count, IntFunction<T> task) {
        AtomicReferenceArray<T> results = new AtomicReferenceArray<>(count);
        forEach(count, index -> results.set(index, task.apply(index)));
        return IntStream.range(0, count).mapToObj(results::get).toList();
    }

    /** Covers 0 up to {@code size} with ranges that suit a few operations for each index. */
    public void forRanges(int size, Range task) {
        forRanges(size, RANGE, task);
    }

    public void forRanges(int size, int length, Range task) {
        forEach(pieces(size, length), piece -> task.run(piece * length, end(piece, size, length)));
    }

    public double sum(int size, RangeSum term) {
        double[] terms = new double[pieces(size, RANGE)];
        forRanges(size, (from, to) -> terms[from / RANGE] = term.of(from, to));
        double sum = 0;
        for (double value : terms) {
            sum += value;
        }
        return sum;
    }

    /** The indices from 0 up to {@code size} that pass a test. */
    @Internal
    public BitSet select(int size, IntPredicate passes) {
        long[] words = new long[pieces(size, Long.SIZE)];
        forRanges(size, (from, to) -> {
            for (int index = from; index < to; index++) {
                if (passes.test(index)) {
                    words[index / Long.SIZE] |= 1L << index;
                }
            }
        });
        return BitSet.valueOf(words);
    }

    /** The number of ranges of a given length that cover {@code size} indices. */
    public static int pieces(int size, int length) {
        return (int) ((size + (long) length - 1) / length);
    }

    private static int end(int piece, int size, int length) {
        return (int) Math.min(size, (piece + 1L) * length);
    }

    @Override
    public void close() {
        pool.close();
    }
}
