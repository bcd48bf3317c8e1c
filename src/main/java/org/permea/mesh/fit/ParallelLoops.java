package org.permea.mesh.fit;

import java.util.List;
import java.util.function.IntConsumer;
import java.util.function.IntPredicate;
import java.util.function.ObjIntConsumer;
import org.permea.core.Workers;
import org.permea.linalg.Groups;

/** Parallel loops over vertices or cells. What they collect is in the order of the indices. */
final class ParallelLoops {
    /** The indices of one task. */
    static final int RANGE = 2048;

    /** Adds what the indices {@code from} up to {@code to} give to a list. */
    interface Collector {
        void collect(int from, int to, IntList found);
    }

    private ParallelLoops() {}

    static void forEach(Workers workers, int size, IntConsumer task) {
        workers.forRanges(size, RANGE, (from, to) -> {
            for (int index = from; index < to; index++) {
                task.accept(index);
            }
        });
    }

    static int[] collect(Workers workers, int size, Collector collector) {
        List<int[]> parts = workers.map(Workers.pieces(size, RANGE), piece -> {
            IntList found = new IntList();
            collector.collect(piece * RANGE, Math.min(size, (piece + 1) * RANGE), found);
            return found.toArray();
        });
        int[] start = new int[parts.size() + 1];
        for (int piece = 0; piece < parts.size(); piece++) {
            start[piece] = parts.get(piece).length;
        }
        int[] all = new int[toOffsets(start)];
        workers.forEach(
                parts.size(),
                piece -> System.arraycopy(parts.get(piece), 0, all, start[piece], start[piece + 1] - start[piece]));
        return all;
    }

    /** The indices that pass a test. */
    static int[] select(Workers workers, int size, IntPredicate test) {
        return collect(workers, size, (from, to, found) -> {
            for (int index = from; index < to; index++) {
                if (test.test(index)) {
                    found.add(index);
                }
            }
        });
    }

    /** For each index, the group of what it adds to a list. */
    static Groups groups(Workers workers, int size, ObjIntConsumer<IntList> adder) {
        int[] start = new int[size + 1];
        int[] members = collect(workers, size, (from, to, found) -> {
            for (int index = from; index < to; index++) {
                int before = found.size();
                adder.accept(found, index);
                start[index] = found.size() - before;
            }
        });
        toOffsets(start);
        return new Groups(start, members);
    }

    /** Replaces each count by the sum of those before it, and returns the total. */
    static int toOffsets(int[] counts) {
        int sum = 0;
        for (int i = 0; i < counts.length; i++) {
            int count = counts[i];
            counts[i] = sum;
            sum = Math.addExact(sum, count);
        }
        return sum;
    }
}
