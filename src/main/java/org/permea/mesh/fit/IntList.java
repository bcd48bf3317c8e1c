package org.permea.mesh.fit;

import java.util.Arrays;

/** A growable list of ints that is reused, so that inner loops allocate nothing. */
final class IntList {
    private int[] values = new int[32];
    private int size;

    void add(int value) {
        if (size == values.length) {
            values = Arrays.copyOf(values, 2 * size);
        }
        values[size++] = value;
    }

    void add(int first, int second, int third) {
        if (size + 3 > values.length) {
            values = Arrays.copyOf(values, 2 * values.length);
        }
        values[size] = first;
        values[size + 1] = second;
        values[size + 2] = third;
        size += 3;
    }

    void addAll(IntList other) {
        for (int i = 0; i < other.size; i++) {
            add(other.values[i]);
        }
    }

    void addOnce(int value) {
        if (!has(value)) {
            add(value);
        }
    }

    boolean has(int value) {
        for (int i = 0; i < size; i++) {
            if (values[i] == value) {
                return true;
            }
        }
        return false;
    }

    int get(int index) {
        return values[index];
    }

    void set(int index, int value) {
        values[index] = value;
    }

    int size() {
        return size;
    }

    IntList cleared() {
        size = 0;
        return this;
    }

    int[] toArray() {
        return Arrays.copyOf(values, size);
    }
}
