package org.permea.linalg;

import java.util.Arrays;

/** An edge list, for the links of a {@link Network} that do not fit in its fixed-width rows. */
public final class Links {
    private static final int FIRST_CAPACITY = 16;
    private static final long GOLDEN_RATIO = 0x9e3779b97f4a7c15L;

    private int[] ends = new int[2 * FIRST_CAPACITY];
    private float[] weights = new float[FIRST_CAPACITY];
    private int count;

    void add(int first, int second, float weight) {
        if (count == weights.length) {
            ends = Arrays.copyOf(ends, 4 * count);
            weights = Arrays.copyOf(weights, 2 * count);
        }
        ends[2 * count] = first;
        ends[2 * count + 1] = second;
        weights[count++] = weight;
    }

    void addAll(Links others) {
        for (int k = 0; k < others.count; k++) {
            add(others.end(2 * k), others.end(2 * k + 1), others.weights[k]);
        }
    }

    /** The links whose later end is in a range, with that end first. Parallel ones are merged. */
    Links endingIn(int from, int to) {
        Links own = new Links();
        for (int k = 0; k < count; k++) {
            int later = Math.max(ends[2 * k], ends[2 * k + 1]);
            if (later >= from && later < to) {
                own.add(later, Math.min(ends[2 * k], ends[2 * k + 1]), weights[k]);
            }
        }
        Links merged = new Links();
        int[] places = new int[Integer.highestOneBit(own.count + 1) * 4];
        for (int k = 0; k < own.count; k++) {
            merged.merge(own.end(2 * k), own.end(2 * k + 1), own.weights[k], places);
        }
        return merged;
    }

    /** @param places a hash table of the links, each by its number plus one */
    private void merge(int first, int second, float weight, int[] places) {
        int place = (int) (((long) first << Integer.SIZE | second) * GOLDEN_RATIO >>> Integer.SIZE) & places.length - 1;
        for (; places[place] != 0; place = place + 1 & places.length - 1) {
            int k = places[place] - 1;
            if (ends[2 * k] == first && ends[2 * k + 1] == second) {
                weights[k] += weight;
                return;
            }
        }
        add(first, second, weight);
        places[place] = count;
    }

    int count() {
        return count;
    }

    /** Link k has the ends 2k and 2k + 1. */
    int end(int number) {
        return ends[number];
    }

    float weight(int link) {
        return weights[link];
    }
}
