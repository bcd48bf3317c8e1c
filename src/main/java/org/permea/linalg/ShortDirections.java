package org.permea.linalg;

/**
 * Search directions for single precision in block floating point: 16-bit integers, with a scale for each block. They
 * feed only the iterate and not the Lanczos recurrence, so their rounding leaves the convergence as it is. It adds
 * noise of about 1e-5 of a block's largest entry to the iterate.
 */
final class ShortDirections implements SearchDirections {
    /** A small number that is added to this has its nearest integer in the lowest bits of the sum. */
    private static final float ROUNDER = 0x1.8p23f;
    /** The least that counts as a block's largest entry, so that one over its scale is finite. */
    private static final float TINY = 1e-30f;

    private Direction newest;
    private Direction before;

    private record Direction(short[] values, float[] scales) {
        Direction(int length) {
            this(new short[length], new float[length / ALIGNMENT + 1]);
        }
    }

    ShortDirections(int length) {
        newest = new Direction(length);
        before = new Direction(length);
    }

    @Override
    public void swap() {
        Direction older = before;
        before = newest;
        newest = older;
    }

    @Override
    public void form(double ofOlder, double ofOld, double ofZ, Reals z, int from, int to) {
        float[] sums = FloatVector.values(z);
        for (int start = from; start < to; start += ALIGNMENT) {
            int block = start / ALIGNMENT;
            int end = Math.min(to, start + ALIGNMENT);
            float older = (float) (ofOlder * newest.scales[block]);
            float old = (float) (ofOld * before.scales[block]);
            newest.scales[block] = combine(older, old, (float) ofZ, sums, start, end) / Short.MAX_VALUE;
            round(sums, 1 / newest.scales[block], start, end);
        }
    }

    /** Overwrites z with the sums, and returns their largest magnitude. */
    private float combine(float ofOlder, float ofOld, float ofZ, float[] z, int from, int to) {
        short[] older = newest.values;
        short[] old = before.values;
        int largest = Float.floatToRawIntBits(TINY);
        for (int i = from; i < to; i++) {
            z[i] = ofOlder * widen(older[i]) + ofOld * widen(old[i]) + ofZ * z[i];
            largest = Math.max(largest, Float.floatToRawIntBits(z[i]) & Integer.MAX_VALUE);
        }
        return Float.intBitsToFloat(largest);
    }

    private void round(float[] sums, float factor, int from, int to) {
        short[] values = newest.values;
        for (int i = from; i < to; i++) {
            values[i] = (short) Float.floatToRawIntBits(factor * sums[i] + ROUNDER);
        }
    }

    @Override
    public void addTo(Reals x, double factor, int from, int to) {
        for (int start = from; start < to; start += ALIGNMENT) {
            float scaled = (float) (factor * newest.scales[start / ALIGNMENT]);
            addTo(FloatVector.values(x), scaled, start, Math.min(to, start + ALIGNMENT));
        }
    }

    private void addTo(float[] x, float factor, int from, int to) {
        short[] values = newest.values;
        for (int i = from; i < to; i++) {
            x[i] += factor * widen(values[i]);
        }
    }

    /** Exact, like a cast: the inverse of the rounding above. */
    private static float widen(short value) {
        return Float.intBitsToFloat(Float.floatToRawIntBits(ROUNDER) + value) - ROUNDER;
    }
}
