package org.permea.linalg;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.FloatBuffer;
import java.nio.IntBuffer;

/**
 * Converts blocks of whole numbers between floats and 16 bits, two to an int, with work space for one thread.
 *
 * <p>Java 17 has no vector instructions for a cast. But a small number that is added to {@link #BIAS} has its nearest
 * integer in the lowest bits of the sum, and a copy through a buffer reads the bits of floats as ints.
 */
final class ShortCodec {
    static final int BLOCK = SearchDirections.ALIGNMENT;
    static final float BIAS = 0x1.8p23f;

    /** The ints of a block. */
    static final int WORDS = BLOCK / 2;

    private final int[] words = new int[WORDS];
    private final int[] high = new int[WORDS];
    private final int[] low = new int[WORDS];
    private final ByteBuffer bytes = ByteBuffer.allocate(Float.BYTES * BLOCK).order(ByteOrder.nativeOrder());
    private final IntBuffer ints = bytes.asIntBuffer();
    private final FloatBuffer floats = bytes.asFloatBuffer();

    /** Sets each value to the bias plus its number. */
    void widen(int[] packed, int block, float[] biased) {
        System.arraycopy(packed, WORDS * block, words, 0, WORDS);
        unpack(words, high, low);
        ints.put(0, high).put(WORDS, low);
        floats.get(0, biased);
    }

    /** The inverse. */
    void narrow(float[] biased, int[] packed, int block) {
        floats.put(0, biased);
        ints.get(0, high).get(WORDS, low);
        pack(high, low, words);
        System.arraycopy(words, 0, packed, WORDS * block, WORDS);
    }

    private static void unpack(int[] words, int[] high, int[] low) {
        int bias = Float.floatToRawIntBits(BIAS);
        for (int i = 0; i < words.length; i++) {
            int word = words[i];
            high[i] = bias + (word >> Short.SIZE);
            low[i] = bias + (word << Short.SIZE >> Short.SIZE);
        }
    }

    private static void pack(int[] high, int[] low, int[] words) {
        for (int i = 0; i < words.length; i++) {
            words[i] = high[i] << Short.SIZE | low[i] & 0xffff;
        }
    }
}
