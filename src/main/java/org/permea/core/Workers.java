package org.permea.core;

import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.ForkJoinTask;
import java.util.concurrent.RecursiveAction;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * Parallel loops, which may nest. How work is cut up never depends on the number of threads, and sums are added in a
 * fixed order, so neither does any result. Every piece first checks whether the work was cancelled.
 */
public final class Workers implements AutoCloseable {
    /** Long enough to hide the cost of a task, short enough to balance the load. */
    private static final int RANGE = 1 << 14;

    private static final int WATCH_MS = 200;
    private static final int CLOSING_MS = 2000;

    private final ForkJoinPool pool;
    private final Progress progress;
    /** What ended a thread of the pool, as a lack of memory can. The task that it held is then never done. */
    private volatile Throwable lost;

    /** Work on the indices {@code from} up to {@code to}. */
    public interface Range {
        void run(int from, int to);
    }

    /** One range's term of a sum. */
    public interface RangeSum {
        double of(int from, int to);
    }

    public Workers(int threads, Progress progress) {
        this.pool = new ForkJoinPool(
                threads,
                ForkJoinPool.defaultForkJoinWorkerThreadFactory,
                (thread, cause) -> lost = cause,
                false,
                threads,
                threads,
                1,
                saturated -> true,
                1,
                TimeUnit.MINUTES);
        this.progress = progress;
    }

    /** Runs a whole job on the pool, so that its loops start without a hand-over between threads. */
    public <T> T call(Supplier<T> job) {
        return map(1, only -> job.get()).get(0);
    }

    public void forEach(int count, IntConsumer task) {
        if (count == 0) {
            return;
        }
        Loop loop = new Loop(index -> {
            progress.throwIfCancelled();
            task.accept(index);
        });
        Split all = new Split(0, count, loop);
        if (ForkJoinTask.getPool() == pool) {
            all.compute();
        } else {
            pool.execute(all);
            await(all, loop);
        }
        if (loop.failure instanceof Error error) {
            throw error;
        }
        if (loop.failure instanceof RuntimeException exception) {
            throw exception;
        }
    }

    private void await(Split all, Loop loop) {
        while (!all.isDone() && lost == null) {
            try {
                all.get(WATCH_MS, TimeUnit.MILLISECONDS);
            } catch (TimeoutException | OutOfMemoryError e) {
                // The wait itself needs memory. If the work lacks it too, it will say so.
                continue;
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
                throw new CancellationException();
            } catch (ExecutionException e) {
                throw new IllegalStateException(e);
            }
        }
        loop.failure = all.isDone() ? loop.failure : lost;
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

    /** The number of ranges of a given length that cover {@code size} indices. */
    public static int pieces(int size, int length) {
        return (int) ((size + (long) length - 1) / length);
    }

    private static int end(int piece, int size, int length) {
        return (int) Math.min(size, (piece + 1L) * length);
    }

    /** Waits a little for the threads to end, so that what they hold is free for whoever handles a lack of memory. */
    @Override
    public void close() {
        pool.shutdownNow();
        try {
            pool.awaitTermination(CLOSING_MS, TimeUnit.MILLISECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    /**
     * A task, and the first failure in it. The pool needs memory to record a failure. With none left, its thread would
     * die and leave the others waiting for ever.
     */
    private static final class Loop {
        private final IntConsumer task;
        private volatile Throwable failure;

        Loop(IntConsumer task) {
            this.task = task;
        }
    }

    private static final class Split extends RecursiveAction {
        private static final long serialVersionUID = 1L;

        private final int from;
        private final int to;
        private final transient Loop loop;

        Split(int from, int to, Loop loop) {
            this.from = from;
            this.to = to;
            this.loop = loop;
        }

        @Override
        protected void compute() {
            if (loop.failure != null) {
                return;
            }
            try {
                if (to - from == 1) {
                    loop.task.accept(from);
                } else {
                    int middle = (from + to) >>> 1;
                    invokeAll(new Split(from, middle, loop), new Split(middle, to, loop));
                }
            } catch (RuntimeException | Error e) {
                loop.failure = loop.failure == null ? e : loop.failure;
            }
        }
    }
}
