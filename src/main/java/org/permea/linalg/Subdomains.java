package org.permea.linalg;

import java.util.List;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import org.permea.core.Workers;

/**
 * Consecutive ranges of nodes, each of which one thread smooths.
 *
 * @param starts the first node of each, and their total last
 */
record Subdomains(int[] starts, Workers workers) {
    int count() {
        return starts.length - 1;
    }

    int start(int subdomain) {
        return starts[subdomain];
    }

    /** The size of the largest. */
    int largest() {
        int largest = 0;
        for (int subdomain = 0; subdomain < count(); subdomain++) {
            largest = Math.max(largest, starts[subdomain + 1] - starts[subdomain]);
        }
        return largest;
    }

    void forEach(IntConsumer task) {
        workers.forEach(count(), task);
    }

    void forRanges(Workers.Range task) {
        forEach(subdomain -> task.run(starts[subdomain], starts[subdomain + 1]));
    }

    <T> List<T> map(IntFunction<T> task) {
        return workers.map(count(), task);
    }
}
