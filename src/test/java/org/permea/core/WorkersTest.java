package org.permea.core;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;

class WorkersTest {
    @Test
    void aFailureInANestedLoopReachesTheCallerAsItIs() {
        OutOfMemoryError failure = new OutOfMemoryError();
        try (Workers workers = new Workers(2, Progress.NONE)) {
            Executable loops = () -> workers.forEach(
                    5,
                    outer -> workers.forEach(7, inner -> {
                        if (outer == 3 && inner == 4) {
                            throw failure;
                        }
                    }));
            assertTrue(failure == assertThrows(OutOfMemoryError.class, loops));
            assertEquals(List.of(0, 1, 4), workers.map(3, i -> i * i));
        }
    }

    @Test
    void aFailedLoopEndsOnlyWhenItsOtherTasksHave() {
        CountDownLatch both = new CountDownLatch(2);
        AtomicInteger ended = new AtomicInteger();
        Thread caller = Thread.currentThread();
        try (Workers workers = new Workers(2, Progress.NONE)) {
            assertThrows(
                    InputException.class,
                    () -> workers.forEach(2, task -> {
                        both.countDown();
                        assertTrue(assertDoesNotThrow(() -> both.await(30, TimeUnit.SECONDS)));
                        if (Thread.currentThread() == caller) {
                            throw new InputException("at once");
                        }
                        assertDoesNotThrow(() -> Thread.sleep(50));
                        ended.incrementAndGet();
                    }));
            assertEquals(1, ended.get());
        }
    }
}
