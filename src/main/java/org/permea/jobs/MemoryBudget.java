package org.permea.jobs;

import java.util.concurrent.CancellationException;
import org.permea.core.Memory;
import org.permea.core.Progress;
import org.permea.core.Workers;

/** Shares out memory and threads among concurrent jobs. */
final class MemoryBudget {
    /** The rest is for the jobs that are reading their images. */
    private static final double SHARE = 0.8;

    private final int threads;
    private final Progress whole;
    private final double budget;
    private double taken;
    private int holders;
    private int unfinished;
    private volatile boolean cancelled;

    MemoryBudget(int threads, int jobs, Progress whole) {
        this(threads, jobs, SHARE * Memory.free(), whole);
    }

    MemoryBudget(int threads, int jobs, double budget, Progress whole) {
        this.threads = threads;
        this.whole = whole;
        this.budget = budget;
        unfinished = jobs;
    }

    Claim open() {
        return new Claim();
    }

    void cancel() {
        cancelled = true;
    }

    /** One job's view of the run. A job that needs more than all there is runs alone. */
    final class Claim implements Progress.Silent, AutoCloseable {
        private double own;

        @Override
        public boolean cancelled() {
            return cancelled || whole.cancelled();
        }

        @Override
        public int claim(double bytes, int wanted) {
            synchronized (MemoryBudget.this) {
                release();
                try {
                    while (holders > 0 && taken + bytes > budget) {
                        MemoryBudget.this.wait();
                    }
                } catch (InterruptedException e) {
                    Thread.currentThread().interrupt();
                    throw new CancellationException();
                }
                own = Math.max(1, bytes);
                taken += own;
                holders++;
                int concurrent = (int) Math.max(1, Math.min(budget / own, Math.min(threads, unfinished)));
                return Math.min(wanted, Workers.pieces(threads, concurrent));
            }
        }

        private void release() {
            holders -= own > 0 ? 1 : 0;
            taken -= own;
            own = 0;
            MemoryBudget.this.notifyAll();
        }

        @Override
        public void close() {
            synchronized (MemoryBudget.this) {
                release();
                unfinished--;
            }
        }
    }
}
