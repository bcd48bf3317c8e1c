package org.permea.jobs;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletionService;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorCompletionService;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;
import org.permea.core.FailureKind;
import org.permea.core.Progress;
import org.permea.image.ScanSource;

/** Runs jobs side by side in this process, as many as there are threads and memory for. */
public record LocalRunner(int threads, Function<String, ScanSource> images) implements Runner {
    private static final int POLL_MS = 100;
    private static final int CLOSING_SECONDS = 5;

    private record Done<T extends Serializable>(int place, Attempt<T> attempt) {}

    @Override
    public <T extends Serializable> void run(
            List<? extends Job<T>> jobs, ObjIntConsumer<Attempt<T>> done, Progress progress) {
        List<Integer> outOfMemory = new ArrayList<>();
        sideBySide(
                jobs,
                (attempt, place) -> {
                    if (attempt.failure() == FailureKind.OUT_OF_MEMORY && Math.min(threads, jobs.size()) > 1) {
                        outOfMemory.add(place);
                    } else {
                        done.accept(attempt, place);
                    }
                },
                progress);
        // Not all work says beforehand what it needs, so a job that found too little memory has another try alone.
        outOfMemory.forEach(place -> done.accept(jobs.get(place).attempt(images, progress.part("", 1, 1)), place));
    }

    private <T extends Serializable> void sideBySide(
            List<? extends Job<T>> jobs, ObjIntConsumer<Attempt<T>> done, Progress progress) {
        MemoryBudget budget = new MemoryBudget(threads, jobs.size(), progress);
        ExecutorService pool = Executors.newFixedThreadPool(threads);
        CompletionService<Done<T>> results = new ExecutorCompletionService<>(pool);
        try {
            IntStream.range(0, jobs.size())
                    .forEach(place -> results.submit(() -> {
                        try (MemoryBudget.Claim claim = budget.open()) {
                            return new Done<>(place, jobs.get(place).attempt(images, claim));
                        }
                    }));
            for (int count = 0; count < jobs.size(); ) {
                progress.throwIfCancelled();
                progress.report(count + " of " + jobs.size() + " solved", (double) count / jobs.size());
                Future<Done<T>> next = results.poll(POLL_MS, TimeUnit.MILLISECONDS);
                if (next != null) {
                    done.accept(next.get().attempt, next.get().place);
                    count++;
                }
            }
        } catch (ExecutionException e) {
            throw e.getCause() instanceof CancellationException cancelled
                    ? cancelled
                    : new IllegalStateException(e.getCause());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException();
        } finally {
            budget.cancel();
            stop(pool);
        }
    }

    /** Waits for the jobs to see that they are cancelled, so that their memory is free. */
    private static void stop(ExecutorService pool) {
        pool.shutdownNow();
        try {
            pool.awaitTermination(CLOSING_SECONDS, TimeUnit.SECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
