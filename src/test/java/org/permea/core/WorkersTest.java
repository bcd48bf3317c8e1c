package org.permea.core;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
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
    void theDeathOfAThreadEndsTheWait() {
        OutOfMemoryError failure = new OutOfMemoryError();
        try (Workers workers = new Workers(2, Progress.NONE)) {
            Executable lost = () -> workers.forEach(1, only -> {
                Thread thread = Thread.currentThread();
                thread.getUncaughtExceptionHandler().uncaughtException(thread, failure);
                while (!thread.isInterrupted()) {
                    Thread.onSpinWait();
                }
            });
            assertTrue(failure == assertThrows(OutOfMemoryError.class, lost));
        }
    }
}
