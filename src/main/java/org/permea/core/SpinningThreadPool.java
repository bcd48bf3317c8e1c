package org.permea.core;

import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;
import java.util.function.IntConsumer;

/**
 * A work-sharing thread pool for nested parallel loops. A thread with nothing to do stays awake for a moment: a solve
 * has hundreds of short loops, and on a virtual machine a core that has gone to sleep can take milliseconds to wake.
 */
final class SpinningThreadPool {
    private static final long AWAKE_NANOS = 5_000_000;
    private static final long NAP_NANOS = 200_000;

    /** The loops that are under way, from the outermost. */
    private final Queue<Loop> loops = new ConcurrentLinkedQueue<>();

    private final List<Thread> helpers = new ArrayList<>();
    private final AtomicLong opened = new AtomicLong();
    private volatile boolean closed;

    /** A failure is kept in a field, since there may be no memory left for more. */
    private static final class Loop {
        private final long number;
        private final int count;
        private final IntConsumer task;
        private final AtomicInteger next = new AtomicInteger();
        private final AtomicInteger done = new AtomicInteger();
        private volatile Throwable failure;

        Loop(long number, int count, IntConsumer task) {
            this.number = number;
            this.count = count;
            this.task = task;
        }

        /** Runs one more index, if there is one. */
        boolean step() {
            int index = next.get() < count ? next.getAndIncrement() : count;
            if (index >= count) {
                return false;
            }
            try {
                if (failure == null) {
                    task.accept(index);
                }
            } catch (RuntimeException | Error e) {
                failure = failure == null ? e : failure;
            } finally {
                done.incrementAndGet();
            }
            return true;
        }
    }

    /** The thread that runs a loop is one of them. Far more threads than cores would only be in each other's way. */
    SpinningThreadPool(int threads) {
        for (int helper = 1; helper < Math.min(threads, 2 * Runtime.getRuntime().availableProcessors()); helper++) {
            Thread thread = new Thread(this::help, "Permea worker");
            thread.setDaemon(true);
            helpers.add(thread);
        }
        helpers.forEach(Thread::start);
    }

    /** Ends only when every index that was begun has ended. */
    void run(int count, IntConsumer task) {
        Loop loop = new Loop(opened.incrementAndGet(), count, task);
        loops.add(loop);
        for (int helper = 0; helper < helpers.size(); helper++) {
            LockSupport.unpark(helpers.get(helper));
        }
        for (long busy = System.nanoTime(); loop.done.get() < count; ) {
            // Only later loops are helped with, as a task of an outer one would keep this one waiting.
            if (loop.step() || stepAfter(loop.number)) {
                busy = System.nanoTime();
            } else if (System.nanoTime() - busy < AWAKE_NANOS) {
                Thread.yield();
            } else {
                LockSupport.parkNanos(NAP_NANOS);
            }
        }
        loops.remove(loop);
        if (loop.failure instanceof Error error) {
            throw error;
        }
        if (loop.failure instanceof RuntimeException exception) {
            throw exception;
        }
    }

    private boolean stepAfter(long number) {
        try {
            for (Loop loop : loops) {
                if (loop.number > number && loop.step()) {
                    return true;
                }
            }
            return false;
        } catch (OutOfMemoryError e) {
            // Looking for work needs memory. If the work lacks it too, that will say so.
            return false;
        }
    }

    private void help() {
        for (long busy = System.nanoTime(); !closed; ) {
            if (stepAfter(0)) {
                busy = System.nanoTime();
            } else if (System.nanoTime() - busy < AWAKE_NANOS) {
                Thread.yield();
            } else {
                LockSupport.park();
            }
        }
    }

    void close() {
        closed = true;
        helpers.forEach(LockSupport::unpark);
    }
}
