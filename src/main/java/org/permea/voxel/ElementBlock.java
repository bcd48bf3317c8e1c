package org.permea.voxel;

import org.permea.image.Mask;
import org.permea.linalg.Precision;
import org.permea.linalg.Reals;

/** A block of consecutive elements of the {@link ElementStream}, with work space that fits in a core's cache. */
final class ElementBlock {
    static final int CAPACITY = 1024;

    final HadamardModes pressure;
    final HadamardModes velocity;
    final HadamardModes sum;
    /** The x, y and z of each element, once {@link #locate} has run. */
    final int[][] position = new int[3][CAPACITY];

    private final ElementStream stream;
    private final Reals[] scratch = new Reals[2];
    private final int[] voxels = new int[CAPACITY];
    private final HadamardModes[] extraModes = new HadamardModes[7];
    private final Q1Element element;
    private int from;
    private int to;

    ElementBlock(ElementStream stream, Q1Element element, Precision precision) {
        this.stream = stream;
        this.element = element;
        pressure = new HadamardModes(element, precision, CAPACITY);
        velocity = new HadamardModes(element, precision, CAPACITY);
        sum = new HadamardModes(element, precision, CAPACITY);
        scratch[0] = precision.zeros(CAPACITY);
        scratch[1] = precision.zeros(CAPACITY);
    }

    void moveTo(int first, int end) {
        from = first;
        to = end;
    }

    int from() {
        return from;
    }

    int to() {
        return to;
    }

    int count() {
        return to - from;
    }

    /** One of two scratch vectors, with an entry for each element. */
    Reals scratch(int which) {
        return scratch[which];
    }

    /** One of seven more sets of modes, which are allocated when first used. */
    HadamardModes modes(int which) {
        if (extraModes[which] == null) {
            extraModes[which] = new HadamardModes(element, scratch[0].precision(), CAPACITY);
        }
        return extraModes[which];
    }

    /** Copies the block's part of a per-element array into a scratch vector, and returns that. */
    Reals load(int which, float[] values) {
        scratch[which].load(values, from, to);
        return scratch[which];
    }

    /** Fills in {@link #position}. A padding element has that of the element before it. */
    void locate() {
        Mask mask = stream.mask();
        int run = stream.runOf(from);
        int row = stream.rowOf(run);
        for (int s = from; s < to; run++) {
            while (mask.firstRun(row + 1) <= run) {
                row++;
            }
            int y = row % mask.shape().ny();
            int z = row / mask.shape().ny();
            int last = mask.end(run) - 1;
            int shift = mask.start(run) - stream.firstFace(run);
            for (int end = Math.min(to, stream.firstFace(run + 1)); s < end; s++) {
                position[0][s - from] = Math.min(last, s + shift);
                position[1][s - from] = y;
                position[2][s - from] = z;
            }
        }
    }

    /** For each element, the index of its voxel among the problem's pores; −1 for padding. Also locates the block. */
    int[] voxels() {
        locate();
        Mask mask = stream.mask();
        int run = stream.runOf(from);
        for (int s = from; s < to; run++) {
            int first = stream.firstVoxel(position[1][s - from] + mask.shape().ny() * position[2][s - from], run);
            int start = stream.firstFace(run);
            int padding = stream.firstFace(run + 1) - 1;
            for (int end = Math.min(to, padding + 1); s < end; s++) {
                voxels[s - from] = s == padding ? -1 : first + (s - start) / stream.refine();
            }
        }
        return voxels;
    }
}
