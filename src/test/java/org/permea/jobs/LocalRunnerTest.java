package org.permea.jobs;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.permea.Fixtures.assertRefused;

import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.permea.core.InputException;
import org.permea.core.Memory;
import org.permea.core.Progress;

class LocalRunnerTest {
    @Test
    void jobsRunSideBySideAndOneThatLacksMemoryRunsAgainAlone() {
        CountDownLatch together = new CountDownLatch(2);
        AtomicInteger tries = new AtomicInteger();
        Job<String> meets = (images, progress) -> {
            together.countDown();
            return assertDoesNotThrow(() -> together.await(30, TimeUnit.SECONDS)) ? "met" : "alone";
        };
        Job<String> greedy = (images, progress) -> {
            if (tries.incrementAndGet() == 1) {
                throw Memory.refusal("This", 1e15, "Wait");
            }
            return "fitted";
        };
        Job<String> broken = (images, progress) -> {
            throw new InputException("broken");
        };
        String[] found = new String[4];
        new LocalRunner(2, name -> null)
                .run(
                        List.of(meets, meets, greedy, broken),
                        (attempt, place) -> found[place] = attempt.failed() ? attempt.error() : attempt.value(),
                        Progress.NONE);
        assertEquals(List.of("met", "met", "fitted", "broken"), List.of(found));
    }

    @Test
    void aLargeJobWaitsForRoomAndThenHasAllThreads() throws Exception {
        MemoryBudget claims = new MemoryBudget(8, 100, 100, Progress.NONE);
        MemoryBudget.Claim small = claims.open();
        assertEquals(1, small.claim(10, 8));
        FutureTask<Integer> large = new FutureTask<>(() -> claims.open().claim(95, 8));
        Thread waiting = new Thread(large);
        waiting.start();
        while (waiting.isAlive() && waiting.getState() != Thread.State.WAITING) {
            Thread.onSpinWait();
        }
        assertFalse(large.isDone());
        small.close();
        assertEquals(8, large.get(30, TimeUnit.SECONDS));
    }

    @Test
    void aFailureToSaveStopsTheJobsThatAreRunning() {
        AtomicInteger stopped = new AtomicInteger();
        CountDownLatch started = new CountDownLatch(1);
        Job<String> quick =
                (images, progress) -> String.valueOf(assertDoesNotThrow(() -> started.await(30, TimeUnit.SECONDS)));
        Job<String> endless = (images, progress) -> {
            started.countDown();
            while (!progress.cancelled()) {
                Thread.onSpinWait();
            }
            return String.valueOf(stopped.incrementAndGet());
        };
        assertRefused(
                "full",
                () -> new LocalRunner(2, name -> null)
                        .run(
                                List.of(quick, endless),
                                (attempt, place) -> {
                                    throw new InputException("full");
                                },
                                Progress.NONE));
        assertEquals(1, stopped.get());
    }
}
