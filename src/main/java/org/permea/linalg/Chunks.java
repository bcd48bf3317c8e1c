package org.permea.linalg;

import java.util.List;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import org.permea.core.Workers;

/**
 * Ranges of nodes for threads to work on.
 *
 * @param starts the first node of each, and their total last
 */
record Chunks(int[] starts, Workers workers) {
    int count() {
        return starts.length - 1;
    }

    int start(int chunk) {
        return starts[chunk];
    }

    void forEach(IntConsumer task) {
        workers.forEach(count(), task);
    }

    void forRanges(Workers.Range task) {
        forEach(chunk -> task.run(starts[chunk], starts[chunk + 1]));
    }

    <T> List<T> map(IntFunction<T> task) {
        return workers.map(count(), task);
    }
}
