package org.permea.core;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntConsumer;

/**
 * Stands in for Permea's thread pool in parallelism.py. It runs every task on one thread and takes its processor time.
 * From those times it finds the share that is in no parallel loop, and how long the run would take on many threads if
 * memory kept up with them.
 */
final class SpinningThreadPool {
    private static final int THREADS = 32;
    private static final ThreadMXBean CLOCK = ManagementFactory.getThreadMXBean();
    private static final Thread MAIN = Thread.currentThread();
    /** The time on many threads that each place in the code would take, with the serial work that precedes it. */
    private static final Map<String, Long> BY_PLACE = new HashMap<>();

    private static int depth;
    private static long inLoops;
    /** What the threads would have saved so far, in the task that is running. */
    private static long saved;

    private static long lastEnd;

    static {
        Runtime.getRuntime().addShutdownHook(new Thread(SpinningThreadPool::report));
    }

    SpinningThreadPool(int threads) {}

    void run(int count, IntConsumer task) {
        long start = CLOCK.getCurrentThreadCpuTime();
        long savedBefore = saved;
        long[] ends = new long[THREADS];
        depth++;
        for (int index = 0; index < count; index++) {
            saved = 0;
            long before = CLOCK.getCurrentThreadCpuTime();
            task.accept(index);
            ends[0] += CLOCK.getCurrentThreadCpuTime() - before - saved;
            Arrays.sort(ends);
        }
        long work = CLOCK.getCurrentThreadCpuTime() - start;
        long onMany = Math.max(ends[THREADS - 1], work / THREADS);
        saved = savedBefore + work - onMany;
        if (--depth == 0) {
            inLoops += work;
            BY_PLACE.merge(caller(), start - lastEnd + onMany, Long::sum);
            lastEnd = start + work;
        }
    }

    private static String caller() {
        return StackWalker.getInstance()
                .walk(frames -> frames.filter(frame -> !frame.getClassName().matches(".*(core\\..*|Subdomains|BlockReals|ElementLoop|ElementStream)"))
                        .findFirst())
                .map(frame -> frame.getFileName() + ":" + frame.getLineNumber())
                .orElse("");
    }

    private static void report() {
        long total = CLOCK.getThreadCpuTime(MAIN.getId());
        System.err.printf(
                "%.1f s on one thread, of which %.1f %% is serial. %d threads could be %.1f times as fast, and the"
                        + " loops alone %.1f times. Their time would go to, or come before:%n",
                total / 1e9,
                100 - 100.0 * inLoops / total,
                THREADS,
                (double) total / (total - saved),
                (double) inLoops / (inLoops - saved));
        BY_PLACE.put("the end", total - lastEnd);
        BY_PLACE.entrySet().stream()
                .sorted(Map.Entry.<String, Long>comparingByValue().reversed())
                .limit(Integer.getInteger("places", 10))
                .forEach(place -> System.err.printf("%6.2f s  %s%n", place.getValue() / 1e9, place.getKey()));
    }

    void close() {}
}
