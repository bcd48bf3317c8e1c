package org.permea.linalg;

/** Gives small codes to the distinct values among many, in the order in which they come. 0 has the code 0. */
final class FloatDictionary {
    /** In place of a code, for a new value when all codes are taken. */
    static final int FULL = -1;

    private static final int HASH_BITS = 11;
    private static final int GOLDEN_RATIO = 0x9e3779b1;

    private final float[] table;
    /** A hash table of codes with linear probing. The first place is that of 0; any other is free while it has 0. */
    private final short[] codes = new short[1 << HASH_BITS];

    private int count = 1;

    /** @param capacity the number of codes, a power of two up to 1024 */
    FloatDictionary(int capacity) {
        table = new float[capacity];
    }

    /** The value of each code. */
    float[] table() {
        return table;
    }

    int codeOf(float value) {
        int place = Float.floatToRawIntBits(value) * GOLDEN_RATIO >>> Integer.SIZE - HASH_BITS;
        return table[codes[place]] == value ? codes[place] : probe(value, place);
    }

    private int probe(float value, int first) {
        int place = first;
        while (place == 0 || codes[place] != 0) {
            place = place + 1 & codes.length - 1;
            if (table[codes[place]] == value) {
                return codes[place];
            }
        }
        if (count == table.length) {
            return FULL;
        }
        table[count] = value;
        codes[place] = (short) count;
        return count++;
    }

    /** The nearest number that is no smaller and has so many binary digits after the point. The value is 0 or more. */
    static float roundUp(float value, int digits) {
        int dropped = (1 << 23 - digits) - 1;
        return Float.intBitsToFloat(Float.floatToRawIntBits(value) + dropped & ~dropped);
    }
}
