package org.permea.mesh;

import java.util.Arrays;
import org.permea.core.InputException;
import org.permea.core.Workers;

/**
 * Finds the cells that share a face. The three lowest vertices identify a face. A counting sort puts the sides into
 * buckets by the first of them, and each bucket is matched in a hash table that is small enough for the cache.
 */
final class FaceMatching {
    /** The sort has a count for each pair of a range of cells and a bucket. */
    private static final int MAX_RANGES = 256;

    private static final int MAX_BUCKETS = 4096;
    private static final int MIN_RANGE = 4096;
    private static final int MIN_BUCKET_BITS = 8;
    private static final long GOLDEN_RATIO = 0x9E3779B97F4A7C15L;

    private final CellType type;
    private final int[] corners;
    private final int faces;
    private final int width;
    /** A bucket has 2 to the power of this many vertices. */
    private final int bucketBits;
    /** For each side its lowest vertex, until it is matched. */
    private final int[] across;

    private final int[] sorted;

    private FaceMatching(CellType type, int[] corners, int vertices) {
        this.type = type;
        this.corners = corners;
        faces = type.faces();
        width = type.vertices();
        bucketBits = Math.max(MIN_BUCKET_BITS, Integer.SIZE - Integer.numberOfLeadingZeros(vertices / MAX_BUCKETS));
        across = new int[Math.multiplyExact(corners.length / width, faces)];
        sorted = new int[across.length];
    }

    /** For each side, the other side with the same vertices, or with their periodic images; or −1. */
    static int[] match(CellType type, int[] corners, int vertices, int[] periodicIds, Workers workers) {
        int[] identified = periodicIds.length == 0 ? corners : new int[corners.length];
        workers.forRanges(periodicIds.length == 0 ? 0 : corners.length, (from, to) -> {
            for (int at = from; at < to; at++) {
                identified[at] = periodicIds[corners[at]];
            }
        });
        FaceMatching matching = new FaceMatching(type, identified, vertices);
        int[] start = matching.sort((vertices >> matching.bucketBits) + 1, workers);
        workers.forEach(start.length - 1, bucket -> matching.pair(start[bucket], start[bucket + 1]));
        return matching.across;
    }

    /** Returns where each bucket starts among the sorted sides. */
    private int[] sort(int buckets, Workers workers) {
        int cells = corners.length / width;
        int length = Math.max(MIN_RANGE, Workers.pieces(cells, MAX_RANGES));
        int[][] next = new int[Workers.pieces(cells, length)][buckets];
        workers.forRanges(cells, length, (from, to) -> {
            for (int cell = from; cell < to; cell++) {
                count(cell, next[from / length]);
            }
        });
        int[] start = new int[buckets + 1];
        for (int bucket = 0, sum = 0; bucket < buckets; bucket++) {
            for (int[] range : next) {
                int count = range[bucket];
                range[bucket] = sum;
                sum += count;
            }
            start[bucket + 1] = sum;
        }
        workers.forRanges(cells, length, (from, to) -> {
            int[] places = next[from / length];
            for (int side = from * faces; side < to * faces; side++) {
                sorted[places[across[side] >> bucketBits]++] = side;
            }
        });
        return start;
    }

    private void count(int cell, int[] counts) {
        for (int face = 0; face < faces; face++) {
            int[] local = type.faceVertices(face);
            int at = cell * width;
            int last = local.length - 1;
            int lowest = min(
                    min(corners[at + local[0]], corners[at + local[1]]),
                    min(corners[at + local[last - 1]], corners[at + local[last]]));
            across[cell * faces + face] = lowest;
            counts[lowest >> bucketBits]++;
        }
    }

    /** Of two vertex indices, without a branch, which would be mispredicted half of the time. */
    private static int min(int a, int b) {
        return b + (a - b & a - b >> Integer.SIZE - 1);
    }

    /** The second and third lowest vertices of a side; in 2D its two vertices. */
    private long key(int side, int lowest) {
        int cell = faces == 4 ? side >> 2 : side / faces;
        int[] local = type.faceVertices(side - cell * faces);
        if (local.length == 4) {
            int[] vertices = new int[local.length];
            Arrays.setAll(vertices, i -> corners[cell * width + local[i]]);
            Arrays.sort(vertices);
            return (long) vertices[1] << Integer.SIZE | vertices[2];
        }
        int a = corners[cell * width + local[0]];
        int b = corners[cell * width + local[1]];
        int c = local.length == 2 ? lowest : corners[cell * width + local[2]];
        int highest = -min(-a, min(-b, -c));
        return (long) (a + b + c - lowest - highest) << Integer.SIZE | highest;
    }

    /** Matches a range of the sorted sides, by open addressing. */
    private void pair(int from, int to) {
        int[] table = new int[2 * Integer.highestOneBit(to - from + 1)];
        int mask = table.length - 1;
        long[] keys = new long[to - from];
        int[] lowests = new int[keys.length];
        for (int i = 0; i < keys.length; i++) {
            int side = sorted[from + i];
            int lowest = across[side];
            long key = key(side, lowest);
            keys[i] = key;
            lowests[i] = lowest;
            int at = (int) ((key * GOLDEN_RATIO + lowest) * GOLDEN_RATIO >>> Integer.SIZE) & mask;
            while (table[at] != 0 && (keys[table[at] - 1] != key || lowests[table[at] - 1] != lowest)) {
                at = at + 1 & mask;
            }
            if (table[at] == 0) {
                table[at] = i + 1;
                across[side] = -1;
            } else {
                join(side, sorted[from + table[at] - 1], lowest);
            }
        }
    }

    private void join(int side, int other, int vertex) {
        if (across[other] >= 0) {
            throw new InputException(
                    "More than two cells share a face at vertex " + vertex + ". Remove the cells that overlap.");
        }
        across[side] = other;
        across[other] = side;
    }
}
