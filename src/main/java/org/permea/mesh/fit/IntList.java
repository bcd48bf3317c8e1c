package org.permea.mesh.fit;

import java.util.Arrays;

/** A growable list of ints that is reused, so that inner loops allocate nothing. */
final class IntList {
    private int[] values = new int[64];
    private int size;

    void add(int value) {
        if (size == values.length) {
            values = Arrays.copyOf(values, 2 * size);
        }
        values[size++] = value;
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

    void moveToFront(int index) {
        int value = values[index];
        values[index] = values[0];
        values[0] = value;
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
