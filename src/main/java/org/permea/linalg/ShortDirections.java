package org.permea.linalg;

import static org.permea.linalg.ShortCodec.BIAS;
import static org.permea.linalg.ShortCodec.BLOCK;

import java.util.Arrays;
import org.permea.core.Workers;

/**
 * Search directions for single precision in block floating point: 16-bit integers, with a scale for each block. They
 * feed only the iterate and not the Lanczos recurrence, so their rounding leaves the convergence as it is. It adds
 * noise of about 1e-5 of a block's largest entry to the iterate.
 */
final class ShortDirections implements SearchDirections {
    /** The least that counts as a block's largest entry, so that one over its scale is finite. */
    private static final float TINY = 1e-30f;

    private static final ThreadLocal<WorkSpace> WORK_SPACE = ThreadLocal.withInitial(WorkSpace::new);

    private Direction newest;
    private Direction before;

    private record Direction(int[] packed, float[] scales) {
        Direction(int blocks) {
            this(new int[ShortCodec.WORDS * blocks], new float[blocks]);
        }
    }

    /** A block is worked on in copies, as only loops with one index get vector instructions. */
    private record WorkSpace(ShortCodec codec, float[] sums, float[] term) {
        WorkSpace() {
            this(new ShortCodec(), new float[BLOCK], new float[BLOCK]);
        }

        /** Multiplies the sums by {@code kept}, and adds a multiple of a direction's block. */
        void add(double kept, double factor, Direction direction, int block) {
            codec.widen(direction.packed, block, term);
            addBiased((float) kept, sums, (float) (factor * direction.scales[block]), term);
        }

        private static void addBiased(float kept, float[] sums, float factor, float[] biased) {
            for (int i = 0; i < sums.length; i++) {
                sums[i] = kept * sums[i] + factor * (biased[i] - BIAS);
            }
        }

        void store(Direction direction, int block) {
            direction.scales[block] = largest(sums) / Short.MAX_VALUE;
            bias(1 / direction.scales[block], sums);
            codec.narrow(sums, direction.packed, block);
        }

        private static float largest(float[] values) {
            float largest = TINY;
            for (float value : values) {
                largest = Math.max(largest, Math.abs(value));
            }
            return largest;
        }

        private static void bias(float factor, float[] values) {
            for (int i = 0; i < values.length; i++) {
                values[i] = factor * values[i] + BIAS;
            }
        }
    }

    ShortDirections(int length) {
        newest = new Direction(Workers.pieces(length, BLOCK));
        before = new Direction(Workers.pieces(length, BLOCK));
    }

    @Override
    public void swap() {
        Direction older = before;
        before = newest;
        newest = older;
    }

    @Override
    public void form(double ofOlder, double ofOld, double ofZ, Reals z, int from, int to) {
        WorkSpace work = WORK_SPACE.get();
        for (int start = from; start < to; start += BLOCK) {
            int count = Math.min(BLOCK, to - start);
            System.arraycopy(FloatVector.values(z), start, work.sums, 0, count);
            Arrays.fill(work.sums, count, BLOCK, 0);
            work.add(ofZ, ofOlder, newest, start / BLOCK);
            work.add(1, ofOld, before, start / BLOCK);
            work.store(newest, start / BLOCK);
        }
    }

    @Override
    public void addTo(Reals x, double factor, int from, int to) {
        WorkSpace work = WORK_SPACE.get();
        for (int start = from; start < to; start += BLOCK) {
            int count = Math.min(BLOCK, to - start);
            System.arraycopy(FloatVector.values(x), start, work.sums, 0, count);
            work.add(1, factor, newest, start / BLOCK);
            System.arraycopy(work.sums, 0, FloatVector.values(x), start, count);
        }
    }
}
